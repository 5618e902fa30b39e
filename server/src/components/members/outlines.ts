import { LIMITS } from '../../workspace/limits';
import type { Workspace } from '../../workspace/workspace';
import { partialClass } from '../generator/class-model';
import { takenInterfaces } from '../generator/discarded';
import type { GeneratedClass, Member } from '../generator/model';
import type { Build } from '../model/build/builds';
import { findClassFile } from '../model/java/class-file';
import { erasedType, interfacesOf, rawTypeName, superclassOf } from '../model/java/declarations';
import { simpleNameOf } from '../model/java/names';
import type { JavaNode } from '../model/java/node';
import { type Outline, type OutlineMember, writtenOutline } from '../model/java/outline';
import type { Component } from '../model/metadata/components';
import { type LegacyClass, legacyClassAt } from '../model/templates/legacy-class';
import { describedComponent, generatedComponent } from './component-lookup';
import { classChain, findDeclaration, findHeader, resolveType } from './hierarchy';

/* The supertypes of a class, from source, from metadata or from class files. */

export const SERIALIZABLE = 'java.io.Serializable';
export const EXTERNALIZABLE = 'java.io.Externalizable';

export interface Supertype extends Outline {
  /** If not, it may have members and supertypes that are not listed. */
  isSeen: boolean;
}

function method(name: string, type: string, details: Partial<OutlineMember>): OutlineMember {
  const flags = { isStatic: false, isAbstract: false, isGeneric: false };
  const lists = { parameterTypes: [], exceptions: [] };
  return { kind: 'method', name, type, visibility: 'public', ...flags, ...lists, ...details };
}

function declaring(type: string, ...names: string[]): Partial<Outline> {
  return { members: names.map((name) => method(name, type, { isAbstract: true })) };
}

const VALUE_HOLDER = declaring('Object', 'getValue');

/** What matters here of the JDK, whose classes are not read, and of JSF if its jar is missing. */
const PLATFORM: Record<string, Partial<Outline>> = {
  [EXTERNALIZABLE]: { interfaces: [SERIALIZABLE] },
  'java.security.Key': { interfaces: [SERIALIZABLE] },
  'javax.naming.Name': { interfaces: [SERIALIZABLE] },
  'java.util.Map.Entry': declaring('Object', 'getKey', 'getValue'),
  'java.lang.Runnable': declaring('void', 'run'),
  'java.lang.AutoCloseable': declaring('void', 'close'),
  'java.io.Closeable': declaring('void', 'close'),
  'java.lang.Iterable': declaring('Iterator', 'iterator'),
  'java.util.concurrent.Callable': declaring('Object', 'call'),
  'java.util.function.Supplier': declaring('Object', 'get'),
  'javax.faces.component.ValueHolder': VALUE_HOLDER,
  'javax.faces.component.EditableValueHolder': VALUE_HOLDER,
};

export function generatedOutline(member: Member): OutlineMember {
  const { kind, name, type, parameters, visibility, isStatic } = member;
  return method(name, erasedType(type), {
    kind: kind === 'initializer' ? 'method' : kind,
    parameterTypes: parameters.map((parameter) => erasedType(parameter.type)),
    visibility,
    isStatic,
  });
}

/** The full names of the interfaces that the metadata gives a class. */
export function generatedInterfaces({
  interfaces,
  imports,
  packageName,
}: GeneratedClass): string[] {
  return interfaces.map(
    (name) => imports.find((item) => simpleNameOf(item) === name) ?? `${packageName}.${name}`,
  );
}

/** The full name of an interface that flattening takes, which the generator may have imported. */
export function templateInterface(
  workspace: Workspace,
  component: Component,
  legacy: LegacyClass,
  taken: string,
): string {
  const name = taken.replace(/<.*/s, '').trim();
  return (
    partialClass(component).imports.find((item) => simpleNameOf(item) === name) ??
    resolveType(workspace, component.build, legacy.preface.root, name)
  );
}

function writtenInterfaces(workspace: Workspace, build: Build, declaration: JavaNode): string[] {
  return interfacesOf(declaration).map((node) =>
    resolveType(workspace, build, node, rawTypeName(node)),
  );
}

function ofComponent(workspace: Workspace, component: Component): Supertype {
  const { build, fullName, name, superclass, templatePath } = component;
  const [known] = classChain(workspace, build, fullName);
  const body = known?.code?.body;
  const legacy = legacyClassAt(workspace, templatePath, name);
  const taken = legacy
    ? takenInterfaces(legacy).map((item) => templateInterface(workspace, component, legacy, item))
    : [];
  const partial = partialClass(component);
  return {
    fullName,
    isSeen: true,
    isInterface: false,
    superclass,
    interfaces: [
      ...generatedInterfaces(partial),
      ...taken,
      ...(body?.parent ? writtenInterfaces(workspace, build, body.parent) : []),
    ],
    members: [...writtenOutline(body), ...partial.members.map(generatedOutline)],
  };
}

function ofSource(workspace: Workspace, build: Build, fullName: string): Supertype | undefined {
  const header = findHeader(workspace, build, fullName);
  if (!header) return undefined;
  const parent = superclassOf(header);
  return {
    fullName,
    isSeen: true,
    isInterface: header.type === 'interface_declaration',
    superclass: parent && resolveType(workspace, build, parent, rawTypeName(parent)),
    interfaces: writtenInterfaces(workspace, build, header),
    // Most callers ask only which types there are, and base classes are large.
    get members() {
      return writtenOutline(findDeclaration(workspace, build, fullName)?.declaration.child('body'));
    },
  };
}

function describe(
  workspace: Workspace,
  build: Build,
  fullName: string,
  isInterface: boolean,
): Supertype {
  const component = generatedComponent(workspace, build, fullName);
  if (component) return ofComponent(workspace, component);
  const written = ofSource(workspace, build, fullName);
  if (written) return written;
  const compiled = findClassFile(workspace, build.pom.path, fullName);
  if (compiled) return { ...compiled, isSeen: true };
  const described = describedComponent(workspace, build, fullName);
  const superclass = described?.ancestors.length ? described.superclass : undefined;
  const nothing = { interfaces: [], members: [], isSeen: false };
  return { fullName, isInterface, superclass, ...nothing, ...PLATFORM[fullName] };
}

/** These types and all that they extend or implement. Nearer classes come first. */
export function supertypesOf(
  workspace: Workspace,
  build: Build,
  start: Partial<Pick<Outline, 'superclass' | 'interfaces'>>,
): Supertype[] {
  // The map also ends a cycle.
  const isInterface = new Map<string, boolean>();
  const enqueue = ({ superclass, interfaces = [] }: typeof start): void => {
    if (superclass) isInterface.set(superclass, false);
    for (const name of interfaces) isInterface.set(name, true);
  };
  enqueue(start);
  const found: Supertype[] = [];
  for (const [name, flag] of isInterface) {
    const supertype = describe(workspace, build, name, flag);
    if (found.push(supertype) < LIMITS.nestingDepth) enqueue(supertype);
  }
  return found;
}

/** The methods that a subclass of these types can override. */
export function methodsOf(types: readonly Outline[]): OutlineMember[] {
  return types
    .flatMap(({ members }) => members)
    .filter(
      ({ kind, isStatic, visibility }) =>
        kind === 'method' && !isStatic && visibility !== 'private',
    );
}
