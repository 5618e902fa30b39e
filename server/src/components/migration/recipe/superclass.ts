import type { Workspace } from '../../../workspace/workspace';
import type { Build } from '../../build/builds';
import { literal } from '../../generator/literals';
import { type JavaMember, membersOf, parameterName } from '../../java/declarations';
import type { JavaNode } from '../../java/node';
import type { Component } from '../../metadata/components';
import type { ComponentMetadata } from '../../metadata/model';
import { type KnownClass, superclassChain } from '../hierarchy';
import { withoutSpaces } from '../legacy/discarded';

/* What the constructors of the real superclass do, from its source or else from its metadata. */

export function rendererLiteral({ rendererType }: ComponentMetadata): string {
  return rendererType === undefined ? 'null' : literal(rendererType, '"');
}

function constructorsOf({ body }: KnownClass): JavaMember[] {
  return membersOf(body).filter(({ kind }) => kind === 'constructor');
}

function statementsOf(known: KnownClass, parameterTypes: string): JavaNode[] {
  const found = constructorsOf(known).find((member) => member.parameterTypes.join() === parameterTypes);
  return found?.node.child('body')?.children ?? [];
}

/** The argument of `callee("text");` or `callee(null);`. */
function literalPassed(statement: JavaNode | undefined, callee: string): string | undefined {
  return new RegExp(`^${callee}\\s*\\(\\s*(?:\\(String\\)\\s*)?(null|"[^"]*")\\s*\\)\\s*;$`).exec(statement?.text ?? '')?.[1];
}

function passesRendererTypeOn(known: KnownClass): boolean {
  const [only, ...others] = statementsOf(known, 'String');
  const parameter = only?.parent?.parent?.child('parameters')?.children[0];
  return (
    parameter !== undefined &&
    others.length === 0 &&
    withoutSpaces(only?.text ?? '') === `super(${parameterName(parameter)?.text});`
  );
}

const AS_SUPERCLASS = Symbol('as the superclass');
type Answer = string | undefined | typeof AS_SUPERCLASS;

/** The `x` for which `Parent(x)` does exactly what `Parent()` does. */
function ofBeanSource(known: KnownClass): Answer {
  const [first, ...others] = statementsOf(known, '');
  if (others.length > 0) return undefined;
  if (first?.text.startsWith('this')) return literalPassed(first, 'this');
  if (!passesRendererTypeOn(known)) return undefined;
  return !first || withoutSpaces(first.text) === 'super();' ? AS_SUPERCLASS : literalPassed(first, 'super');
}

/** The renderer type that `Parent()` leaves behind. */
function ofPlainSource(known: KnownClass): Answer {
  const last = statementsOf(known, '').findLast(({ text }) => /setRendererType|^this\s*\(|^super\s*\(\s*[^\s)]/.test(text));
  return last ? literalPassed(last, '(?:this\\.)?setRendererType') : AS_SUPERCLASS;
}

function ofClass(known: KnownClass, style: Component['style']): Answer {
  if (known.isFrameworkBase) return 'null';
  const { component, origin } = known;
  const isAbstract = component?.metadata.modifiers.some(({ name }) => name === 'abstract');
  if (origin === 'unseen') return undefined;
  if (component && origin === 'generated' && !isAbstract) return rendererLiteral(component.metadata);
  if (origin === 'generated' && style === 'bean') return 'null';
  const answer = style === 'bean' ? ofBeanSource(known) : ofPlainSource(known);
  return answer === AS_SUPERCLASS && component && origin === 'hand-written' ? rendererLiteral(component.metadata) : answer;
}

interface InheritedRendererType {
  /** As Java. */
  literal: string;
  /** Whether no constructor calls `setRendererType`, as opposed to passing null to it. */
  isNeverSet: boolean;
}

/** The renderer type that the no-argument constructor of a class sets; undefined if that is not certain. */
export function inheritedRendererType(
  workspace: Workspace,
  build: Build,
  className: string,
  style: Component['style'],
): InheritedRendererType | undefined {
  for (const known of superclassChain(workspace, build, className)) {
    const answer = ofClass(known, style);
    if (answer !== AS_SUPERCLASS)
      return answer === undefined ? undefined : { literal: answer, isNeverSet: known.isFrameworkBase };
  }
  return undefined;
}

/** Whether a call with one argument can only mean the constructor that takes the renderer type. */
export function hasOnlyRendererConstructor(workspace: Workspace, build: Build, className: string): boolean {
  const [known] = superclassChain(workspace, build, className);
  const isOther = ({ parameterTypes }: JavaMember): boolean => parameterTypes.length === 1 && parameterTypes[0] !== 'String';
  return known !== undefined && (known.isFrameworkBase || known.origin !== 'unseen') && !constructorsOf(known).some(isOther);
}
