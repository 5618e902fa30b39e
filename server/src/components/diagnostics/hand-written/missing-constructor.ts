import type { Finding, Rule } from '../../../workspace/analysis/diagnostic';
import { hasModifier, membersOf } from '../../java/declarations';
import type { ClassEditor } from '../../migration/editing/class-editor';
import { defaultConstructorLines, rendererConstructorLines } from '../../migration/new-members';
import { classFix, type ClassSubject } from '../subjects';

export const missingConstructor: Rule<ClassSubject> = {
  code: 'missing-constructor',
  severity: 'warning',
  summary: 'A hand-written class lacks a constructor that JSF or generated subclasses call.',
  check(source) {
    const { name, component, declaration, body, nameSpan } = source;
    const declared = membersOf(body).flatMap(({ kind, parameterTypes }) =>
      kind === 'constructor' ? [parameterTypes.join()] : [],
    );
    const [isBean, isAbstract] = [component.style === 'bean', hasModifier(declaration, 'abstract')];
    const lacksRenderer = isBean && !declared.includes('String') && !hasModifier(declaration, 'final');
    // Java supplies the first one, but only until the class declares another.
    const lacksDefault = !declared.includes('') && declared.length > 0 && !isAbstract;
    const add = (editor: ClassEditor): void => {
      if (lacksDefault || declared.length === 0)
        editor.addConstructor(defaultConstructorLines(editor.style, name, isBean && isAbstract));
      if (lacksRenderer) editor.addConstructor(rendererConstructorLines(editor.style, name));
    };
    const finding = (message: string): Finding => ({
      span: nameSpan,
      message,
      fixes: () => [classFix(source, 'Add the missing constructors', add)],
    });
    return [
      ...(lacksDefault ? [finding(`${name} has no constructor without arguments, so JSF cannot create it.`)] : []),
      ...(lacksRenderer
        ? [finding(`${name} has no constructor ${name}(String rendererType), which every generated subclass calls.`)]
        : []),
    ];
  },
};
