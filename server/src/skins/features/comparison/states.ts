import { distinctBy } from '../../../workspace/collections';
import { sourcesBelow } from '../../../workspace/file-index';
import { splitJarPath } from '../../../workspace/files/paths';
import type { InputError } from '../../../workspace/input-error';
import type { Workspace } from '../../../workspace/workspace';
import { describeMissing } from '../../project/blind-spots';
import { skinCatalog } from '../../project/catalog';
import type { SkinReference } from '../../project/definition';
import { applicationsFor, ownSkinsOf } from '../../project/discovery';
import type { SkinDocument } from '../../project/document';
import { selectedIds, skinsOfFile } from '../../project/membership';
import { CONFIG_XML } from '../../project/selection';

/* Which skins a path means in one state of a project, and what can be said of two states. */

export type SkinState = [Workspace, SkinDocument];

/** The project's own registrations that cannot be read. Their skins would seem to be gone. */
export function damageAt(workspace: Workspace, path: string): InputError[] {
  return applicationsFor(workspace, path)
    .flatMap((application) => skinCatalog(workspace, application).damage)
    .filter((error) => !splitJarPath(error.path));
}

/** Those that a file is part of. For a folder also those that its applications declare. */
export function skinsAt(workspace: Workspace, path: string): SkinReference[] {
  if (workspace.isFile(path) && skinsOfFile(workspace, path).length > 0)
    return skinsOfFile(workspace, path);
  const declared = applicationsFor(workspace, path).flatMap((application) =>
    ownSkinsOf(workspace, application).map((id) => ({ application, id })),
  );
  const using = sourcesBelow(workspace, path).flatMap((file) => skinsOfFile(workspace, file));
  return distinctBy(
    [...declared, ...using.filter(({ id }) => id)],
    ({ application, id }) => `${application}\n${id}`,
  );
}

/** Then no sheet can differ, and none need be worked out. */
export function hasSameSources(
  [oldWorkspace, before]: SkinState,
  [newWorkspace, after]: SkinState,
): boolean {
  const sources = (workspace: Workspace, document: SkinDocument): string => {
    const { styleSheetName, files, runtime, failure } = document;
    const texts = files.map(({ parsed, entry }) => {
      const file = workspace.read(parsed.path);
      return [entry.name, file?.text, file?.encoding];
    });
    const naming = [runtime.release.name, runtime.hasShortNames, runtime.hasOldLanguageCodes];
    return JSON.stringify([styleSheetName, naming, failure?.reason, texts]);
  };
  return sources(oldWorkspace, before) === sources(newWorkspace, after);
}

/** What a comparison of these two cannot see or rests on, as sentences. */
export function limitsOf(before: SkinDocument, after: SkinDocument): string[] {
  const unseen = [
    ...new Set([before, after].map(({ missing }) => describeMissing(missing))),
  ].filter(Boolean);
  const scope = 'Only the rules that can be seen are compared, and no file name.';
  return [...(unseen.length > 0 ? [scope, ...unseen] : []), ...after.chain.assumptions];
}

/** The parents that only one side names and neither can see. Every sheet may differ by them. */
function unseenParentChange(before: SkinDocument, after: SkinDocument): string[] {
  const [old, now] = [before, after].map(({ missing }) =>
    missing.map(({ name }) => name).join(', '),
  );
  const change = `was ${old || 'nothing'} and is ${now || 'nothing'}`;
  return old === now ? [] : [`What cannot be seen ${change}, so any sheet may differ.`];
}

function selectionChange(before: SkinState, after: SkinState): string[] {
  const [was, is] = [before, after].map(([workspace, { application, id }]) =>
    selectedIds(workspace, application).includes(id),
  );
  return was === is ? [] : [`${CONFIG_XML} ${is ? 'now' : 'no longer'} selects this skin.`];
}

/** What changes for a browser though no rule shows it, as sentences. */
export function changesAround(before: SkinState, after: SkinState): string[] {
  return [...selectionChange(before, after), ...unseenParentChange(before[1], after[1])];
}
