import type { Rule } from '../../../workspace/analysis/diagnostic';
import { addBeanTypeMethod } from '../../migration/new-members';
import { classFix, type ClassSubject } from '../subjects';
import { declaresBeanType, importFacesBean, ownTypeField } from './own-type';

export const missingBeanType: Rule<ClassSubject> = {
  code: 'missing-bean-type',
  severity: 'warning',
  summary: 'A class has its own TYPE but does not override getBeanType(), so its beans lack its keys.',
  check(source) {
    const field = ownTypeField(source);
    if (!field || declaresBeanType(source)) return [];
    return [
      {
        span: field.nameNode.span,
        message: `${source.name} does not override getBeanType(), so its bean keeps the TYPE of Partial${source.name}: it cannot find these keys by name, and restoring state that holds one throws.`,
        fixes: () => [
          classFix(source, 'Override getBeanType()', (editor) => {
            addBeanTypeMethod(editor);
            importFacesBean(source, editor);
          }),
        ],
      },
    ];
  },
};
