import type { Span } from '../../workspace/files/text-file';
import type { Component } from '../metadata/components';
import { isMethodBinding } from './java-types';
import { commentText } from './literals';
import type { GeneratedClass, Member } from './model';
import type { Template } from './template';

const INDENT = '  ';

export interface RenderedClass {
  text: string;
  /** The name of the class in its declaration. */
  nameSpan: Span;
  /** The name of each member in its declaration. */
  memberSpans: Map<Member, Span>;
  /** The line, from zero, that holds the first line of the template's body. The others follow without a break. */
  bodyLine: number;
}

class Lines {
  text = '';
  count = 0;

  add(...lines: string[]): void {
    for (const line of lines) this.text += `${line}\n`;
    this.count += lines.join('\n').split('\n').length;
  }

  /** Adds a line and says where `name` is in it. */
  addNamed(before: string, name: string, after: string): Span {
    const start = this.text.length + before.length;
    this.add(before + name + after);
    return { start, end: start + name.length };
  }
}

function javadoc(indent: string, paragraphs: (string | undefined)[], deprecated: string | undefined): string[] {
  const text = paragraphs.filter(Boolean).join('\n<p>\n') + (deprecated === undefined ? '' : `\n@deprecated ${deprecated}`);
  const lines = commentText(text)
    .split(/\r\n?|\n/)
    .map((line) => line.trim());
  if (lines.length === 1) return [`${indent}/** ${lines[0]} */`];
  return [`${indent}/**`, ...lines.map((line) => `${indent} * ${line}`.trimEnd()), `${indent} */`];
}

function commentOf({ kind, summary, origin }: Member, { build }: Component): string[] {
  if (kind !== 'method' || origin.kind === 'component') return javadoc(INDENT, [summary], undefined);
  if (origin.kind !== 'property') return javadoc(INDENT, [summary, origin.metadata.description], undefined);
  const { description, isRequired, deprecated } = origin.metadata;
  const isOutdated = build.isJsf12OrLater && isMethodBinding(origin.metadata);
  return javadoc(
    INDENT,
    [summary, description, isRequired ? 'The property is required.' : undefined],
    deprecated ?? (isOutdated ? 'JSF 1.2 replaced MethodBinding.' : undefined),
  );
}

/** A member's declaration without annotations, value or body, in three parts around its name. */
export function declarationParts({
  kind,
  visibility,
  isStatic,
  isFinal,
  type,
  name,
  parameters,
}: Member): [string, string, string] {
  const words = [visibility !== 'package' && visibility, isStatic && 'static', isFinal && 'final', type].filter(Boolean);
  const list = kind === 'field' ? '' : `(${parameters.map((parameter) => `${parameter.type} ${parameter.name}`).join(', ')})`;
  return [words.map((word) => `${word} `).join(''), name, list];
}

function addMember(lines: Lines, member: Member, component: Component): Span {
  const [before, name, after] = member.kind === 'initializer' ? ['', 'static', ''] : declarationParts(member);
  const comment = member.summary ? commentOf(member, component) : [];
  lines.add('', ...comment, ...member.annotations.map((annotation) => INDENT + annotation));
  if (member.kind === 'field')
    return lines.addNamed(INDENT + before, name, member.value === undefined ? ';' : ` =\n${INDENT}${INDENT}${member.value};`);
  const span = lines.addNamed(INDENT + before, name, after);
  lines.add(`${INDENT}{`, member.body.map((line) => INDENT + INDENT + line).join('\n'), `${INDENT}}`);
  return span;
}

function addHeader(lines: Lines, generated: GeneratedClass, { metadata }: Component): Span {
  const { packageName, imports, modifiers, name, superclass, interfaces } = generated;
  lines.add(`package ${packageName};`, '', ...imports.map((imported) => `import ${imported};`), '');
  const summary = `Generated for the component type ${metadata.type}.`;
  lines.add(javadoc('', [summary, metadata.longDescription ?? metadata.description], metadata.deprecated).join('\n'));
  if (generated.isDeprecated) lines.add('@Deprecated');
  const span = lines.addNamed(`${modifiers.join(' ')} class `, name, ` extends ${superclass}`);
  if (interfaces.length > 0)
    lines.add(`${INDENT}implements ${interfaces.join(`,\n${INDENT}${' '.repeat('implements '.length)}`)}`);
  lines.add('{');
  return span;
}

export function renderClass(
  generated: GeneratedClass,
  component: Component,
  template?: Template,
  license?: string,
): RenderedClass {
  const lines = new Lines();
  lines.add(
    `// Generated from the component's metadata${template ? ' and template' : ''}. An edit to this file is lost in the next build.`,
    '',
  );
  if (license) lines.add(license.replace(/\r\n?/g, '\n').trimEnd());
  const nameSpan = addHeader(lines, generated, component);
  const memberSpans = new Map<Member, Span>();
  let bodyLine = 0;
  for (const [index, member] of generated.members.entries()) {
    if (index === generated.bodyIndex && template) {
      lines.add('', `${INDENT}// Start of the template's body.`);
      bodyLine = lines.count;
      for (const { text } of template.body) lines.add(text);
      lines.add(`${INDENT}// End of the template's body.`);
    }
    memberSpans.set(member, addMember(lines, member, component));
  }
  lines.add('}');
  return { text: lines.text, nameSpan, memberSpans, bodyLine };
}
