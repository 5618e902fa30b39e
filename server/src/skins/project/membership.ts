import { isDeepStrictEqual } from 'node:util';
import { groupBy, sameItems } from '../../workspace/collections';
import { findFiles, isGeneratedStyle } from '../../workspace/file-index';
import { isWithin, splitJarPath } from '../../workspace/files/paths';
import { defineQuery } from '../../workspace/query';
import { unlessUnreadable } from '../../workspace/unless-unreadable';
import type { Workspace } from '../../workspace/workspace';
import { hasSkinSyntax } from '../css/skin-syntax';
import { NEWEST_RELEASE, type Release } from '../engine/releases/release';
import { applicationAt } from './application';
import { holdsBuiltInSkins, isBuiltIn } from './built-in-skins';
import { skinCatalog } from './catalog';
import { skinChain } from './chain';
import type { SkinDefinition, SkinReference } from './definition';
import { applicationsAround, applicationsOf } from './discovery';
import { isXss, withImports } from './imports';
import { isOfOracle } from './oracle/jars';
import { runtimeOf } from './runtime';
import { skinSelection } from './selection';

/**
 * The skins that matter to an application: those it declares, and those of Trinidad and Oracle that
 * it selects, adds to or holds.
 */
export const skinsOfApplication = defineQuery((workspace, application: string): string[] => {
  const { byId, additions } = skinCatalog(workspace, application);
  const holdsBuiltIn = holdsBuiltInSkins(workspace, application);
  const used = new Set([
    ...selectedIds(workspace, application),
    ...additions
      .filter(({ location }) => !isOfOracle(location?.path))
      .map(({ skinId }) => skinId.text),
  ]);
  const isSupplied = (skin: SkinDefinition): boolean =>
    isBuiltIn(skin) ? !holdsBuiltIn : isOfOracle(skin.inferredFrom ?? skin.location?.path);
  return [...byId].filter(([id, skin]) => !isSupplied(skin) || used.has(id)).map(([id]) => id);
}, sameItems);

export function selectedIds(workspace: Workspace, application: string): string[] {
  if (applicationAt(workspace, application).kind !== 'web-root') return [];
  return unlessUnreadable(
    () => skinSelection(workspace, application).ids,
    () => [],
  );
}

/**
 * For each file the ids of the skins that use it: first those it belongs to, then those that
 * inherit it.
 */
function findUsers(workspace: Workspace, application: string): Map<string, string[]> {
  const selected = selectedIds(workspace, application);
  const uses = skinsOfApplication(workspace, application).flatMap((id) =>
    skinChain(workspace, application, id).entries.flatMap(({ path, skinId }) => {
      const rank = (skinId === id ? 0 : 2) + (selected.includes(id) ? 0 : 1);
      return path === undefined
        ? []
        : withImports(workspace, path).map((file) => ({ file, id, rank }));
    }),
  );
  const byFile = groupBy(
    uses.sort((a, b) => a.rank - b.rank),
    ({ file }) => file,
  );
  return new Map([...byFile].map(([file, own]) => [file, [...new Set(own.map(({ id }) => id))]]));
}

/**
 * An application that cannot be read is reported on its own XML files, and must not stop the
 * others.
 */
const usersIn = defineQuery(
  (workspace, application: string) =>
    unlessUnreadable(
      () => findUsers(workspace, application),
      () => new Map<string, string[]>(),
    ),
  isDeepStrictEqual,
);

/**
 * One index for the whole workspace, so that the cost of a file does not grow with the number of
 * applications.
 */
const applicationsByFile = defineQuery((workspace) => {
  const uses = applicationsOf(workspace).flatMap((application) =>
    [...usersIn(workspace, application).keys()].map((file) => ({ file, application })),
  );
  return groupBy(uses, ({ file }) => file);
});

const looksLikeSkin = defineQuery((workspace, path: string): boolean =>
  unlessUnreadable(
    () => hasSkinSyntax(workspace.read(path)?.text ?? ''),
    () => false,
  ),
);

/**
 * Every skin that a CSS file is part of, by registration, import or inheritance. The most
 * natural one comes first.
 */
export const skinsOfFile = defineQuery((workspace, path: string): SkinReference[] => {
  if (!/\.css$/i.test(path) || isGeneratedStyle(path) || !workspace.isFile(path)) return [];
  const around = applicationsAround(workspace, path);
  const elsewhere =
    applicationsByFile(workspace)
      .get(path)
      ?.map(({ application }) => application) ?? [];
  // A jar on its own lacks the class path of the applications that use it.
  const applications = new Set(
    splitJarPath(path) ? [...elsewhere, ...around] : [...around, ...elsewhere],
  );
  const skins = [...applications].flatMap((application) =>
    (usersIn(workspace, application).get(path) ?? []).map((id) => ({ application, id })),
  );
  return skins.length === 0 && looksLikeSkin(workspace, path)
    ? [{ application: path, id: '' }]
    : skins;
}, isDeepStrictEqual);

export function isSkinFile(workspace: Workspace, path: string): boolean {
  return skinsOfFile(workspace, path).length > 0;
}

/** The release of the file's first skin. An XSS file has none, so any application of its counts. */
export const releaseOfFile = defineQuery((workspace, path: string): Release => {
  const [user] = [
    ...skinsOfFile(workspace, path),
    ...(applicationsByFile(workspace).get(path) ?? []),
  ];
  const application = user?.application ?? applicationsAround(workspace, path)[0];
  if (application === undefined) return NEWEST_RELEASE;
  return unlessUnreadable(
    () => runtimeOf(workspace, application).release,
    () => NEWEST_RELEASE,
  );
});

/**
 * The CSS files in the workspace folders that are part of a skin or hold skin syntax, sorted.
 */
export const skinFiles = defineQuery((workspace): string[] => {
  const registered = applicationsByFile(workspace);
  const isOwn = (path: string): boolean =>
    !splitJarPath(path) && !isXss(path) && workspace.roots.some((root) => isWithin(root, path));
  const lone = findFiles(workspace, '.css').filter(
    (path) => !registered.has(path) && !path.endsWith('.min.css') && isSkinFile(workspace, path),
  );
  return [...[...registered.keys()].filter(isOwn), ...lone].sort();
}, sameItems);

function preferenceKey(path: string): string {
  return `shown-skin:${path}`;
}

/**
 * The skin that hovers and previews assume for a file: the user's choice while it still applies,
 * else the first.
 */
export function shownSkinOf(workspace: Workspace, path: string): SkinReference | undefined {
  const skins = skinsOfFile(workspace, path);
  const chosen = workspace.preference(preferenceKey(path));
  return skins.find(({ application, id }) => `${application}\0${id}` === chosen) ?? skins[0];
}

export function showSkin(
  workspace: Workspace,
  path: string,
  { application, id }: SkinReference,
): void {
  workspace.setPreference(preferenceKey(path), `${application}\0${id}`);
}

/** The skins of every application in the workspace folders, then the files that stand alone. */
export function skinsInWorkspace(workspace: Workspace): SkinReference[] {
  const registered = applicationsOf(workspace).flatMap((application) =>
    unlessUnreadable(
      () => skinsOfApplication(workspace, application).map((id) => ({ application, id })),
      () => [],
    ),
  );
  return [
    ...registered,
    ...skinFiles(workspace).flatMap((path) =>
      skinsOfFile(workspace, path).filter(({ id }) => id === ''),
    ),
  ];
}
