import type { Finding } from '../../../../workspace/analysis/diagnostic';
import { joinPath, nameOf } from '../../../../workspace/files/paths';
import type { Span, TextFile } from '../../../../workspace/files/text-file';
import { isOfKind } from '../../../../workspace/maven/plugin-kinds';
import { excerpt, textAt } from '../../../../workspace/text/spans';
import type { Workspace } from '../../../../workspace/workspace';
import { applicationAt } from '../../../project/application';
import { hasPreprocessorSource } from '../../../project/files';
import { changeTo } from './fixes';
import { evidentSlip } from './spelling';

/**
 * The name of an existing file below `folder` that differs from `name` by slips in its segments, or
 * by its ending.
 */
export function similarFile(
  workspace: Workspace,
  folder: string,
  name: string,
): string | undefined {
  const segments: string[] = [];
  for (const written of name.split(/[/\\]/)) {
    const directory = joinPath(folder, ...segments);
    const names = ['', '.', '..', ...workspace.list(directory).map((entry) => entry.name)];
    const found =
      [written, `${written.replace(/\.\w+$/, '')}.css`].find((option) => names.includes(option)) ??
      evidentSlip(written, names.slice(3));
    if (found === undefined) return undefined;
    segments.push(found);
  }
  const similar = segments.join('/');
  return similar !== name && similar.endsWith('.css') && workspace.isFile(joinPath(folder, similar))
    ? similar
    : undefined;
}

/**
 * How to write a name that finds its file below `folder` only because this system ignores case or
 * takes a backslash. Undefined if it is right as it is.
 */
export function portableName(
  workspace: Workspace,
  folder: string,
  name: string,
): string | undefined {
  const segments = name.split(/[/\\]/);
  const onDisk = (count: number): string =>
    workspace.spelling(joinPath(folder, ...segments.slice(0, count)));
  // Elsewhere than on Windows a backslash can be part of a name.
  if (onDisk(segments.length) !== workspace.spelling(joinPath(folder, name))) return undefined;
  const portable = segments
    .map((segment, index) => (/^\.{0,2}$/.test(segment) ? segment : nameOf(onDisk(index + 1))))
    .join('/');
  return portable === name ? undefined : portable;
}

/** The finding for a name at `span` that must be written as `portable`. */
export function unportableName(file: TextFile, span: Span, portable: string): Finding {
  const written = textAt(file, span);
  const habit = written.includes('\\') ? 'takes a backslash for a slash' : 'ignores case';
  const fault =
    `"${excerpt(written)}" is found only because this system ${habit}. ` +
    'On Linux, or packed in a jar, Trinidad will not find it.';
  // Trinidad skips a name that ends in .CSS, so then it is the file that must change.
  if (/\.[cx]ss$/.test(written) && !/\.[cx]ss$/.test(portable))
    return { span, message: `${fault} Rename the file, which is "${excerpt(portable)}".` };
  return {
    span,
    message: `${fault} Write "${excerpt(portable)}".`,
    fixes: changeTo(file, span, portable),
  };
}

/** Whether a build may make the file, from Sass or Less or with a Maven plugin for CSS. */
export function mayBeBuilt(workspace: Workspace, application: string, path: string): boolean {
  const plugins = applicationAt(workspace, application).pom?.plugins ?? [];
  return (
    hasPreprocessorSource(workspace, path) ||
    plugins.some((plugin) => isOfKind(plugin, 'script', 'preprocessor', 'minifier'))
  );
}
