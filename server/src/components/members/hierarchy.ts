import { LIMITS } from '../../workspace/limits';
import type { Workspace } from '../../workspace/workspace';
import type { Build } from '../model/build/builds';
import { type ClassFile, findClassFile } from '../model/java/class-file';
import { findClassSource, possibleFullNames, searchClassSource } from '../model/java/class-sources';
import { isTypeDeclaration, rawTypeName, superclassOf } from '../model/java/declarations';
import { simpleNameOf, splitNested } from '../model/java/names';
import type { JavaNode } from '../model/java/node';
import { readJava, readJavaHead } from '../model/java/parser';
import { findType, membersNamed } from '../model/java/scopes';
import { type Component, isApiOrBase } from '../model/metadata/components';
import { classFileOf } from '../model/metadata/layout';
import { legacyClassAt } from '../model/templates/legacy-class';
import { describedComponent, generatedComponent } from './component-lookup';

/** A component's class or one of its superclasses, as far as sources and metadata show it. */
export interface KnownClass {
  fullName: string;
  /**
   * `generated`: by a module at hand, with or without a template.
   * `hand-written`: it extends a Partial class that such a module generates.
   * `jar`: generated elsewhere. It may have had a template, of which nothing can be seen.
   * `source`: an ordinary class.
   * `unseen`: an ordinary class with no source at hand. Metadata may still describe its properties.
   * `framework`: see `chainUpToFramework`.
   */
  origin: 'generated' | 'hand-written' | 'jar' | 'source' | 'unseen' | 'framework';
  component?: Component;
  /** The members that its author wrote, and their file. */
  code?: { path: string; body: JavaNode };
  /** For `jar` and `unseen`, if the class path has it. */
  compiled?: ClassFile;
  superclass?: string;
}

const FRAMEWORK_BASE =
  /^(org\.apache\.myfaces\.trinidad\.component\.UIXComponentBase|javax\.faces\.component\.UIComponent(Base)?)$/;

/** The JDK is not read, so these are told by name where an import has a wildcard. */
const JDK_TYPE = /^java\.io\.(Serializable|Externalizable)$/;
const JAVA_LANG =
  /^(Appendable|AutoCloseable|CharSequence|Class|Cloneable|Comparable|Iterable|Object|Readable|Runnable|String|StringBuffer|StringBuilder|System|Thread|ThreadLocal)$/;

function topLevelIn(root: JavaNode | undefined, className: string): JavaNode | undefined {
  return root?.children.find(
    (node) => isTypeDeclaration(node) && node.child('name')?.text === simpleNameOf(className),
  );
}

function declarationIn(
  workspace: Workspace,
  path: string | undefined,
  className: string,
): JavaNode | undefined {
  return path === undefined ? undefined : topLevelIn(readJava(workspace, path)?.root, className);
}

/** The source of an ordinary class or interface, which may be nested. */
export function findDeclaration(
  workspace: Workspace,
  build: Build,
  fullName: string,
): { path: string; declaration: JavaNode } | undefined {
  const { topLevel, nested } = splitNested(fullName);
  const path = searchClassSource(workspace, build.pom.path, topLevel);
  let declaration = declarationIn(workspace, path, topLevel);
  for (const name of nested) {
    const body = declaration?.child('body');
    declaration = body && membersNamed(body, 'type', name)[0]?.node;
  }
  return path !== undefined && declaration ? { path, declaration } : undefined;
}

/** Like `findDeclaration`, but the body may be left out, which is far less to parse. */
export function findHeader(
  workspace: Workspace,
  build: Build,
  fullName: string,
): JavaNode | undefined {
  const path = findClassSource(workspace, build.pom.path, fullName);
  const head = path === undefined ? undefined : readJavaHead(workspace, path);
  return topLevelIn(head, fullName) ?? findDeclaration(workspace, build, fullName)?.declaration;
}

/** The full name of a type that is named at a place in a file, or else the best guess. */
export function resolveType(
  workspace: Workspace,
  build: Build,
  at: JavaNode,
  name: string,
): string {
  const root = at.ancestors().at(-1) ?? at;
  const local = findType(at, name);
  const around = local ? [local, ...local.ancestors()].filter(isTypeDeclaration) : [];
  const nestedName = around.toReversed().map((node) => node.child('name')?.text);
  const candidates = possibleFullNames(root, local ? nestedName.join('.') : name);
  const exists = (fullName: string): boolean =>
    generatedComponent(workspace, build, fullName) !== undefined ||
    describedComponent(workspace, build, fullName) !== undefined ||
    findClassSource(workspace, build.pom.path, splitNested(fullName).topLevel) !== undefined ||
    findClassFile(workspace, build.pom.path, fullName) !== undefined;
  return (
    candidates.find(exists) ??
    candidates.find((fullName) => FRAMEWORK_BASE.test(fullName) || JDK_TYPE.test(fullName)) ??
    (JAVA_LANG.test(name) ? `java.lang.${name}` : candidates.find(isPlatformType)) ??
    candidates[0] ??
    name
  );
}

export function isFrameworkBase(fullName: string): boolean {
  return FRAMEWORK_BASE.test(fullName);
}

/** Whether a class belongs to the JDK or to JSF. */
export function isPlatformType(fullName: string): boolean {
  return /^javax?\./.test(fullName);
}

function describeGenerated(workspace: Workspace, component: Component): KnownClass {
  const { fullName, name, superclass, templatePath } = component;
  const classFile = classFileOf(workspace, component);
  const handWritten = declarationIn(workspace, classFile, name)?.child('body');
  if (handWritten)
    return {
      fullName,
      origin: 'hand-written',
      component,
      superclass,
      code: { path: classFile, body: handWritten },
    };
  const body = legacyClassAt(workspace, templatePath, name)?.body;
  return {
    fullName,
    origin: 'generated',
    component,
    superclass,
    code: body && { path: templatePath, body },
  };
}

function describeSource(
  workspace: Workspace,
  build: Build,
  fullName: string,
): KnownClass | undefined {
  const found = findDeclaration(workspace, build, fullName);
  const body = found?.declaration.child('body');
  if (!found || !body) return undefined;
  const written = superclassOf(found.declaration);
  const superclass = written && resolveType(workspace, build, written, rawTypeName(written));
  return { fullName, origin: 'source', code: { path: found.path, body }, superclass };
}

function describeFromMetadata(workspace: Workspace, build: Build, fullName: string): KnownClass {
  const component = describedComponent(workspace, build, fullName);
  if (!component) return { fullName, origin: 'unseen' };
  const { metadata, ancestors, superclass } = component;
  if (!isApiOrBase(metadata)) return { fullName, origin: 'jar', component, superclass };
  const isRoot = ancestors.length === 0 && metadata.superclass === undefined;
  return { fullName, origin: 'unseen', component, superclass: isRoot ? undefined : superclass };
}

function describeClass(workspace: Workspace, build: Build, fullName: string): KnownClass {
  const component = generatedComponent(workspace, build, fullName);
  if (component) return describeGenerated(workspace, component);
  const source = describeSource(workspace, build, fullName);
  if (source) return source;
  const described = describeFromMetadata(workspace, build, fullName);
  const compiled = findClassFile(workspace, build.pom.path, fullName);
  if (!compiled) return described;
  // Metadata describes a class and its Partial class as one.
  const superclass = described.origin === 'jar' ? described.superclass : compiled.superclass;
  return { ...described, compiled, superclass };
}

function* chainFrom(
  className: string,
  describe: (fullName: string) => KnownClass,
): Generator<KnownClass> {
  // The set also ends a cycle.
  const names = new Set([className]);
  for (const name of names) {
    const known = describe(name);
    yield known;
    if (known.superclass && names.size < LIMITS.nestingDepth) names.add(known.superclass);
  }
}

/**
 * A class and its superclasses, nearest first. Each is read only when it is reached. Needs
 * `loadJavaParser`.
 */
export function classChain(
  workspace: Workspace,
  build: Build,
  className: string,
): Generator<KnownClass> {
  return chainFrom(className, (fullName) => describeClass(workspace, build, fullName));
}

/**
 * Like `classChain`, but it ends at `UIXComponentBase` or JSF's base classes, which are large and
 * whose behaviour is known.
 */
export function chainUpToFramework(
  workspace: Workspace,
  build: Build,
  className: string,
): Generator<KnownClass> {
  return chainFrom(className, (fullName) =>
    FRAMEWORK_BASE.test(fullName)
      ? { fullName, origin: 'framework' }
      : describeClass(workspace, build, fullName),
  );
}
