import type { TextFile } from '../files/text-file';
import { indentationAt, inserting } from '../text/edits';
import type { TextEdit } from './change';
import type { Diagnostic } from './diagnostic';

const SILENCER =
  /(?:\/\*|\/\/|<[!%]--)\s*trinidad-ignore\s+([a-z][a-z0-9-]*(?:\s*,\s*[a-z][a-z0-9-]*)*)/;

const ATTRIBUTE_VALUE = /"[^"]*"?|'[^']*'?/g;
/** Not so in Facelets, where a comment becomes a component and may take a cell of a grid. */
const DROPS_XML_COMMENTS = /\.(xml|jspx|tagx)$/;

/** Per file, since a minified one asks about the same long line again and again. */
const silencers = new WeakMap<TextFile, Map<number, Silencer | undefined>>();

interface Silencer {
  codes: string[];
  /** The offset after the last code. */
  end: number;
  standsAlone: boolean;
}

function readSilencer(file: TextFile, line: number): Silencer | undefined {
  const text = file.lineText(line);
  const match = SILENCER.exec(text);
  if (!match) return undefined;
  // The dashes of `-->` are no part of the last code.
  const codes = (match[1] ?? '').split(',').map((code) => code.trim().replace(/-+$/, ''));
  const end = file.lineSpan(line).start + match.index + match[0].replace(/-+$/, '').length;
  return { codes, end, standsAlone: text.slice(0, match.index).trim() === '' };
}

function silencerOn(file: TextFile, line: number): Silencer | undefined {
  const byLine = silencers.get(file) ?? new Map<number, Silencer | undefined>();
  silencers.set(file, byLine);
  if (!byLine.has(line)) byLine.set(line, readSilencer(file, line));
  return byLine.get(line);
}

function isCss({ path }: TextFile): boolean {
  return /\.css$/i.test(path);
}

/** A comment inside a list of selectors would become part of one. */
function continuesList(file: TextFile, line: number): boolean {
  return file
    .lineText(line - 1)
    .trimEnd()
    .endsWith(',');
}

function continuesTag(file: TextFile, line: number): boolean {
  const before = file.text.slice(0, file.lineSpan(line).start);
  const lastTag = before.slice(Math.max(0, before.lastIndexOf('<')));
  return /^<\w/.test(lastTag) && !lastTag.replace(ATTRIBUTE_VALUE, '').includes('>');
}

/** Lines with no place for a comment between them count as one. */
function firstLineOfUnit(file: TextFile, line: number): number {
  if (file.path.endsWith('.java')) return line;
  const continues = isCss(file) ? continuesList : continuesTag;
  let first = line;
  while (first > 0 && continues(file, first)) first--;
  return first;
}

/** A `trinidad-ignore code` comment covers its own line and, if it stands alone, the next one. */
export function silencersOf(file: TextFile, line: number): Silencer[] {
  const first = firstLineOfUnit(file, line);
  const above = first > 0 ? silencerOn(file, first - 1) : undefined;
  return [silencerOn(file, line), above?.standsAlone ? above : undefined].filter(
    (silencer) => silencer !== undefined,
  );
}

export function isSilenced(file: TextFile, { span, code }: Diagnostic): boolean {
  const { line } = file.positionAt(span.start);
  return silencersOf(file, line).some(({ codes }) => codes.includes(code));
}

/** Undefined where a comment on a line of its own would be no comment, or would be an error. */
function commentFor(file: TextFile, line: number, words: string): string | undefined {
  const { path, text } = file;
  if (isCss(file)) return `/* ${words} */`;
  if (path.endsWith('.java')) return `// ${words}`;
  const { start } = file.lineSpan(line);
  const isOpen = (opening: string, closing: string): boolean =>
    text.slice(0, start).lastIndexOf(opening) > text.slice(0, start).lastIndexOf(closing);
  const isInMarkup = isOpen('<', '>') || isOpen('<!--', '-->') || isOpen('<![CDATA[', ']]>');
  const isDeclaration = text.startsWith('<?xml', start);
  const isHarmless = DROPS_XML_COMMENTS.test(path) && !isInMarkup && !isDeclaration;
  return isHarmless ? `<!-- ${words} -->` : undefined;
}

/** The ways to silence a diagnostic with a comment, the best first. */
export function silencingEdits(file: TextFile, { span, code }: Diagnostic): TextEdit[] {
  const { line } = file.positionAt(span.start);
  const [existing] = silencersOf(file, line);
  if (existing) return [inserting(existing.end, `, ${code}`)];
  const first = firstLineOfUnit(file, line);
  const comment = commentFor(file, first, `trinidad-ignore ${code}`);
  if (comment === undefined) return [];
  const { start } = file.lineSpan(first);
  return [
    inserting(start, indentationAt(file, start) + comment + file.lineEndAt(start)),
    inserting(file.lineSpan(line).end, ` ${comment}`),
  ];
}
