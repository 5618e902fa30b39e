import { joinPath } from '../../../workspace/files/paths';
import { Definitions, definitionsOfSkins, readableSheet } from '../../lookup/definitions';
import type { Reference } from '../../parsing/syntax';
import { isRemote } from '../../registry/application';
import { blindSpots, lacksOracleJars } from '../../registry/blind-spots';
import { isBuiltIn } from '../../registry/built-in-skins';
import { type ChainSheet, skinChain } from '../../registry/chain';
import { filesOfSkin } from '../../registry/files';
import { importTargets } from '../../registry/imports';
import type { SkinSheet } from '../subject';
import { mayBeBuilt } from './file-names';
import { isGarbled, targetOf } from './references';

/** From every skin that uses the file, since a parent may leave an alias for its children to define. */
export function definitionsAround({ workspace, skins }: SkinSheet): Definitions {
  return definitionsOfSkins(workspace, skins);
}

/** Whether every style sheet that is registered for the skin can be seen. */
export function isChainKnown({ workspace, skin }: SkinSheet): boolean {
  const { missing, skins, sheets } = skinChain(workspace, skin.application, skin.id);
  const [root] = skins;
  const isUnread = ({ name, path }: ChainSheet): boolean =>
    path === undefined && (name.endsWith('.xss') || mayBeBuilt(workspace, skin.application, joinPath(skin.application, name)));
  if (missing.length > 0 || !root || !isBuiltIn(root) || sheets.some(isUnread)) return false;
  // A damaged jar may hold additions.
  if (blindSpots(workspace, skin.application).some(({ kind }) => kind === 'unreadable')) return false;
  return filesOfSkin(workspace, skin.application, skin.id).every(
    (path) => readableSheet(workspace, path) && !importTargets(workspace, path).some(isRemote),
  );
}

/** Whether every rule of the skin can be seen, so that what is not found is not there. ADF Faces adds rules to Trinidad's skins. */
export function isFullyKnown(subject: SkinSheet): boolean {
  return isChainKnown(subject) && !lacksOracleJars(subject.workspace, subject.skin.application);
}

/** The well-formed references of the file that nothing in sight answers. */
export function unresolvedIn({ uses }: SkinSheet, definitions: Definitions): Reference[] {
  return uses
    .map(({ reference }) => reference)
    .filter((reference) => !definitions.has(targetOf(reference)) && !isGarbled(reference));
}
