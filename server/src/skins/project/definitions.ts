import { addTo } from '../../workspace/collections';
import { defineQuery } from '../../workspace/query';
import { unlessUnreadable } from '../../workspace/unless-unreadable';
import { Workspace } from '../../workspace/workspace';
import { ALIAS_SUFFIX } from '../engine/parsing/references';
import { contentOf, selectorsWhere } from '../engine/parsing/rule-facts';
import type {
  Declaration,
  ParsedSkinFile,
  Reference,
  Selector,
  StyleRule,
  Unplaced,
} from '../engine/parsing/syntax';
import type { SkinReference } from './definition';
import { filesOfSkin } from './files';
import { parsedSkinFile } from './parsed-files';

/**
 * Undefined for a file that cannot be read, which is reported on that file and must not hide the
 * others.
 */
export function readableSkinFile(workspace: Workspace, path: string): ParsedSkinFile | undefined {
  return unlessUnreadable(
    () => parsedSkinFile(workspace, path),
    () => undefined,
  );
}

export function rulesOf(workspace: Workspace, path: string): readonly StyleRule[] {
  return readableSkinFile(workspace, path)?.rules ?? [];
}

type Table = Map<string, Selector[]>;

/** A file's selectors by key, in source order. Most questions are about the few aliases. */
class FileDefinitions {
  readonly aliases: Table = new Map();
  private whole: Table | undefined;
  private keys: Set<string> | undefined;

  constructor(private readonly rules: readonly StyleRule[]) {
    for (const selector of aliasesIn(rules)) addTo(this.aliases, selector.key, selector);
  }

  get all(): Table {
    if (this.whole) return this.whole;
    const table: Table = new Map();
    for (const { selectors } of this.rules)
      for (const selector of selectors) addTo(table, selector.key, selector);
    return (this.whole = table);
  }

  has(key: string): boolean {
    if (key.endsWith(ALIAS_SUFFIX)) return this.aliases.has(key);
    if (!this.keys) {
      this.keys = new Set();
      for (const rule of this.rules)
        for (const selector of contentOf(rule).selectors) this.keys.add(selector.key);
    }
    return this.keys.has(key);
  }

  of(key: string): Selector[] | undefined {
    return (key.endsWith(ALIAS_SUFFIX) ? this.aliases : this.all).get(key);
  }
}

const aliasesIn = selectorsWhere(({ key }) => key.endsWith(ALIAS_SUFFIX));

const definitionsIn = defineQuery(
  (workspace, path: string) => new FileDefinitions(rulesOf(workspace, path)),
);

/** A reference in a rule. `placed` tells where it stands. */
export interface Use {
  rule: StyleRule;
  declaration: Unplaced<Declaration>;
  reference: Unplaced<Reference>;
  declarationIndex: number;
  referenceIndex: number;
}

/** The references of a file, in source order. */
export const usesIn = defineQuery((workspace, path: string): Use[] => {
  const uses: Use[] = [];
  for (const rule of rulesOf(workspace, path)) {
    let declarationIndex = 0;
    for (const declaration of contentOf(rule).declarations) {
      let referenceIndex = 0;
      for (const reference of declaration.references) {
        uses.push({ rule, declaration, reference, declarationIndex, referenceIndex });
        referenceIndex++;
      }
      declarationIndex++;
    }
  }
  return uses;
});

export function placed(use: Use): { declaration: Declaration; reference: Reference } {
  const declaration = use.rule.declarations[use.declarationIndex] as Declaration;
  return { declaration, reference: declaration.references[use.referenceIndex] as Reference };
}

/** The selectors and aliases that a file's references name. */
export const referredKeysIn = defineQuery((workspace, path: string) => {
  const keys = { aliases: new Set<string>(), selectors: new Set<string>() };
  for (const { reference } of usesIn(workspace, path))
    (reference.alias === undefined ? keys.selectors : keys.aliases).add(reference.key);
  return keys;
});

/** Looks keys up in several files. */
export class Definitions {
  private readonly tables: FileDefinitions[];

  constructor(
    workspace: Workspace,
    readonly files: readonly string[],
  ) {
    this.tables = files.map((path) => definitionsIn(workspace, path));
  }

  has(key: string): boolean {
    return this.tables.some((table) => table.has(key));
  }

  /** In document order. The result may be shared, and must not be changed. */
  of(key: string): readonly Selector[] {
    let found: Selector[] = [];
    for (const table of this.tables) {
      const own = table.of(key);
      if (own) found = found.length === 0 ? own : found.concat(own);
    }
    return found;
  }

  keys(): string[] {
    return this.tables.flatMap((table) => [...table.all.keys()]);
  }

  aliasKeys(): string[] {
    return this.tables.flatMap((table) => [...table.aliases.keys()]);
  }
}

export function definitionsOfSkins(
  workspace: Workspace,
  skins: readonly SkinReference[],
): Definitions {
  return new Definitions(workspace, [
    ...new Set(skins.flatMap(({ application, id }) => filesOfSkin(workspace, application, id))),
  ]);
}
