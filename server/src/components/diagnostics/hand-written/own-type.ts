import { importsOf, type JavaMember, membersOf } from '../../java/declarations';
import type { JavaNode } from '../../java/node';
import type { ClassEditor } from '../../migration/editing/class-editor';
import { addImports } from '../../migration/editing/imports';
import { FACES_BEAN } from '../../migration/new-members';
import { callsOnType } from '../../migration/type-uses';
import type { ClassSubject } from '../subjects';

/* What the three rules about TYPE share. */

/** The class's own `TYPE`, if it is a new type and not just another name for an existing one. */
export function ownTypeField({ component, body }: ClassSubject): JavaMember | undefined {
  const field = membersOf(body).find(({ kind, name }) => kind === 'field' && name === 'TYPE');
  return component.style === 'bean' && field?.node.descendants('object_creation_expression').length ? field : undefined;
}

export function declaresBeanType({ body }: ClassSubject): boolean {
  return membersOf(body).some(({ name, parameterTypes }) => name === 'getBeanType' && parameterTypes.length === 0);
}

export function lockCalls({ body, name }: ClassSubject): JavaNode[] {
  return callsOnType(body, name, /^lock(AndRegister)?$/);
}

export function importFacesBean({ tree }: ClassSubject, { draft }: ClassEditor): void {
  const isImported = importsOf(tree.root).some(({ name }) => name === FACES_BEAN || name === FACES_BEAN.replace(/\w+$/, '*'));
  if (!isImported) addImports(draft, tree.root, [{ name: FACES_BEAN, isStatic: false }]);
}
