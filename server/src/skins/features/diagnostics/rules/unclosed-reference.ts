import type { Rule } from '../../../../workspace/analysis/diagnostic';
import { inserting } from '../../../../workspace/text/edits';
import { spanOf, textAt } from '../../../../workspace/text/spans';
import { issuesOf, type SkinFile } from '../subject';
import { fix } from '../support/fixes';

const COMPLETE_ARGUMENTS = /^[\w-]+\(\s*("[^"]*"|'[^']*')(\s*,\s*("[^"]*"|'[^']*'))?/;

export const unclosedReference: Rule<SkinFile> = {
  code: 'unclosed-reference',
  severity: 'warning',
  summary:
    'A selector( or -tr-property-ref( has no closing bracket, so Trinidad drops it or fails on it.',
  check({ file, parsed }) {
    const failing = new Set(issuesOf(parsed, 'malformed-property-ref').map(({ end }) => end));
    return issuesOf(parsed, 'unclosed-reference').map((issue) => {
      const text = textAt(file, issue);
      const call = COMPLETE_ARGUMENTS.exec(text)?.[0];
      const effect = failing.has(issue.end)
        ? 'fails on every request that gets this rule'
        : 'drops the reference';
      return {
        span: spanOf(issue),
        message: `${/^[\w-]*/.exec(text)?.[0]}( is never closed, so Trinidad ${effect}.`,
        fixes: () =>
          call
            ? [fix('Insert the closing bracket', file, inserting(issue.start + call.length, ')'))]
            : [],
      };
    });
  },
};
