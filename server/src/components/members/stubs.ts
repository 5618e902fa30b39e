import type { Workspace } from '../../workspace/workspace';
import { outputOf } from '../generator/output';
import { type JavaMember, mainClassOf, membersOf, signatureOf } from '../java/declarations';
import { readJava } from '../java/parser';
import type { Component } from '../metadata/components';
import { type KnownMember, lineageOf } from './lineage';

/** A declaration on a marked line. It is there for the IDE, and the build drops it. */
export interface Stub {
  declaration: JavaMember;
  /** Counted from zero. */
  line: number;
  /** The member of the flattened class, own or inherited, that has the same signature. */
  match: KnownMember | undefined;
}

function identityOf(member: JavaMember | KnownMember): string {
  return `${member.kind} ${signatureOf(member.kind === 'constructor' ? { ...member, name: '' } : member)}`;
}

/** The stubs among the members of a component's template. Needs `loadJavaParser`. */
export function stubsOf(workspace: Workspace, component: Component): Stub[] {
  const { template } = outputOf(workspace, component);
  const tree = template?.markedLines.length ? readJava(workspace, template.file.path) : undefined;
  if (!template || !tree) return [];
  const markedLines = new Set(template.markedLines.map(({ line }) => line));
  const nearest = new Map(
    lineageOf(workspace, component)
      .members.map((member) => [identityOf(member), member] as const)
      .reverse(),
  );
  return membersOf(mainClassOf(tree.root, `${component.name}Template`)?.child('body')).flatMap((declaration) => {
    const { line } = tree.file.positionAt(declaration.nameNode.start);
    return markedLines.has(line) ? { declaration, line, match: nearest.get(identityOf(declaration)) } : [];
  });
}
