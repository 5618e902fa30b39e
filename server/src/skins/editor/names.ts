import { type Location, touches } from '../../workspace/files/text-file';
import { InputError } from '../../workspace/input-error';
import { defineQuery, sameItems } from '../../workspace/query';
import type { Workspace } from '../../workspace/workspace';
import { filesOf } from '../diagnostics/support/skin-content';
import { parsedSheet } from '../parsing/parse';
import type { Declaration, Reference, Selector, StyleRule } from '../parsing/syntax';
import type { SkinReference } from '../registry/definition';
import { applicationsOf } from '../registry/discovery';
import { skinFiles, skinsOfApplication, skinsOfFile } from '../registry/membership';

/** A place where a selector or alias is written: before a rule, or in a reference. */
export interface Mention extends Location {
  key: string;
  rule: StyleRule;
  /** Set before a rule. */
  selector?: Selector;
  /** Set in a reference. */
  use?: { reference: Reference; declaration: Declaration };
}

/** None for a file that cannot be read, which is reported on that file and must not hide the others. */
export function rulesOf(workspace: Workspace, path: string): readonly StyleRule[] {
  try {
    return parsedSheet(workspace, path)?.rules ?? [];
  } catch (error) {
    if (error instanceof InputError) return [];
    throw error;
  }
}

/** For Trinidad a byte-order mark is part of the first selector, and takes the place of an alias's dot. */
export function isSpoiltByMark(selector: Selector | undefined): boolean {
  return selector?.text.startsWith('\uFEFF') ?? false;
}

function intendedKey(selector: Selector): string {
  return isSpoiltByMark(selector) ? selector.key.slice(1) : selector.key;
}

/** In source order. */
export const mentionsIn = defineQuery((workspace, path: string): Mention[] =>
  rulesOf(workspace, path).flatMap((rule): Mention[] => {
    const at = ({ start, end, key }: Selector | Reference): Mention => ({ path, start, end, key, rule });
    return [
      ...rule.selectors.map((selector) => ({ ...at(selector), key: intendedKey(selector), selector })),
      ...rule.declarations.flatMap((declaration) =>
        declaration.references.map((reference) => ({ ...at(reference), use: { reference, declaration } })),
      ),
    ];
  }),
);

export function mentionAt(workspace: Workspace, path: string, offset: number): Mention | undefined {
  return mentionsIn(workspace, path).find((mention) => mention.key !== '' && touches(mention, offset));
}

export const filesOfSkin = defineQuery(
  (workspace, application: string, id: string): string[] => filesOf(workspace, { application, id }),
  sameItems,
);

/** The skins of every application in the workspace folders, then the files that stand alone. */
export function skinsInWorkspace(workspace: Workspace): SkinReference[] {
  const registered = applicationsOf(workspace).flatMap((application) => {
    try {
      return skinsOfApplication(workspace, application).map((id) => ({ application, id }));
    } catch (error) {
      if (error instanceof InputError) return [];
      throw error;
    }
  });
  return [...registered, ...skinFiles(workspace).flatMap((path) => skinsOfFile(workspace, path).filter(({ id }) => id === ''))];
}

export function isAlias(key: string): boolean {
  return key.endsWith(':alias');
}

export function locationOf({ path, start, end }: Location): Location {
  return { path, start, end };
}
