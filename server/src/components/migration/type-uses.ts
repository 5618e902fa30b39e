import { memberUses } from '../java/member-uses';
import type { JavaNode } from '../java/node';

/** The calls, in a class body, of certain methods on the class's `TYPE`. */
export function callsOnType(body: JavaNode, className: string, methods: RegExp): JavaNode[] {
  return memberUses(body, className, (name) => name === 'TYPE')
    .filter(({ kind, receiver, node }) => kind === 'field' && receiver === 'own' && node.role === 'object')
    .flatMap(({ node }) => node.parent ?? [])
    .filter((call) => call.type === 'method_invocation' && methods.test(call.child('name')?.text ?? ''));
}

export function keyRegistrations(body: JavaNode, className: string): JavaNode[] {
  return callsOnType(body, className, /^register(Key|Alias)$/);
}
