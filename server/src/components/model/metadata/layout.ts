import { configurationFor } from '../../../workspace/configuration';
import { relativePath } from '../../../workspace/files/paths';
import { defineQuery } from '../../../workspace/query';
import type { Layout } from '../../../workspace/settings';
import { unlessUnreadable } from '../../../workspace/unless-unreadable';
import type { Workspace } from '../../../workspace/workspace';
import { type Build, defineBuildQuery } from '../build/builds';
import { JAVA_COMMENT } from '../java/comments';
import { type Component, componentsOf } from './components';

/*
 * The plugin asks only whether `Foo.java` exists in the template folder, and copies it. In the
 * source layout that file is a placeholder, and the class is among the module's ordinary sources.
 */

const AT_MOST_A_PACKAGE = /^(package\s[^;]*;)?$/;

/** Whether the file exists and declares nothing. */
export const isPlaceholder = defineQuery((workspace, path: string): boolean => {
  const text = unlessUnreadable(
    () => workspace.read(path)?.text,
    () => undefined,
  );
  return text !== undefined && AT_MOST_A_PACKAGE.test(text.replace(JAVA_COMMENT, ' ').trim());
});

/** Whether the ordinary `Foo.java` extends `PartialFoo`, and nothing makes the plugin know. */
export function lacksPlaceholder(workspace: Workspace, component: Component): boolean {
  const { name, handWrittenPath, templatePath, ordinaryPath } = component;
  if (workspace.isFile(handWrittenPath) || workspace.isFile(templatePath)) return false;
  const code = workspace.read(ordinaryPath)?.text.replace(JAVA_COMMENT, ' ') ?? '';
  const superclasses = code.matchAll(/\bextends\s+(?:[\p{L}\p{N}_$]+\.)*([\p{L}\p{N}_$]+)/gu);
  return [...superclasses].some(([, superclass]) => superclass === `Partial${name}`);
}

/** The file that has, or should have, the code of the hand-written class. */
export function classFileOf(workspace: Workspace, component: Component): string {
  const isOrdinary =
    isPlaceholder(workspace, component.handWrittenPath) || lacksPlaceholder(workspace, component);
  return isOrdinary ? component.ordinaryPath : component.handWrittenPath;
}

/** The hand-written classes of a build that are among the ordinary sources. */
export const classesInSources = defineBuildQuery((workspace, build): string[] =>
  [...componentsOf(workspace, build).byClass.values()]
    .filter(({ ordinaryPath }) => workspace.isFile(ordinaryPath))
    .filter((component) =>
      unlessUnreadable(
        () => classFileOf(workspace, component) !== component.handWrittenPath,
        () => false,
      ),
    )
    .map(({ ordinaryPath }) => ordinaryPath),
);

export function configuredLayout(workspace: Workspace, { pom }: Build): Layout | undefined {
  return configurationFor(workspace, pom.directory).layout;
}

/** Where a class goes unless the user says otherwise. */
export function usualLayout(workspace: Workspace, build: Build): Layout {
  const inUse = classesInSources(workspace, build).length > 0 ? 'source' : 'templates';
  return configuredLayout(workspace, build) ?? inUse;
}

/** Such as `src/main/java`. */
export function sourceFolderOf({ pom }: Build): string {
  return relativePath(pom.directory, pom.sourceDirectory);
}
