import type { Workspace } from '../../workspace/workspace';
import { blindSpots, lacksOracleJars } from '../registry/blind-spots';
import { isBuiltIn, isOracleSkin } from '../registry/built-in-skins';
import { skinCatalog } from '../registry/catalog';

export interface ParentChoice {
  id: string;
  family: string;
  description: string;
}

/** The ones that ADF applications commonly extend, newest first. */
const ORACLE_PARENTS = ['alta-v1', 'skyros-v1', 'fusionFx-v2.1', 'fusionFx-simple-v2.1', 'fusionFx-v1.2', 'fusion'];

/** What a skin of this application could extend: its own skins, unseen ones that it may have, then Trinidad's. */
export function parentChoices(workspace: Workspace, application: string): ParentChoice[] {
  const { byId, declared } = skinCatalog(workspace, application);
  const spots = blindSpots(workspace, application);
  const extended = spots.length > 0 ? declared.flatMap(({ parent }) => parent?.text ?? []) : [];
  const oracle = lacksOracleJars(workspace, application) ? ORACLE_PARENTS.map((name) => `${name}.desktop`) : [];
  const unseen = [...new Set([...extended.filter(isOracleSkin), ...oracle])].filter((id) => !byId.has(id));
  const skins = [...byId.values()];
  return [
    ...skins
      .filter((skin) => !isBuiltIn(skin))
      .map(({ id, family }) => ({ id: id.text, family: family.text, description: `family ${family.text}` })),
    ...unseen.map((id) => ({
      id,
      family: id.replace(/(-v[\d.]+)?\.\w+$/, ''),
      description: "in Oracle's jars, not on the class path",
    })),
    ...skins
      .filter(isBuiltIn)
      .map(({ id, family }) => ({ id: id.text, family: family.text, description: 'built into Trinidad' })),
  ];
}
