import { joinPath } from '../../../workspace/files/paths';
import { defineQuery } from '../../../workspace/query';
import { unlessUnreadable } from '../../../workspace/unless-unreadable';
import type { Workspace } from '../../../workspace/workspace';
import { parsedSheet } from '../../parsing/parse';
import type { Reference, Selector } from '../../parsing/syntax';
import { isRemote } from '../../registry/application';
import { blindSpots } from '../../registry/blind-spots';
import { isBuiltIn } from '../../registry/built-in-skins';
import { type ChainSheet, skinChain } from '../../registry/chain';
import type { SkinReference } from '../../registry/definition';
import { importTargets, withImports } from '../../registry/imports';
import { groupBy } from '../../text/collections';
import type { SkinSheet } from '../subject';
import { mayBeBuilt } from './file-names';
import { isGarbled, targetOf } from './references';

/** A file's selectors by key, in source order; undefined if it cannot be read, which is reported on that file. */
export const definitionsIn = defineQuery((workspace, path: string): Map<string, Selector[]> | undefined => {
  const sheet = unlessUnreadable(
    () => parsedSheet(workspace, path),
    () => undefined,
  );
  return (
    sheet &&
    groupBy(
      sheet.rules.flatMap(({ selectors }) => selectors),
      ({ key }) => key,
    )
  );
});

/** The files of a skin with their imports: parents first, and each sheet after what it imports. */
export function filesOf(workspace: Workspace, { application, id }: SkinReference, skinId?: (id: string) => boolean): string[] {
  const sheets = skinChain(workspace, application, id).sheets.filter((sheet) => skinId?.(sheet.skinId) ?? true);
  const files = sheets.flatMap(({ path }) => (path === undefined ? [] : [...withImports(workspace, path).slice(1), path]));
  return [...new Set(files)];
}

/** Looks keys up in several files. */
export class Definitions {
  private readonly tables: Map<string, Selector[]>[];

  constructor(workspace: Workspace, files: readonly string[]) {
    this.tables = files.flatMap((path) => definitionsIn(workspace, path) ?? []);
  }

  has(key: string): boolean {
    return this.tables.some((table) => table.has(key));
  }

  /** In document order. The result may be shared, and must not be changed. */
  of(key: string): readonly Selector[] {
    let found: Selector[] = [];
    for (const table of this.tables) {
      const own = table.get(key);
      if (own) found = found.length === 0 ? own : found.concat(own);
    }
    return found;
  }

  keys(): string[] {
    return this.tables.flatMap((table) => [...table.keys()]);
  }
}

/** From every skin that uses the file, since a parent may leave an alias for its children to define. */
export function definitionsAround({ workspace, skins }: SkinSheet): Definitions {
  return new Definitions(workspace, [...new Set(skins.flatMap((skin) => filesOf(workspace, skin)))]);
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
  return filesOf(workspace, skin).every(
    (path) => definitionsIn(workspace, path) && !importTargets(workspace, path).some(isRemote),
  );
}

/** ADF Faces adds rules of its own to Trinidad's skins. */
export function mayHaveOracleAdditions({ workspace, skin }: SkinSheet): boolean {
  return blindSpots(workspace, skin.application).some(({ kind }) => kind === 'oracle');
}

/** Whether every rule of the skin can be seen, so that what is not found is not there. */
export function isFullyKnown(subject: SkinSheet): boolean {
  return isChainKnown(subject) && !mayHaveOracleAdditions(subject);
}

/** The well-formed references of the file that nothing in sight answers. */
export function unresolvedIn({ uses }: SkinSheet, definitions: Definitions): Reference[] {
  return uses
    .map(({ reference }) => reference)
    .filter((reference) => !definitions.has(targetOf(reference)) && !isGarbled(reference));
}
