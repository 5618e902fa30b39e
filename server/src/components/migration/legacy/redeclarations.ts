import { type GeneratedClass, signatureOf as generatedSignature } from '../../generator/model';
import { hasModifier, type JavaMember, membersOf, signatureOf } from '../../java/declarations';
import type { LegacyClass } from './legacy-class';

/** The members of a template that should have been marked: those that are generated too, and stray abstract ones. */
export function redeclarationsIn({ body }: LegacyClass, flattened: GeneratedClass): { member: JavaMember; message: string }[] {
  const generated = new Set(flattened.members.map(generatedSignature));
  return membersOf(body).flatMap((member) => {
    const signature = signatureOf(member);
    const isStray = hasModifier(member.node, 'abstract') && !flattened.modifiers.includes('abstract');
    const cause = generated.has(signature) ? 'is generated too' : isStray && `is abstract and ${flattened.name} is not`;
    const message = `${signature} ${cause}, so the flattened class does not compile. Remove it, or start its lines with /**/.`;
    return cause && member.kind !== 'type' ? { member, message } : [];
  });
}
