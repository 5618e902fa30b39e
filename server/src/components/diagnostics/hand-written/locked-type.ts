import type { Action } from '../../../workspace/analysis/change';
import type { Finding, Rule } from '../../../workspace/analysis/diagnostic';
import type { JavaNode } from '../../java/node';
import { membersNamed } from '../../java/scopes';
import { addBeanTypeMethod, addTypeField, addTypeLock } from '../../migration/new-members';
import { keyRegistrations } from '../../migration/type-uses';
import { classFix, type ClassSubject } from '../subjects';
import { declaresBeanType, importFacesBean, lockCalls, ownTypeField } from './own-type';

/** Registrations that name the Partial class's TYPE outright. */
function onPartialType({ body, name }: ClassSubject): JavaNode[] {
  return body
    .descendants('method_invocation')
    .filter((call) => /^register(Key|Alias)$/.test(call.child('name')?.text ?? ''))
    .filter((call) => [`Partial${name}.TYPE`, 'super.TYPE'].includes(call.child('object')?.text ?? ''));
}

function useOwnType(source: ClassSubject): Action[] {
  const { component, name, body } = source;
  const hasOwnType = ownTypeField(source) !== undefined;
  if (!hasOwnType && membersNamed(body, 'field', 'TYPE').length > 0) return [];
  return [
    classFix(source, `Register the keys on a TYPE of ${name}'s own`, (editor) => {
      for (const call of onPartialType(source)) editor.draft.replace(call.child('object') ?? call, 'TYPE');
      if (hasOwnType) return;
      addTypeField(editor, component);
      if (!declaresBeanType(source)) addBeanTypeMethod(editor);
      if (lockCalls(source).length === 0) addTypeLock(editor, component);
      importFacesBean(source, editor);
    }),
  ];
}

/** The field or static block of the class that runs a call while the class initialises. */
function initialiserOf(body: JavaNode, call: JavaNode): JavaNode | undefined {
  const path = call.ancestors();
  const member = path.find(({ parent }) => parent === body);
  const isDeferred = path.some((node) => node.type === 'lambda_expression' || (node.type === 'class_body' && node !== body));
  return !isDeferred && /^(field_declaration|static_initializer)$/.test(member?.type ?? '') ? member : undefined;
}

function afterOwnLock(source: ClassSubject): Finding[] {
  const { body, name, component } = source;
  const lock = lockCalls(source).find((call) => call.parent?.parent?.parent === initialiserOf(body, call));
  const statement = lock?.parent;
  if (!statement) return [];
  const moveLock = (): Action =>
    classFix(source, 'Lock TYPE last', (editor) => {
      editor.draft.remove(statement.parent?.children.length === 1 ? (statement.parent.parent ?? statement) : statement);
      addTypeLock(editor, component);
    });
  return keyRegistrations(body, name)
    .filter((call) => call.start > statement.end && initialiserOf(body, call))
    .map((call) => ({
      span: call.span,
      message: `TYPE is locked above, so this throws while ${name} initialises.`,
      fixes: () => [moveLock()],
    }));
}

export const lockedType: Rule<ClassSubject> = {
  code: 'locked-type',
  severity: 'error',
  summary: 'A key is registered on a TYPE that is already locked, which throws.',
  check(source) {
    const { body, name, component } = source;
    if (component.style !== 'bean') return [];
    const [field] = membersNamed(body, 'field', 'TYPE');
    const isInherited = !field || field.nameNode.parent?.child('value')?.text === `Partial${name}.TYPE`;
    const calls = [...(isInherited ? keyRegistrations(body, name) : []), ...onPartialType(source)];
    const message = `This is the TYPE of Partial${name}, which is locked before ${name} initialises, so the call throws. ${name} needs a TYPE of its own.`;
    return [
      ...calls.map((call) => ({ span: call.span, message, fixes: () => useOwnType(source) })),
      ...(isInherited ? [] : afterOwnLock(source)),
    ];
  },
};
