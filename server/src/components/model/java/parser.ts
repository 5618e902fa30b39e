import type { Parser, TreeCursor } from '@vscode/tree-sitter-wasm';
import { type Span, TextFile } from '../../../workspace/files/text-file';
import { InputError } from '../../../workspace/input-error';
import { packageFile } from '../../../workspace/installation';
import { inMegabytes } from '../../../workspace/limits';
import { defineQuery } from '../../../workspace/query';
import { JAVA_COMMENT } from './comments';
import { JavaNode } from './node';
import { translateEscapes } from './unicode-escapes';

export interface JavaTree {
  file: TextFile;
  root: JavaNode;
  comments: Span[];
  /** Where the text is not Java. The tree then holds what could be recognised. */
  errors: Span[];
}

// WebAssembly memory is never given back, so Java has a lower limit than other files.
const MOST_CHARACTERS = 2 * 1024 * 1024;
// Each `+` of a long concatenation and each `else if` is one level.
const DEEPEST_NESTING = 2000;
const COMMENT_OR_BRACE = new RegExp(`${JAVA_COMMENT.source}|\\{`, 'g');

// Each step of the cursor crosses into WebAssembly, so it does not enter what has no structure of
// interest.
const LEAVES = new Set([
  'identifier',
  'type_identifier',
  'string_literal',
  'integral_type',
  'void_type',
]);

function isLeaf({ type, parent }: JavaNode): boolean {
  return (
    LEAVES.has(type) || (parent?.type === 'import_declaration' && type === 'scoped_identifier')
  );
}

let parser: Parser | undefined;
let loading: Promise<void> | undefined;

/** Await this before `parseJava` or any query that uses it. Only the first call costs anything. */
export function loadJavaParser(): Promise<void> {
  return (loading ??= (async () => {
    const library = (await import('@vscode/tree-sitter-wasm')).default;
    await library.Parser.init({ locateFile: () => packageFile('dist/tree-sitter.wasm') });
    parser = new library.Parser().setLanguage(
      await library.Language.load(packageFile('dist/tree-sitter-java.wasm')),
    );
  })());
}

/** Copies the tree out of WebAssembly memory, so that callers have nothing to free. */
function copyTree(
  cursor: TreeCursor,
  file: TextFile,
  hasErrors: boolean,
  originalOffset: (offset: number) => number,
): JavaTree {
  const root = new JavaNode('program', 0, file.text.length, undefined, undefined, file.text);
  const tree: JavaTree = { file, root, comments: [], errors: [] };
  const spanAtCursor = (): Span => ({
    start: originalOffset(cursor.startIndex),
    end: originalOffset(cursor.endIndex),
  });
  /** The children so far of all open nodes. An array that grows by itself keeps room to spare. */
  const copied: JavaNode[] = [];
  const copy = (parent: JavaNode): JavaNode | undefined => {
    if (hasErrors && cursor.nodeIsMissing) tree.errors.push(spanAtCursor());
    if (!cursor.nodeIsNamed && parent.type !== 'modifiers') return undefined;
    const { nodeType, currentFieldName } = cursor;
    const { start, end } = spanAtCursor();
    if (nodeType.endsWith('_comment')) {
      tree.comments.push({ start, end });
      return undefined;
    }
    const node = new JavaNode(
      nodeType,
      start,
      end,
      currentFieldName ?? undefined,
      parent,
      file.text,
    );
    if (nodeType === 'ERROR') tree.errors.push(node.span);
    copied.push(node);
    return node;
  };

  const open = cursor.gotoFirstChild() ? [{ node: root, firstChild: 0 }] : [];
  for (let parent = open.at(-1); parent; parent = open.at(-1)) {
    const node = copy(parent.node);
    if (node && !isLeaf(node) && cursor.gotoFirstChild()) {
      if (open.push({ node, firstChild: copied.length }) > DEEPEST_NESTING)
        throw new InputError(
          file.path,
          `its Java nests deeper than the limit of ${DEEPEST_NESTING}`,
        );
      continue;
    }
    // Climbs out of each node that has no further child.
    while (!cursor.gotoNextSibling()) {
      const done = open.pop();
      if (!done) break;
      done.node.children = copied.splice(done.firstChild);
      cursor.gotoParent();
    }
  }
  if (hasErrors && tree.errors.length === 0) tree.errors.push(root.span);
  return tree;
}

/** Any text gives a tree. Throws an `InputError` only past the limits on size and nesting. */
export function parseJava(file: TextFile): JavaTree {
  if (file.text.length > MOST_CHARACTERS)
    throw new InputError(
      file.path,
      `it is past the limit of ${inMegabytes(MOST_CHARACTERS)} for Java files`,
    );
  const { text, originalOffset } = translateEscapes(file.text);
  // The grammar stops at NUL and does not know that a lone CR ends a line.
  const tree = parser?.parse(text.replaceAll('\0', ' ').replace(/\r(?!\n)/g, '\n'));
  if (!tree) throw new Error('The Java parser has not been loaded.');
  const cursor = tree.walk();
  try {
    return copyTree(cursor, file, tree.rootNode.hasError, originalOffset);
  } finally {
    cursor.delete();
    tree.delete();
  }
}

export const readJava = defineQuery((workspace, path: string): JavaTree | undefined => {
  const file = workspace.read(path);
  return file && parseJava(file);
});

/**
 * The file up to its first brace, and so its first class with an empty body. Undefined unless that
 * much is Java, which it is not if the brace is an annotation's.
 */
export const readJavaHead = defineQuery((workspace, path: string): JavaNode | undefined => {
  const text = workspace.read(path)?.text ?? '';
  for (const { 0: piece, index } of text.matchAll(COMMENT_OR_BRACE)) {
    if (piece !== '{') continue;
    const { root, errors } = parseJava(new TextFile(path, `${text.slice(0, index)}{}`));
    return errors.length === 0 ? root : undefined;
  }
  return undefined;
});
