import { counted, few, listed } from '../../../workspace/analysis/wording';
import type { Sheet } from '../../variants/sheet-catalog';
import type { ChangedSheet, ChangeGroup, SkinComparison } from './compare-skins';
import { changesAsCss, cssComment, oneLine } from './readable-rules';

/* A comparison in words, for the terminal and for the two sides of the editor's diff. */

const MOST_NAMED = 5;

function isRenamed({ before, after }: ChangedSheet): boolean {
  return !!before.file && !!after.file && before.file !== after.file;
}

function unshownInWords(edits: readonly string[]): string {
  const names = listed(few(edits, MOST_NAMED, oneLine));
  return `${names} changed, but the whole effect cannot be shown: a part of the skin is not found, or Trinidad fails on it.`;
}

/** The first sentences: how much changes, and what the rules do not show. */
export function summaryOf(comparison: SkinComparison): string[] {
  const { groups, sheets, total, renumbersClasses, unshownEdits } = comparison;
  const rules = new Set(
    groups.flatMap((group) =>
      group.rules.map(({ cssAtRule = '', selector }) => cssAtRule + selector),
    ),
  );
  const count = (isMeant: (sheet: ChangedSheet) => unknown): number =>
    sheets.filter(isMeant).length;
  const sentence = (number: number, words: string): string[] =>
    number > 0 ? [`${counted(number, 'file')} ${words}.`] : [];
  const changed = count(({ changedRules }) => changedRules > 0);
  const renamed = count(isRenamed);
  const stale = count(
    (sheet) => sheet.changedRules > 0 && sheet.before.file && !isRenamed(sheet) && sheet.after.file,
  );
  const edits = [
    rules.size > 0 &&
      `${counted(rules.size, 'rule')} changed, in ${changed} of ${counted(total, 'generated file')}.`,
    unshownEdits.length > 0 && unshownInWords(unshownEdits),
  ].filter((text) => text !== false);
  return [
    ...(edits.length > 0 ? edits : ['No rule changed.']),
    ...sentence(renamed, 'with a new name, and so a new URL'),
    ...sentence(stale, 'changed under the same name, which caches will not notice'),
    ...sentence(
      count(({ isReordered }) => isReordered),
      'with rules in another order',
    ),
    ...sentence(
      count(({ before, after }) => after.failure && !before.failure),
      'lost, because Trinidad now throws',
    ),
    ...sentence(
      count(({ before, after }) => before.failure && !after.failure),
      'gained, where Trinidad used to throw',
    ),
    ...(renumbersClasses ? ['Compressed class names are numbered anew.'] : []),
  ];
}

export function groupHeading({ audience, rules }: ChangeGroup): string[] {
  const [first, ...others] = audience;
  const lines = [`For ${first}`, ...others.map((alternative) => `and ${alternative}`)];
  return [...lines.slice(0, -1), `${lines.at(-1)}: ${counted(rules.length, 'rule')}`];
}

/** Undefined while a part of the skin is missing. */
export function outcomeInWords({ file, failure }: Sheet): string | undefined {
  return failure ? `no file, because Trinidad throws: ${failure.reason}` : file;
}

/** Those whose name or failure is not what it was. */
export function sheetsWithOtherOutcome({ sheets }: SkinComparison): ChangedSheet[] {
  return sheets.filter(
    (sheet) => isRenamed(sheet) || sheet.before.failure?.reason !== sheet.after.failure?.reason,
  );
}

/** One side of the editor's diff. The comments are the same on both, so that they line up. */
export function comparisonAsCss(
  comparison: SkinComparison,
  side: 'before' | 'after',
  notes: readonly string[],
): string {
  const groups = comparison.groups.map(
    (group) => cssComment(groupHeading(group)) + changesAsCss(group.rules, side),
  );
  const names = sheetsWithOtherOutcome(comparison).map((sheet) =>
    cssComment([
      `For ${sheet.audience.join(' / ')}`,
      `  ${outcomeInWords(sheet[side]) ?? 'a file'}`,
    ]),
  );
  const files = names.length > 0 ? [cssComment(['File names']) + names.join('')] : [];
  return [cssComment([...summaryOf(comparison), ...notes]), ...groups, ...files].join('\n');
}
