import type { Rule } from '../../../workspace/analysis/diagnostic';
import { migrationActions } from '../../migration/actions';
import type { SourceSubject } from '../subjects';

export const unfinishedMigration: Rule<SourceSubject> = {
  code: 'unfinished-migration',
  severity: 'error',
  summary: 'A file has the name of a template and the text of a hand-written class, or the other way round.',
  check(source) {
    const { workspace, name, nameSpan, hasLegacyName, hasLegacyText } = source;
    if (hasLegacyName === hasLegacyText) return [];
    const message = hasLegacyName
      ? `The text is migrated, but the file is still ${name}Template.java, so the build flattens it. It must be ${name}.java.`
      : `The file is ${name}.java, so the build compiles it as it stands, but its text is still that of a legacy template.`;
    return [{ span: nameSpan, message, fixes: () => migrationActions(workspace, source) }];
  },
};
