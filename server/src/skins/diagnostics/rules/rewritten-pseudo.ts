import type { Rule } from '../../../workspace/analysis/diagnostic';
import { STATE_PREFIX } from '../../output/selector-words';
import { cssSelectors } from '../../output/selectors';
import { excerpt } from '../../text/spans';
import type { SkinSheet } from '../subject';
import { changeTo } from '../support/fixes';

/** Standard CSS that no component uses as the name of a state, unlike `:required` or `:read-only`. */
const BROWSER_PSEUDO =
  /::[\w-]+|:(?:focus-visible|focus-within|placeholder-shown|any-link|autofill|fullscreen|-webkit-[\w-]+|(?:is|where|has|dir)(?=\())(?![\w-])/g;
const HAS_OLD_SPELLING = /^::(before|after|first-line|first-letter)$/;

function countStates(selector: string): number {
  return cssSelectors(selector).join().split(STATE_PREFIX).length;
}

export const rewrittenPseudo: Rule<SkinSheet> = {
  code: 'rewritten-pseudo',
  severity: 'information',
  summary: 'Trinidad turns a CSS pseudo-class or pseudo-element into a state class, so the rule never matches.',
  check: ({ file, selectors }) =>
    selectors
      .filter(
        ({ text, alias, icon, start }) =>
          alias === undefined && icon === undefined && text.includes(':') && file.text.startsWith(text, start),
      )
      .flatMap(({ text, start }) =>
        [...text.matchAll(BROWSER_PSEUDO)].flatMap(({ 0: pseudo, index }) => {
          const word = text.slice(text.lastIndexOf(' ', index) + 1, index);
          const isPart = pseudo.startsWith('::') && /\||^(af|dvt):|^trh?:[a-z]+[A-Z]/.test(word) && !word.includes('::');
          const without = text.slice(0, index) + text.slice(index + pseudo.length);
          if (isPart || /\[[^\]]*$|\/\*/.test(word) || countStates(text) === countStates(without)) return [];
          const span = { start: start + index, end: start + index + pseudo.length };
          return {
            span,
            message: `Trinidad takes ${pseudo} for a component state and writes ${excerpt(cssSelectors(text).join())}, which matches nothing.`,
            fixes: changeTo(file, span, HAS_OLD_SPELLING.test(pseudo) ? pseudo.slice(1) : undefined),
          };
        }),
      ),
};
