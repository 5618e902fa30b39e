import type { Action, TextEdit } from '../../../workspace/analysis/change';
import type { Span, TextFile } from '../../../workspace/files/text-file';

export function fix(title: string, { path }: TextFile, ...edits: TextEdit[]): Action {
  return { title, isPreferred: true, changes: [{ kind: 'edit', path, edits }] };
}

export function replacing({ start, end }: Span, text: string): TextEdit {
  return { start, end, text };
}

export function inserting(offset: number, text: string): TextEdit {
  return { start: offset, end: offset, text };
}

/** For `Finding.fixes`: puts the suggestion, if there is one, in place of the span. */
export function changeTo(file: TextFile, span: Span, suggestion: string | undefined): () => Action[] {
  return () => (suggestion === undefined ? [] : [fix(`Change to "${suggestion}"`, file, replacing(span, suggestion))]);
}

export function textAt({ text }: TextFile, { start, end }: Span): string {
  return text.slice(start, end);
}

export function indentationAt(file: TextFile, offset: number): string {
  return /^[ \t]*/.exec(file.lineText(file.positionAt(offset).line))?.[0] ?? '';
}

/** Takes the lines along if nothing else stands on them. */
export function removing(file: TextFile, span: Span): TextEdit {
  const lastLine = file.positionAt(span.end).line;
  const { start } = file.lineSpan(file.positionAt(span.start).line);
  const { start: end } = file.lineSpan(lastLine + 1);
  const isAlone = (file.text.slice(start, span.start) + file.text.slice(span.end, end)).trim() === '';
  return replacing(isAlone ? { start, end } : span, '');
}

/** Removes one item of a comma list that has others, with its comma. */
export function removingItem(items: readonly Span[], item: Span): TextEdit {
  const index = items.indexOf(item);
  const [previous, next] = [items[index - 1], items[index + 1]];
  return replacing(previous ? { start: previous.end, end: item.end } : { start: item.start, end: next?.start ?? item.end }, '');
}

/** A byte-order mark and an encoding are no part of the text, so no edit can change them. */
export function chooseEncoding(): Action[] {
  return [{ title: 'Save with another encoding…', command: { id: 'workbench.action.editor.changeEncoding', arguments: [] } }];
}
