import type { Span, TextFile } from '../../../workspace/files/text-file';
import { defineQuery } from '../../../workspace/query';
import type { Alternative } from '../../agents/query';
import type { AtRule, ParsedSheet, ParseIssue, ParseIssueKind } from '../../parsing/syntax';
import type { Token } from '../../text/source';
import type { SkinSheet } from '../subject';

export const SKIN_AT_RULES = ['agent', 'platform', 'locale', 'accessibility-profile', 'mode'] as const;

export function isSkinAtRule({ kind }: AtRule): boolean {
  return SKIN_AT_RULES.some((name) => name === kind);
}

export function issuesOf({ issues }: ParsedSheet, ...kinds: ParseIssueKind[]): ParseIssue[] {
  return issues.filter(({ kind }) => kinds.includes(kind));
}

/** A span alone, without the rest of the node that it comes from. */
export function spanOf({ start, end }: Span): Span {
  return { start, end };
}

/** The item that covers an offset, among items that are in order and do not overlap. */
export function itemAt<T extends Span>(items: readonly T[], offset: number): T | undefined {
  for (let low = 0, high = items.length - 1; low <= high;) {
    const middle = (low + high) >> 1;
    const item = items[middle] as T;
    if (offset < item.start) high = middle - 1;
    else if (offset >= item.end) low = middle + 1;
    else return item;
  }
  return undefined;
}

/** The engine starts a condition at the first space character, so without one after the keyword it reads another condition. */
export function lacksSpace(file: TextFile, { keyword, prelude }: AtRule): boolean {
  return prelude.text !== '' && !file.text.slice(keyword.end, prelude.start).includes(' ');
}

/** The at-rules of one kind whose condition the engine reads where it is written. */
export function conditionsOf({ file, sheet }: SkinSheet, kind: AtRule['kind']): AtRule[] {
  return sheet.atRules.filter((atRule) => atRule.kind === kind && atRule.body && !lacksSpace(file, atRule));
}

export interface WrittenAlternative {
  atRule: AtRule;
  alternative: Alternative;
  /** The whole comma list that it is in. */
  list: Alternative[];
}

export function alternativesOf(subject: SkinSheet): WrittenAlternative[] {
  return conditionsOf(subject, 'agent').flatMap((atRule) => {
    const list = atRule.conditions.agent?.alternatives ?? [];
    return list.map((alternative) => ({ atRule, alternative, list }));
  });
}

export interface Literal extends Token {
  kind: 'comment' | 'string' | 'url';
}

const LITERAL = new RegExp(
  [/\/\*[^]*?(?:\*\/|$)/, /"[^"\\\n]*(?:\\\r?[^][^"\\\n]*)*"?/, /'[^'\\\n]*(?:\\\r?[^][^'\\\n]*)*'?/, /url\([^"'()\s]*\)/]
    .map(({ source }) => source)
    .join('|'),
  'g',
);

/** The comments, strings and unquoted URLs as CSS reads them, in order. The engine knows no strings, and few comments. */
export const literalsIn = defineQuery((workspace, path: string): Literal[] => {
  const literals: Literal[] = [];
  for (const { 0: text, index: start } of workspace.read(path)?.text.matchAll(LITERAL) ?? []) {
    const kind = text.startsWith('/') ? 'comment' : text.startsWith('u') ? 'url' : 'string';
    if (kind !== 'string' || (text.length > 1 && text.at(-1) === text[0]))
      literals.push({ kind, text, start, end: start + text.length });
  }
  return literals;
});

/** Text for a message: on one line, and cut if it is long. */
export function excerpt(text: string): string {
  const line = text.trim().replace(/\s+/g, ' ');
  return line.length > 80 ? `${line.slice(0, 79)}…` : line;
}

export function cssEscape(character: string): string {
  return `\\${(character.codePointAt(0) ?? 0).toString(16).padStart(6, '0')}`;
}
