import type { Workspace } from '../../workspace/workspace';
import type { Build } from '../build/builds';
import { findClassSource, possibleFullNames } from '../java/class-sources';
import { interfacesOf, isTypeDeclaration, rawTypeName, superclassOf } from '../java/declarations';
import type { JavaNode } from '../java/node';
import { readJava } from '../java/parser';
import { describedComponent, generatedComponent } from '../members/component-lookup';
import type { Component } from '../metadata/components';
import { simpleNameOf } from '../metadata/names';
import { legacyClassAt } from './legacy/legacy-class';

/** A superclass of a component, as far as sources and metadata show it. */
export interface KnownClass {
  /** `hand-written` extends a Partial class; `source` is an ordinary class. */
  origin: 'generated' | 'hand-written' | 'source' | 'unseen';
  /** `UIXComponentBase` or one of JSF's two base classes. */
  isFrameworkBase: boolean;
  /** Set where generated members belong to the class. */
  component?: Component;
  /** The members that its author wrote. */
  body?: JavaNode;
  superclass?: string;
  /** It may have had a template, of which nothing can be seen. */
  isFromJar?: boolean;
}

const FRAMEWORK_BASE =
  /^(org\.apache\.myfaces\.trinidad\.component\.UIXComponentBase|javax\.faces\.component\.UIComponent(Base)?)$/;

function declarationIn(workspace: Workspace, path: string | undefined, className: string): JavaNode | undefined {
  const root = path === undefined ? undefined : readJava(workspace, path)?.root;
  return root?.children.find((node) => isTypeDeclaration(node) && node.child('name')?.text === simpleNameOf(className));
}

function resolve(workspace: Workspace, build: Build, root: JavaNode, name: string): string {
  const candidates = possibleFullNames(root, name);
  const exists = (fullName: string): boolean =>
    generatedComponent(workspace, build, fullName) !== undefined ||
    findClassSource(workspace, build.pom.path, fullName) !== undefined;
  return candidates.find(exists) ?? candidates.find((fullName) => FRAMEWORK_BASE.test(fullName)) ?? candidates[0] ?? name;
}

/** A component from a jar. By convention the plugin passes over those whose type ends in `Base`. */
function generatedElsewhere(workspace: Workspace, build: Build, className: string): Component | undefined {
  const described = describedComponent(workspace, build, className);
  return described?.metadata.type.endsWith('Base') ? undefined : described;
}

function describeClass(workspace: Workspace, build: Build, className: string): KnownClass {
  const isFrameworkBase = FRAMEWORK_BASE.test(className);
  const own = generatedComponent(workspace, build, className);
  const path = own ? own.handWrittenPath : findClassSource(workspace, build.pom.path, className);
  const declaration = isFrameworkBase ? undefined : declarationIn(workspace, path, className);
  const body = declaration?.child('body');
  if (declaration?.parent && !own) {
    const written = superclassOf(declaration);
    const superclass = written && resolve(workspace, build, declaration.parent, rawTypeName(written));
    return { origin: 'source', isFrameworkBase, body, superclass };
  }
  const component = own ?? (isFrameworkBase ? undefined : generatedElsewhere(workspace, build, className));
  if (!component) return { origin: 'unseen', isFrameworkBase };
  const known = { isFrameworkBase, component, superclass: component.superclass, isFromJar: !own };
  if (body) return { ...known, origin: 'hand-written', body };
  return { ...known, origin: 'generated', body: own && legacyClassAt(workspace, own.templatePath, own.name)?.body };
}

/** A class and its superclasses, nearest first. Each is read only when it is reached. */
export function* superclassChain(workspace: Workspace, build: Build, className: string): Generator<KnownClass> {
  const names = new Set([className]);
  for (const name of names) {
    const known = describeClass(workspace, build, name);
    yield known;
    if (known.superclass) names.add(known.superclass);
  }
}

/** The declarations of the interfaces that a file names, and of those that they extend, where their source is at hand. */
export function interfaceDeclarations(workspace: Workspace, build: Build, root: JavaNode, names: readonly string[]): JavaNode[] {
  const fullNames = new Set(names.map((name) => resolve(workspace, build, root, name.replace(/<.*/s, ''))));
  const declarations: JavaNode[] = [];
  for (const fullName of fullNames) {
    const declaration = declarationIn(workspace, findClassSource(workspace, build.pom.path, fullName), fullName);
    if (!declaration?.parent) continue;
    declarations.push(declaration);
    for (const parent of interfacesOf(declaration))
      fullNames.add(resolve(workspace, build, declaration.parent, rawTypeName(parent)));
  }
  return declarations;
}
