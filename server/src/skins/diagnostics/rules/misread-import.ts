import { spanOf } from '../../text/spans';
import type { SkinRule } from '../skin-rule';
import type { SkinSheet } from '../subject';
import { changeTo } from '../support/fixes';
import { followedImports, isGarbledImport } from '../support/imports';

const SOLE_NAME = /^(?:url\(\s*)?["']?([^"'()\s]+)["']?\s*\)?$/;

export const misreadImport: SkinRule<SkinSheet> = {
  code: 'misread-import',
  severity: 'warning',
  adfSeverity: 'information',
  summary: 'Trinidad skips an @import that has a media list, or spaces inside url( ).',
  check: (subject) =>
    followedImports(subject)
      .filter(({ target }) => isGarbledImport(target))
      .map(({ atRule }) => {
        const name = SOLE_NAME.exec(atRule.prelude.text)?.[1];
        return {
          span: spanOf(atRule),
          message: 'Trinidad skips this import: it takes a media list, or stray spaces and quotes, for part of the file name.',
          fixes: changeTo(subject.file, atRule, name && `@import "${name}";`),
        };
      }),
};
