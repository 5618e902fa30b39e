import type { Location } from '../../workspace/files/text-file';
import { LIMITS } from '../../workspace/limits';
import { defineQuery } from '../../workspace/query';
import type { Workspace } from '../../workspace/workspace';
import { type Build, findBuild } from '../build/builds';
import { wholeClass } from '../generator/class-model';
import type { Member } from '../generator/model';
import { type Output, outputOf } from '../generator/output';
import { findClassSource, possibleFullNames } from '../java/class-sources';
import {
  erasedType,
  hasModifier,
  type JavaMember,
  mainClassOf,
  membersOf,
  rawTypeName,
  superclassOf,
} from '../java/declarations';
import { type JavaTree, readJava } from '../java/parser';
import type { Component } from '../metadata/components';
import { simpleNameOf } from '../metadata/names';
import { describedComponent, generatedComponent } from './component-lookup';

export interface GeneratedSource {
  member: Member;
  component: Component;
  /** Undefined if no module at hand generates the class, as for a superclass from a jar. */
  output: Output | undefined;
}

/** A member of a component's class or of one of its superclasses. */
export interface KnownMember extends Pick<JavaMember, 'kind' | 'name' | 'parameterTypes'> {
  /** The full name of the class. `Foo` stands for `PartialFoo` too. */
  owner: string;
  isPrivate: boolean;
  /** Its name in the source; for a generated member, its metadata. */
  location: Location;
  generated?: GeneratedSource;
  isInTemplate?: boolean;
}

export interface Lineage {
  /** Nearest class first. Within a class, hand-written members come before generated ones. */
  members: KnownMember[];
  /** The nearest superclass whose source cannot be seen. It may have any member. */
  unseenClass: string | undefined;
}

interface Layer {
  members: KnownMember[];
  superclass: string | undefined;
  isUnseen?: boolean;
}

function generatedMembers(component: Component, members: readonly Member[], output?: Output): KnownMember[] {
  // With an unknown supertype the style is a guess. Only the accessors are the same in both.
  const isStyleKnown = (component.ancestors.at(-1) ?? component.metadata).supertype === undefined;
  return members.flatMap((member): KnownMember | [] => {
    const { kind, name, parameters, visibility, origin } = member;
    if (kind === 'initializer' || !(isStyleKnown || (kind === 'method' && origin.kind !== 'component'))) return [];
    return {
      kind,
      name,
      parameterTypes: parameters.map(({ type }) => erasedType(type)),
      owner: component.fullName,
      isPrivate: visibility === 'private',
      location: origin.metadata.location,
      generated: { member, component, output },
    };
  });
}

function writtenMembers(tree: JavaTree, owner: string): KnownMember[] {
  return membersOf(mainClassOf(tree.root, simpleNameOf(owner))?.child('body')).map(
    ({ kind, name, parameterTypes, node, nameNode }) => ({
      kind,
      name,
      parameterTypes,
      owner,
      isPrivate: hasModifier(node, 'private'),
      location: { path: tree.file.path, ...nameNode.span },
    }),
  );
}

function ownCodeOf(workspace: Workspace, { component, template, isPartial }: Output): KnownMember[] {
  const tree = readJava(workspace, isPartial ? component.handWrittenPath : component.templatePath);
  const members = tree ? writtenMembers(tree, component.fullName) : [];
  if (!template) return members;
  const keptLines = new Set(template.body.map(({ line }) => line));
  return members
    .filter(({ location }) => keptLines.has(template.file.positionAt(location.start).line))
    .map((member) => ({ ...member, isInTemplate: true }));
}

function layerOfSource(workspace: Workspace, build: Build, className: string): Layer | undefined {
  const path = findClassSource(workspace, build.pom.path, className);
  const tree = path === undefined ? undefined : readJava(workspace, path);
  if (!tree) return undefined;
  const declaration = mainClassOf(tree.root, simpleNameOf(className));
  const parent = declaration && superclassOf(declaration);
  const candidates = parent ? possibleFullNames(tree.root, rawTypeName(parent)) : [];
  const isKnown = (name: string): unknown =>
    findClassSource(workspace, build.pom.path, name) ?? describedComponent(workspace, build, name);
  return { members: writtenMembers(tree, className), superclass: candidates.find(isKnown) ?? candidates[0] };
}

/** A class from a jar. One whose type ends in `Base` is hand-written there, and only its accessors follow the metadata. */
function layerOfMetadata(workspace: Workspace, build: Build, className: string): Layer {
  const component = describedComponent(workspace, build, className);
  if (!component) return { members: [], superclass: undefined, isUnseen: true };
  const isHandWritten = /^javax|Base$/.test(component.metadata.type);
  const members = wholeClass(component).members.filter(
    ({ kind, origin }) => !isHandWritten || (kind === 'method' && origin.kind === 'property'),
  );
  const isRoot = component.ancestors.length === 0 && component.metadata.superclass === undefined;
  return { members: generatedMembers(component, members), superclass: isRoot ? undefined : component.superclass, isUnseen: true };
}

const layerOf = defineQuery((workspace, pomPath: string, buildId: string, className: string): Layer | undefined => {
  const build = findBuild(workspace, pomPath, buildId);
  if (!build) return undefined;
  const component = generatedComponent(workspace, build, className);
  if (!component) return layerOfSource(workspace, build, className) ?? layerOfMetadata(workspace, build, className);
  const output = outputOf(workspace, component);
  const members = [...ownCodeOf(workspace, output), ...generatedMembers(component, output.generated.members, output)];
  return { members, superclass: component.superclass };
});

/** What a component's class declares and inherits from classes. Needs `loadJavaParser`. */
export function lineageOf(workspace: Workspace, { build, fullName }: Component): Lineage {
  const lineage: Lineage = { members: [], unseenClass: undefined };
  const classNames = new Set([fullName]);
  for (const className of classNames) {
    const layer = layerOf(workspace, build.pom.path, build.id, className);
    const isOwn = className === fullName;
    lineage.members.push(
      ...(layer?.members ?? []).filter(({ kind, isPrivate }) => isOwn || !(isPrivate || kind === 'constructor')),
    );
    if (layer?.isUnseen) lineage.unseenClass ??= className;
    if (layer?.superclass && classNames.size < LIMITS.nestingDepth) classNames.add(layer.superclass);
  }
  return lineage;
}
