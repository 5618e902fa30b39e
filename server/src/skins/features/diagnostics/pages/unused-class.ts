import type { Rule } from '../../../../workspace/analysis/diagnostic';
import { counted, few, listed } from '../../../../workspace/analysis/wording';
import { sameItems } from '../../../../workspace/collections';
import { splitJarPath } from '../../../../workspace/files/paths';
import { defineQuery } from '../../../../workspace/query';
import type { Workspace } from '../../../../workspace/workspace';
import { applicationAt } from '../../../project/application';
import { BUILT_IN_FOLDER, holdsBuiltInSkins } from '../../../project/built-in-skins';
import { referredKeysIn } from '../../../project/definitions';
import { skinsOfFile } from '../../../project/membership';
import { filesOfSkins, plainStylesOf } from '../../../project/pages/page-styles';
import { audienceOf, unseenLibraries } from '../../../project/pages/projects';
import { classesBehind } from '../../../project/pages/remote-libraries';
import {
  classesIn,
  isFrameworkClass,
  skinClassesWhere,
  skinClassNamesIn,
} from '../../../project/pages/style-classes';
import { unmentioned } from '../../../project/pages/uses';

interface SkinInUse {
  workspace: Workspace;
  path: string;
}

const MOST_NAMED = 5;

/** Whether a library that cannot be read may bring pages of its own. */
function lacksPages(workspace: Workspace, application: string): boolean {
  const { classPath, lacksOverlay, pom } = applicationAt(workspace, application);
  const organisation = (groupId: string): string => groupId.split('.', 2).join('.');
  const isOurs = (groupId: string): boolean =>
    organisation(groupId) === organisation(pom?.groupId ?? '') &&
    !groupId.startsWith('org.apache.');
  return (
    lacksOverlay ||
    classPath.problems.length > 0 ||
    classPath.missing.some(({ groupId }) => isOurs(groupId)) ||
    unseenLibraries(workspace, application).length > 0
  );
}

function isFrameworkFile(workspace: Workspace, path: string): boolean {
  const folder = path.lastIndexOf(`/${BUILT_IN_FOLDER}/`);
  return folder >= 0 && holdsBuiltInSkins(workspace, path.slice(0, folder));
}

/** The applications that use a skin file. Empty where their pages are not all that it styles. */
export const applicationsJudging = defineQuery((workspace, path: string): string[] => {
  const skins = splitJarPath(path) ? [] : skinsOfFile(workspace, path);
  if (skins.some(({ id }) => id === '') || isFrameworkFile(workspace, path)) return [];
  const applications = [...new Set(skins.map(({ application }) => application))];
  const audience = applications.flatMap((application) => audienceOf(workspace, application));
  return audience.some((each) => lacksPages(workspace, each)) ? [] : applications;
}, sameItems);

const classesReferredToIn = defineQuery((workspace, path: string): string[] =>
  [...referredKeysIn(workspace, path).selectors].flatMap((key) =>
    classesIn(key).map(({ text }) => text),
  ),
);

/** The file's classes that neither the framework nor a skin makes use of. */
export const ownClassesOf = defineQuery((workspace, path: string): string[] => {
  const names = [...skinClassNamesIn(workspace, path)].filter((name) => !isFrameworkClass(name));
  const files = names.length > 0 ? filesOfSkins(workspace, skinsOfFile(workspace, path)) : [];
  const referred = new Set(files.flatMap((file) => classesReferredToIn(workspace, file)));
  // A library that styles a class has a renderer that may emit it.
  const ofLibraries = files
    .filter((file) => splitJarPath(file) ?? isFrameworkFile(workspace, file))
    .map((file) => skinClassNamesIn(workspace, file));
  return names.filter(
    (name) => !referred.has(name) && !ofLibraries.some((classes) => classes.has(name)),
  );
}, sameItems);

const unusedIn = defineQuery((workspace, path: string): string[] => {
  const applications = applicationsJudging(workspace, path);
  const names = applications.length > 0 ? ownClassesOf(workspace, path) : [];
  if (names.length === 0) return [];
  const styles = applications
    .flatMap((application) => audienceOf(workspace, application))
    .filter((each) => applicationAt(workspace, each).kind === 'web-root')
    .map((each) => plainStylesOf(workspace, each));
  // A skin with no whole page in sight is made for pages that are elsewhere.
  if (!styles.some(({ hasWholePage }) => hasWholePage)) return [];
  const setByScripts = styles
    .flatMap(({ unseen }) => unseen.filter(({ kind }) => kind === 'script'))
    .map(classesBehind);
  const candidates = names.filter((name) => !setByScripts.some((pattern) => pattern.test(name)));
  return unmentioned(workspace, applications, candidates);
}, sameItems);

export const unusedClass: Rule<SkinInUse> = {
  code: 'unused-class',
  severity: 'hint',
  summary: 'No page, script, Java file or other style sheet mentions a class of the skin.',
  check({ workspace, path }) {
    const unused = new Set(unusedIn(workspace, path));
    if (unused.size === 0) return [];
    return skinClassesWhere(workspace, path, (name) => unused.has(name)).map(
      ({ name, start, end }) => ({
        span: { start: start - '.'.length, end },
        message: `No page, script, Java file or other style sheet mentions the class "${name}".`,
        isUnnecessary: true,
      }),
    );
  },
};

/** One message for all of a file's findings, given the texts that they mark. */
export function summariseUnused(marked: readonly string[]): string {
  const names = [...new Set(marked)];
  const count = counted(names.length, 'class', 'classes');
  const list = listed(few(names, MOST_NAMED));
  return `No page, script, Java file or other style sheet mentions ${count}: ${list}.`;
}
