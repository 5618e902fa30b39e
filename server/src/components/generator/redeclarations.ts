import type { Workspace } from '../../workspace/workspace';
import { hasModifier, mainClassOf, membersOf, signatureOf as writtenSignature } from '../java/declarations';
import { loadJavaParser, readJava } from '../java/parser';
import { type Member, type Problem, signatureOf } from './model';
import type { Output } from './output';
import type { Template } from './template';

/** A name that follows a type or modifier, with any parameters. */
const DECLARATION = /[\w$>\]]\s+([\w$]+)\s*(?:\(([^()]*)\)|[(=;,])/g;

function mayDeclare(member: Member, parameters: string | undefined): boolean {
  if (parameters === undefined) return true;
  const types = member.parameters.map(({ type }) => type.replace(/[<[].*/s, ''));
  return (
    member.kind !== 'field' && (types.length > 0 ? types.every((type) => parameters.includes(type)) : parameters.trim() === '')
  );
}

/** The body without comments, literals and whatever is in braces, which leaves the declarations of its members. */
function outlineOf({ body }: Template): string {
  let depth = 0;
  const pieces = /\/\/.*|\/\*[^]*?(?:\*\/|$)|"(?:[^"\\\n]|\\.)*"?|'(?:[^'\\\n]|\\.)*'?|[^{}"'/]+|[^]/g;
  return body
    .map(({ text }) => text)
    .join('\n')
    .replace(pieces, (piece) => {
      if (piece === '{') depth++;
      if (piece === '}') depth--;
      return depth > 0 || /^(["']|\/.)/.test(piece) ? ' ' : piece;
    });
}

/** Loading the Java parser would slow every run down, so the text has to raise a suspicion first. */
function looksSuspect({ generated }: Output, template: Template): boolean {
  const code = outlineOf(template);
  const names = new Set(generated.members.map(({ name }) => name));
  const repeatsMember = [...code.matchAll(DECLARATION)].some(
    ([, name = '', parameters]) =>
      names.has(name) && generated.members.some((member) => member.name === name && mayDeclare(member, parameters)),
  );
  return repeatsMember || (!generated.modifiers.includes('abstract') && /\babstract\b[^(){};]{1,200}\(/.test(code));
}

/** The members of a template that should have been marked: those that are generated too, and abstract ones. */
export async function unmarkedStubs(workspace: Workspace, output: Output): Promise<Problem[]> {
  const { template, generated } = output;
  if (!template || !looksSuspect(output, template)) return [];
  await loadJavaParser();
  const { file } = template;
  const oldName = `${generated.name}Template`;
  const tree = readJava(workspace, file.path);
  const keptLines = new Set(template.body.map(({ line }) => line));
  const signatures = new Set(generated.members.map(signatureOf));
  return membersOf(tree && mainClassOf(tree.root, oldName)?.child('body')).flatMap((member): Problem | [] => {
    if (member.kind === 'type' || !keptLines.has(file.positionAt(member.nameNode.start).line)) return [];
    const signature = writtenSignature(member).replaceAll(oldName, () => generated.name);
    const isStray = hasModifier(member.node, 'abstract') && !generated.modifiers.includes('abstract');
    const cause = signatures.has(signature) ? 'is generated too' : isStray && `is abstract and ${generated.name} is not`;
    const message = `${signature} ${cause}. Remove it, or start its lines with /**/.`;
    return cause ? { effect: 'no-compile', message, location: { path: file.path, ...member.nameNode.span } } : [];
  });
}
