import { joinPath } from '../../../workspace/files/paths';
import type { Workspace } from '../../../workspace/workspace';
import { closest } from './spelling';

/** The name of an existing file below `folder` that differs from `name` by slips in its segments, or by its ending. */
export function similarFile(workspace: Workspace, folder: string, name: string): string | undefined {
  const segments: string[] = [];
  for (const written of name.split(/[/\\]/)) {
    const directory = joinPath(folder, ...segments);
    const names = ['', '.', '..', ...workspace.list(directory).map((entry) => entry.name)];
    const found =
      [written, `${written.replace(/\.\w+$/, '')}.css`].find((option) => names.includes(option)) ??
      closest(written, names.slice(3));
    if (found === undefined) return undefined;
    segments.push(found);
  }
  const similar = segments.join('/');
  return similar !== name && similar.endsWith('.css') && workspace.isFile(joinPath(folder, similar)) ? similar : undefined;
}

/** Whether a build makes the file from a Sass or Less source beside it. */
export function hasPreprocessorSource(workspace: Workspace, path: string): boolean {
  return path.endsWith('.css') && ['.scss', '.sass', '.less'].some((ending) => workspace.isFile(path.replace(/\.css$/, ending)));
}
