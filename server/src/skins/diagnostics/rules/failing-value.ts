import type { Finding } from '../../../workspace/analysis/diagnostic';
import { resolveUrls } from '../../output/urls';
import { PROPERTY_REF } from '../../parsing/references';
import { replacing } from '../../text/edits';
import { itemAt, spanOf, textAt } from '../../text/spans';
import type { SkinRule } from '../skin-rule';
import type { SkinSheet } from '../subject';
import { fix } from '../support/fixes';
import { literalsIn } from '../support/literals';
import { issuesOf } from '../support/sheet-parts';

const ANY_BASE = { contextPath: '', styleSheetName: '' };
const EFFECT = 'so pages that get this rule have no style sheet';

function badUrls({ workspace, file, sheet }: SkinSheet): Finding[] {
  return (
    sheet.rules
      .filter(({ selectors, isIgnored }) => !isIgnored && !selectors.every(({ isIconOnly }) => isIconOnly))
      .flatMap(({ declarations }) => declarations.filter(({ kind, value }) => kind === 'plain' && value.text.includes('url(')))
      .filter(({ value }) => resolveUrls(value.text, ANY_BASE) === undefined)
      // A URL that the engine has cut at a semicolon is the matter of `misread-string`.
      .filter(({ value }) => !itemAt(literalsIn(workspace, file.path), value.end))
      .map(({ value }) => ({
        span: spanOf(value),
        message: `Trinidad throws on a url() that is empty or never closed, ${EFFECT}.`,
      }))
  );
}

function badReferences({ file, sheet }: SkinSheet): Finding[] {
  const unclosed = new Set(issuesOf(sheet, 'unclosed-reference').map(({ end }) => end));
  return issuesOf(sheet, 'malformed-property-ref')
    .filter(({ fatalReason, end }) => fatalReason === undefined && !unclosed.has(end))
    .map((issue) => {
      const text = textAt(file, issue);
      const joined = text.replace(/^([\w-]+)\s+\(/, '$1(');
      return {
        span: spanOf(issue),
        message: `Trinidad throws on this reference, ${EFFECT}. Write ${PROPERTY_REF}("selector", "property").`,
        fixes: () => (joined === text ? [] : [fix('Remove the space', file, replacing(issue, joined))]),
      };
    });
}

export const failingValue: SkinRule<SkinSheet> = {
  code: 'failing-value',
  severity: 'error',
  adfSeverity: 'information',
  summary: 'Requests throw on this value: an empty or unclosed url(), or an unreadable -tr-property-ref.',
  check: (subject) => [...badUrls(subject), ...badReferences(subject)],
};
