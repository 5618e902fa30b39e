import { directoryOf, isWithin, relativePath } from '../workspace/files/paths';
import type { Workspace } from '../workspace/workspace';

/** A path for people: from the name of its workspace folder down. */
export function pathInWorkspace(workspace: Workspace, path: string): string {
  const root = workspace.roots.find((folder) => isWithin(folder, path));
  if (root === undefined) return path;
  const needsFolderName = workspace.roots.length > 1 || root === path;
  return relativePath(needsFolderName ? directoryOf(root) : root, path);
}

/**
 * Of a path for people, the outermost folder that holds none of the others. A narrow view cuts off
 * the end of a path, and the very end is `public_html` for all.
 */
export function distinctName(path: string, all: readonly string[]): string {
  const others = all.filter((other) => other !== path);
  const names = path.split('/');
  const isDistinct = (_name: string, index: number): boolean =>
    !others.some((other) => isWithin(names.slice(0, index + 1).join('/'), other));
  return names.find(isDistinct) || path;
}
