import type { Rule } from '../../../workspace/analysis/diagnostic';
import type { Declaration } from '../../parsing/syntax';
import { spanOf } from '../../text/spans';
import type { SkinSheet } from '../subject';

/** Signs that a property is repeated on purpose, for browsers that know only one of the values. */
const NEWER_SYNTAX = /(?<![\w-])-(webkit|moz|ms|o)-|gradient\(|(rgba|hsla|calc|var|format)\(|\d(rem|vh|vw)\b|\\9/;

function isFallback(earlier: Declaration, later: Declaration): boolean {
  return earlier.value.text !== later.value.text && NEWER_SYNTAX.test(`${earlier.value.text} ${later.value.text}`);
}

export const lostFallback: Rule<SkinSheet> = {
  code: 'lost-fallback',
  severity: 'information',
  summary: 'A property is repeated as a fallback for other browsers, but Trinidad keeps only its last value.',
  check: ({ sheet }) =>
    sheet.rules.flatMap(({ declarations }) => {
      if (declarations.length < 2) return [];
      const plain = declarations.filter(({ kind }) => kind === 'plain');
      const last = new Map(plain.map((declaration) => [declaration.name.text, declaration]));
      // Once for each property: a gradient has half a dozen spellings.
      return plain.flatMap((declaration) => {
        const { name } = declaration;
        const winner = last.get(name.text);
        if (!winner || !isFallback(declaration, winner)) return [];
        last.delete(name.text);
        return {
          span: spanOf(name),
          message: `Trinidad keeps only the last ${name.text} of a rule, so no browser gets this value. Use @agent for fallbacks.`,
        };
      });
    }),
};
