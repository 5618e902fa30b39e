import { nameOf } from '../../workspace/files/paths';
import type { Workspace } from '../../workspace/workspace';
import { applicationsAround } from '../registry/discovery';
import { CONFIG_XML } from '../registry/selection';
import { SKINS_XML } from '../registry/skins-xml';
import { SITE_RESOURCES } from '../registry/webcenter';

/** The application that a file declares or selects skins for; undefined for any other file. */
export function applicationConfiguredBy(workspace: Workspace, path: string): string | undefined {
  return [SKINS_XML, CONFIG_XML, SITE_RESOURCES].includes(nameOf(path)) ? applicationsAround(workspace, path)[0] : undefined;
}
