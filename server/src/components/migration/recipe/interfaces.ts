import { HOW_TO_SUPPLY } from '../../../workspace/class-path';
import { statementLines } from '../../editing/style';
import type { Member } from '../../generator/model';
import { isPlatformType } from '../../members/hierarchy';
import { generatedOutline, methodsOf, type Supertype, supertypesOf } from '../../members/outlines';
import { signatureOf } from '../../model/java/declarations';
import { simpleNameOf } from '../../model/java/names';
import { mayImplement, type OutlineMember, writtenOutline } from '../../model/java/outline';
import type { Conversion } from './conversion';
import { deprecationLines } from './introspection';

/*
 * One class had the template's interfaces and the metadata's, and all members to answer them with.
 * Now the Partial class has the metadata's and the generated members, and its subclass the rest.
 */

/** The protected methods of Object, JSF and UIXComponentBase, for when no jar has those. */
const PROTECTED_IN_FRAMEWORK = new Set(
  `clone finalize addFacesListener removeFacesListener getFacesListeners getFacesContext getRenderer
  getStateHelper isVisitable getBeanType getProperty setProperty getPropertyKey createFacesBean
  getBooleanProperty setBooleanProperty getIntProperty setIntProperty getLifecycleRenderer
  getRenderedFacetsAndChildren decodeChildren decodeChildrenImpl validateChildren
  validateChildrenImpl updateChildren updateChildrenImpl broadcastToMethodBinding
  broadcastToMethodExpression getDefaultEventName getEventNames getClientBehaviors
  addClientBehavior`.split(/\s+/),
);

/** The generated constants that an interface of the template has too. */
export function ambiguousConstants({ partial, ownInterfaces }: Conversion): Member[] {
  const fields = ownInterfaces
    .flatMap(({ types }) => types.flatMap(({ members }) => members))
    .filter(({ kind }) => kind === 'field');
  return partial.members.filter(
    ({ kind, name, visibility }) =>
      kind === 'field' && visibility === 'public' && fields.some((field) => field.name === name),
  );
}

/** A class's own constant hides that of an interface. An inherited one is ambiguous beside it. */
export function redeclareAmbiguousConstants(conversion: Conversion): void {
  const { editor, partial } = conversion;
  const { memberIndent, constantModifiers } = editor.style;
  for (const constant of ambiguousConstants(conversion)) {
    const { type, name } = constant;
    // The class gets a TYPE of its own instead.
    if (name === 'TYPE') continue;
    const field = `${constantModifiers} ${type} ${name} = ${partial.name}.${name};`;
    editor.addFirst([
      ...deprecationLines(editor.style, constant),
      ...statementLines(editor.style, memberIndent, field),
    ]);
    conversion.addNamesIn(type);
    conversion.hasRedeclaredField = true;
  }
}

/** What is wrong with an inherited method as the implementation of an interface's. */
function misfit(
  inherited: OutlineMember,
  wanted: OutlineMember,
  own: OutlineMember,
): string | undefined {
  const fitsType = [wanted.type, own.type].includes(inherited.type) || wanted.type === 'Object';
  if (!fitsType) return `returns ${inherited.type}`;
  const allowed = [...wanted.exceptions, ...own.exceptions];
  const isChecked = (name: string): boolean =>
    !/^(Runtime|Illegal|Faces|Abort|Unsupported)|Error$/.test(name);
  const thrown = inherited.exceptions.find((name) => isChecked(name) && !allowed.includes(name));
  return thrown && !allowed.some((name) => /^(Exception|Throwable)$/.test(name))
    ? `throws ${thrown}`
    : undefined;
}

/** Why the Partial class cannot do without this method of the template, if it cannot. */
function whyNeeded(
  conversion: Conversion,
  own: OutlineMember,
  interfaces: readonly Supertype[],
): string | undefined {
  const { inherited } = conversion;
  const declaredBy = (type: Supertype): OutlineMember | undefined =>
    methodsOf([type]).find((method) => mayImplement(own, method));
  const source = interfaces.find(declaredBy);
  const wanted = source && declaredBy(source);
  const unseen = interfaces.find((type) => !type.isSeen && !isPlatformType(type.fullName));
  if (!source && !unseen) return undefined;
  const classes = inherited.filter(({ isInterface }) => !isInterface);
  const implementation = classes.map(declaredBy).find(Boolean);
  const mayBeProtected =
    classes.some(({ isSeen }) => !isSeen) || /^(clone|finalize)$/.test(own.name);
  const isProtected = implementation
    ? implementation.visibility !== 'public' && !implementation.isAbstract
    : mayBeProtected && PROTECTED_IN_FRAMEWORK.has(own.name);
  if (!source || !wanted) {
    if (!unseen || !isProtected) return undefined;
    return `${unseen.fullName} may need it to be public. Supply that interface with ${HOW_TO_SUPPLY}`;
  }
  const name = simpleNameOf(source.fullName);
  if (isProtected) return `the inherited one is not public, as ${name} demands`;
  if (implementation) {
    const fault = implementation.isAbstract ? undefined : misfit(implementation, wanted, own);
    return fault && `the inherited one ${fault}, which ${name} does not allow`;
  }
  const all = [...interfaces, ...inherited].filter((type) => type.isInterface && declaredBy(type));
  const isOverridden = ({ fullName }: Supertype): boolean =>
    all.some((other) =>
      supertypesOf(conversion.workspace, conversion.component.build, other).some(
        (parent) => parent.fullName === fullName,
      ),
    );
  const rivals = new Map(
    all.filter((type) => !isOverridden(type)).map((type) => [type.fullName, declaredBy(type)]),
  );
  const methods = [...rivals.values()];
  const hasDefault = methods.some((method) => !method?.isAbstract);
  const types = new Set(methods.map((method) => method?.type).filter((type) => type !== 'Object'));
  const isClash = rivals.size > 1 && (hasDefault || (types.size > 1 && !types.has(own.type)));
  return isClash
    ? `${[...rivals.keys()].map(simpleNameOf).join(' and ')} disagree about it`
    : undefined;
}

/** The Partial class has to satisfy the metadata's interfaces without the template's methods. */
export function checkMetadataInterfaces(conversion: Conversion): void {
  const { partial, body, members, ofMetadata: interfaces } = conversion;
  if (interfaces.length === 0) return;
  const generated = new Set(partial.members.map((member) => signatureOf(generatedOutline(member))));
  for (const [index, own] of writtenOutline(body).entries()) {
    if (own.kind !== 'method' || own.visibility !== 'public' || generated.has(signatureOf(own)))
      continue;
    const reason = whyNeeded(conversion, own, interfaces);
    if (reason)
      conversion.refuse(
        members[index]?.nameNode ?? body,
        `${partial.name} gets the metadata's interfaces but not this ${signatureOf(own)}, and would not compile: ${reason}.`,
      );
  }
}

export function tellOfUnseenInterfaces(conversion: Conversion): void {
  for (const { span, types } of conversion.ownInterfaces) {
    const unseen = types.find(({ isSeen, fullName }) => !isSeen && !isPlatformType(fullName));
    if (!unseen) continue;
    const risk = 'is Serializable, or repeats a generated constant or getter';
    conversion.tell(
      span,
      `${unseen.fullName} cannot be seen, and the class may differ if it ${risk}. Supply it with ${HOW_TO_SUPPLY}.`,
    );
  }
}
