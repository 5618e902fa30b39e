import type { SkinDocument } from '../merging/document';
import { MergedSheet } from '../merging/merged-sheet';
import type { Block } from '../parsing/syntax';
import { groupBy } from '../text/collections';
import { type ClassMap, compressedClasses } from './class-map';
import { type CssRule, cssRules } from './css-rules';
import { namespacesOf } from './selector-words';
import { cssSelectors } from './selectors';

export interface WritingOptions {
  isCompressed: boolean;
  /** Empty for the root context; otherwise it starts with `/` and does not end with one. */
  contextPath: string;
}

export const IE_SELECTOR_LIMIT = 4094;

type Rewrite = (selector: string) => string[];

/** Writes the sheets of one document. Keep it for one run: it remembers each selector that it has rewritten. */
export class SheetWriter {
  private readonly rewriters = new Map<string, Rewrite>();

  constructor(
    private readonly document: SkinDocument,
    private readonly options: WritingOptions,
  ) {}

  /**
   * The rules of each file of a sheet, with CSS selectors. There are several files only for Internet Explorer.
   * `blocks` are in merge order. Throws a `RequestFailure` where the engine throws.
   */
  files(blocks: readonly Block[], isForIe: boolean): CssRule[][] {
    const base = { contextPath: this.options.contextPath, styleSheetName: this.document.chain.styleSheetName ?? '' };
    const rewrite = this.rewriterFor(namespacesOf(blocks));
    const rules = cssRules(new MergedSheet(blocks), base);
    for (const rule of rules) rule.selectors = rule.selectors.flatMap(rewrite);
    return isForIe ? splitForIe(rules) : [rules];
  }

  /** The sheets so far differ in their namespaces, which a running server takes from its first request alone. */
  get dependsOnFirstRequest(): boolean {
    return this.rewriters.size > 1;
  }

  /** Without the engine's date and count comments, so that equal input gives equal bytes. */
  text(rules: readonly CssRule[]): string {
    const lineEnd = this.options.isCompressed ? '' : '\n';
    let text = '';
    for (const [clientRule, members] of groupBy(rules, (rule) => rule.clientRule)) {
      if (clientRule) text += `${clientRule} {${lineEnd}`;
      for (const { selectors, declarations } of members)
        text += `${selectors.join(',')} {${declarations.map(([name, value]) => `${name}:${value}`).join(';')}}${lineEnd}`;
      if (clientRule) text += `}${lineEnd}`;
    }
    return text;
  }

  private rewriterFor(namespaces: string[]): Rewrite {
    const known = this.rewriters.get(namespaces.join(' '));
    if (known) return known;
    const classes: ClassMap | undefined = this.options.isCompressed
      ? compressedClasses(this.document.blocks, namespaces)
      : undefined;
    const rewritten = new Map<string, string[]>();
    const rewrite: Rewrite = (selector) => {
      let result = rewritten.get(selector);
      if (!result) rewritten.set(selector, (result = cssSelectors(selector, namespaces, classes)));
      return result;
    };
    this.rewriters.set(namespaces.join(' '), rewrite);
    return rewrite;
  }
}

/** The whole text that one request gets, for people to read. Throws a `RequestFailure` where the engine throws. */
export function sheetText(document: SkinDocument, blocks: readonly Block[], options: WritingOptions): string {
  const writer = new SheetWriter(document, options);
  return writer.text(writer.files(blocks, false).flat());
}

export function countSelectors(rules: readonly CssRule[]): number {
  return rules.reduce((sum, { selectors }) => sum + selectors.length, 0);
}

/** The plain rule that does not fit is lost. A client rule that does not fit moves to the next file, as far as that holds it. */
function splitForIe(rules: readonly CssRule[]): CssRule[][] {
  let file: CssRule[] = [];
  const files = [file];
  let room = IE_SELECTOR_LIMIT;
  const nextFile = (): void => {
    files.push((file = []));
    room = IE_SELECTOR_LIMIT;
  };
  const add = (rule: CssRule): boolean => {
    if (rule.selectors.length > room) return false;
    room -= rule.selectors.length;
    file.push(rule);
    return true;
  };
  for (const [clientRule, members] of groupBy(rules, (rule) => rule.clientRule)) {
    if (!clientRule) {
      for (const rule of members) if (!add(rule)) nextFile();
      continue;
    }
    if (countSelectors(members) > room) nextFile();
    // The engine does not count what it wrote of a client rule that is too large for any file.
    if (!members.every(add)) room = IE_SELECTOR_LIMIT;
  }
  return files;
}
