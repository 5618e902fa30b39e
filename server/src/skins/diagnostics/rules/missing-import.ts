import type { Rule } from '../../../workspace/analysis/diagnostic';
import { directoryOf, joinPath, relativePath } from '../../../workspace/files/paths';
import { findStyleSheet } from '../../registry/application';
import { excerpt, spanOf } from '../../text/spans';
import type { SkinSheet } from '../subject';
import { mayBeBuilt, similarFile } from '../support/file-names';
import { changeTo } from '../support/fixes';
import { followedImports, isGarbledImport } from '../support/imports';
import { didYouMean } from '../support/spelling';

function suggest({ workspace, file, skin }: SkinSheet, name: string): string | undefined {
  const folder = directoryOf(file.path);
  const fromWebRoot = findStyleSheet(workspace, skin.application, name);
  return fromWebRoot === joinPath(skin.application, name)
    ? relativePath(folder, fromWebRoot)
    : similarFile(workspace, folder, name);
}

export const missingImport: Rule<SkinSheet> = {
  code: 'missing-import',
  severity: 'warning',
  summary: 'The file that an @import names does not exist.',
  check: (subject) =>
    followedImports(subject).flatMap(({ target, path }) => {
      const { workspace, file, skin } = subject;
      if (
        path === undefined ||
        isGarbledImport(target) ||
        workspace.isFile(path) ||
        mayBeBuilt(workspace, skin.application, path)
      )
        return [];
      const suggestion = suggest(subject, target.text);
      const base = target.text.startsWith('/') ? 'A leading / does not mean the web root.' : 'The name is relative to this file.';
      return {
        span: spanOf(target),
        message: `"${excerpt(target.text)}" is not found, so Trinidad skips the import. ${base}${didYouMean(suggestion)}`,
        fixes: changeTo(file, target, suggestion),
      };
    }),
};
