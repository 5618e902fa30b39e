import { sameItems } from '../../workspace/collections';
import { listIfReadable } from '../../workspace/file-index';
import { directoryOf, joinPath, nameOf } from '../../workspace/files/paths';
import { defineQuery } from '../../workspace/query';
import type { Workspace } from '../../workspace/workspace';
import { type ChainEntry, skinChain } from './chain';
import type { SkinReference } from './definition';
import { withImports } from './imports';

/** The files behind registered skin files, each once and after what it imports. */
export function filesOfEntries(workspace: Workspace, entries: readonly ChainEntry[]): string[] {
  const files = entries.flatMap(({ path }) =>
    path === undefined ? [] : [...withImports(workspace, path).slice(1), path],
  );
  return [...new Set(files)];
}

/** Parents first. */
export const filesOfSkin = defineQuery(
  (workspace, application: string, id: string): string[] =>
    filesOfEntries(workspace, skinChain(workspace, application, id).entries),
  sameItems,
);

/** The last registered skin file of the skin that is the file or imports it. */
export function entryHolding(
  workspace: Workspace,
  { application, id }: SkinReference,
  file: string,
): ChainEntry | undefined {
  const { entries } = skinChain(workspace, application, id);
  return entries.findLast(
    ({ path }) => path !== undefined && withImports(workspace, path).includes(file),
  );
}

const PREPROCESSOR_FOLDER = /^_?(scss|sass|less)$/i;

/** Whether a Sass or Less source has its name, beside it or in a folder such as `../scss`. */
export function hasPreprocessorSource(workspace: Workspace, path: string): boolean {
  const folder = directoryOf(path);
  const nearby = [folder, directoryOf(folder)].flatMap((parent) =>
    listIfReadable(workspace, parent)
      .filter(({ name }) => PREPROCESSOR_FOLDER.test(name))
      .map(({ name }) => joinPath(parent, name)),
  );
  const stem = nameOf(path).replace(/\.css$/i, '');
  return [folder, ...nearby].some((each) =>
    ['.scss', '.sass', '.less'].some((ending) => workspace.isFile(joinPath(each, stem + ending))),
  );
}
