import { getOrAdd, groupBy } from '../../../workspace/collections';
import { DEFAULT_REQUEST } from '../../engine/agents/request';
import { orFailure, RequestFailure } from '../../engine/merging/failure';
import { matchingBlocks } from '../../engine/merging/matching';
import { compressedClasses } from '../../engine/output/class-map';
import { namespacesOf } from '../../engine/output/selector-words';
import type { Block } from '../../engine/parsing/syntax';
import { SKIN_LIMITS } from '../../limits';
import type { SkinDocument } from '../../project/document';
import { type Audience, audienceOf, axesOf } from '../../variants/audience';
import { combinations, countCombinations } from '../../variants/combinations';
import { TooManyVariants } from '../../variants/mentions';
import { Outcomes } from '../../variants/outcome';
import type { Scope } from '../../variants/scope';
import type { Sheet, SheetCatalog } from '../../variants/sheet-catalog';
import { FOR_PEOPLE } from '../../variants/vocabularies';
import { describeAudiences } from '../../variants/wording';
import { changedRules, isReordered, type RuleChange, RuleReader } from './readable-rules';
import { editedSelectors } from './written-rules';

/** Rules that change alike for the same requests. */
export interface ChangeGroup {
  /** Who is affected, as alternatives. */
  audience: string[];
  rules: RuleChange[];
}

/** What some requests got and what they get. Each side is a file name or a failure. */
export interface ChangedSheet {
  audience: string[];
  before: Sheet;
  after: Sheet;
  changedRules: number;
  isReordered: boolean;
}

export interface SkinComparison {
  /** The widest first. */
  groups: ChangeGroup[];
  sheets: ChangedSheet[];
  /** How many pairs of an old and a new sheet there are, changed or not. */
  total: number;
  /** Compressed sheets then differ even where their rules and names do not. */
  renumbersClasses: boolean;
  /** Selectors and aliases that were edited, to an effect that `groups` may not show. */
  unshownEdits: string[];
}

interface Pair {
  before: Sheet;
  after: Sheet;
  audiences: Audience[];
}

/** A document with the conditions of both tells apart all requests that either does. */
function unionOf(before: SkinDocument, after: SkinDocument): SkinDocument {
  const { runtime } = before.runtime.hasShortNames ? before : after;
  return { ...after, runtime, blocks: [...before.blocks, ...after.blocks] };
}

function pairsOf(
  before: SheetCatalog,
  after: SheetCatalog,
  union: SkinDocument,
  scope: Scope,
): Pair[] {
  const axes = axesOf(union, new Outcomes(union), scope);
  if (countCombinations(axes) > SKIN_LIMITS.variants) throw new TooManyVariants(union);
  const pairs = new Map<string, Pair>();
  for (const parts of combinations(axes)) {
    const audience = audienceOf(parts);
    const sheets = {
      before: before.sheetFor(audience.sample),
      after: after.sheetFor(audience.sample),
    };
    const key = `${sheets.before.key}\n${sheets.after.key}`;
    getOrAdd(pairs, key, () => ({ ...sheets, audiences: [] })).audiences.push(audience);
  }
  return [...pairs.values()];
}

function renumbersClasses(before: SkinDocument, after: SkinDocument): boolean {
  if (!before.isComplete || !after.isComplete) return false;
  const [old, now] = [before, after].map(({ blocks }) =>
    compressedClasses(blocks, namespacesOf(matchingBlocks(blocks, DEFAULT_REQUEST))),
  );
  return [...(old ?? [])].some(([name, short]) => (now?.get(name) ?? short) !== short);
}

/** What a request is answered with, as far as that is known on both sides. */
function hasOtherOutcome({ before, after }: Pair): boolean {
  if (before.failure ?? after.failure) return before.failure?.reason !== after.failure?.reason;
  return !!before.file && !!after.file && before.file !== after.file;
}

/** An alias may serve a parent that is unseen, and a request that fails shows no rule at all. */
function unshownEdits(
  before: SkinDocument,
  after: SkinDocument,
  pairs: readonly Pair[],
  groups: readonly ChangeGroup[],
): string[] {
  const isWhole = before.isComplete && after.isComplete;
  const unclear = pairs.filter((pair) => !isWhole || (pair.before.failure && pair.after.failure));
  const reached = new Set(unclear.flatMap((pair) => [...pair.before.blocks, ...pair.after.blocks]));
  const blocksOf = ({ blocks }: SkinDocument): Block[] =>
    blocks.filter((each) => reached.has(each));
  const shown = new Set(groups.flatMap(({ rules }) => rules.map(({ selector }) => selector)));
  return editedSelectors(blocksOf(before), blocksOf(after)).filter((name) => !shown.has(name));
}

/**
 * Compares two states of a skin for every request in the scope. Throws an `InputError` if one
 * cannot be read, or has too many variants.
 */
export function compareSkins(
  before: SheetCatalog,
  after: SheetCatalog,
  scope: Scope = {},
): SkinComparison {
  for (const { document } of [before, after]) if (document.failure) throw document.failure;
  const union = unionOf(before.document, after.document);
  const [oldReader, newReader] = [new RuleReader(before.document), new RuleReader(after.document)];
  const read = (
    reader: RuleReader,
    { failure, blocks }: Sheet,
  ): ReturnType<RuleReader['read']> | undefined => {
    // A request that had no rule at all gains each of the new ones.
    if (failure) return failure.kind === 'no-rules' ? new Map() : undefined;
    const rules = orFailure(() => reader.read(blocks));
    return rules instanceof RequestFailure ? undefined : rules;
  };
  const inWords = (some: readonly Pair[]): string[] =>
    describeAudiences(
      union,
      some.flatMap(({ audiences }) => audiences),
      FOR_PEOPLE,
    );

  const pairs = pairsOf(before, after, union, scope);
  const reach = new Map<string, { rule: RuleChange; indexes: number[] }>();
  const sheets = pairs.flatMap((pair, index) => {
    const [old, now] = [read(oldReader, pair.before), read(newReader, pair.after)];
    const changes = old && now ? changedRules(old, now) : [];
    for (const rule of changes)
      getOrAdd(reach, JSON.stringify({ ...rule, hasMore: undefined }), () => ({
        rule,
        indexes: [],
      })).indexes.push(index);
    const order = !!old && !!now && isReordered(old, now);
    if (changes.length === 0 && !order && !hasOtherOutcome(pair)) return [];
    const sides = { before: pair.before, after: pair.after };
    return {
      ...sides,
      audience: inWords([pair]),
      changedRules: changes.length,
      isReordered: order,
    };
  });
  const groups = [...groupBy(reach.values(), ({ indexes }) => indexes.join()).values()]
    .sort((a, b) => b[0].indexes.length - a[0].indexes.length)
    .map((alike) => ({
      audience: inWords(alike[0].indexes.flatMap((index) => pairs[index] ?? [])),
      rules: alike.map(({ rule }) => rule),
    }));
  return {
    groups,
    sheets,
    total: pairs.length,
    renumbersClasses: renumbersClasses(before.document, after.document),
    unshownEdits: unshownEdits(before.document, after.document, pairs, groups),
  };
}

export function hasChanges(comparison: SkinComparison): boolean {
  const { sheets, unshownEdits: edits } = comparison;
  return sheets.length > 0 || edits.length > 0 || comparison.renumbersClasses;
}
