import type { Rule } from '../../../../workspace/analysis/diagnostic';
import { removing } from '../../../../workspace/text/edits';
import type { SkinAddition } from '../../../project/definition';
import type { SkinSetup } from '../subject';
import { fix } from '../support/fixes';
import { spanOfValue } from '../support/registration';

/** A skeleton that nobody filled in. A library's names have the prefix even then. */
export function isEmptyAddition({ skinId, styleSheet }: SkinAddition): boolean {
  return skinId.text === '' && /^(META-INF\/)?$/.test(styleSheet?.text ?? '');
}

export const emptyAddition: Rule<SkinSetup> = {
  code: 'empty-addition',
  severity: 'information',
  summary: 'A <skin-addition> names neither a skin nor a skin file.',
  check: ({ own, file, root }) =>
    own.additions.filter(isEmptyAddition).map(({ skinId, location }) => {
      const span = spanOfValue({ ...skinId, location });
      const element = root?.children.find((child) => child.span.start === span.start);
      return {
        span,
        message: 'This <skin-addition> names no skin and no file, so it does nothing.',
        isUnnecessary: true,
        fixes: () => (element ? [fix('Remove it', file, removing(file, element.span))] : []),
      };
    }),
};
