import { isDeepStrictEqual } from 'node:util';
import { listed } from '../../workspace/analysis/wording';
import { distinctBy } from '../../workspace/collections';
import { directoryOf, nameOf, splitJarPath } from '../../workspace/files/paths';
import type { Location } from '../../workspace/files/text-file';
import { InputError } from '../../workspace/input-error';
import { LIMITS } from '../../workspace/limits';
import { defineQuery } from '../../workspace/query';
import type { Workspace } from '../../workspace/workspace';
import type { Release } from '../engine/releases/release';
import { compareText } from '../engine/text/java';
import { applicationAt, findSkinFile, isRemote } from './application';
import { blindSpots, type MissingPart, whereSkinMayHide } from './blind-spots';
import { buildDoubts, fileDoubts } from './build-doubts';
import { BUILT_IN_FOLDER, FALLBACK_SKIN, isBuiltIn, simpleSkinFor } from './built-in-skins';
import { skinCatalog, type SkinCatalog } from './catalog';
import type { Declared, SkinDefinition, SkinReference } from './definition';
import { withImports } from './imports';
import { adfAssumptions } from './oracle/assumptions';
import { usualAncestors } from './oracle/inferred-skins';
import { SKINS_XML } from './skins-xml';

export interface ChainEntry {
  /** As the engine knows it, such as `skins/a.css` or `META-INF/adf/styles/simple-desktop.css`. */
  name: string;
  /** Undefined if the file is not found, or if the engine would not load it. */
  path: string | undefined;
  skinId: string;
  isAddition: boolean;
  /** Its `<style-sheet-name>`. */
  declaredAt?: Location;
}

export interface SkinChain extends SkinReference {
  /**
   * From the topmost skin that can be seen down to the skin itself. Empty for a lone file or an
   * unknown id.
   */
  skins: SkinDefinition[];
  /** In document order: for each skin its own file, then its additions. */
  entries: ChainEntry[];
  /** The skin's own, against which relative URLs resolve. */
  styleSheetName: string | undefined;
  /**
   * While anything is missing, no hash is right and nothing is certainly undefined. See
   * `describeMissing`.
   */
  missing: MissingPart[];
  /**
   * Why no request for this skin gets its sheet. The other fields still hold what could be worked
   * out.
   */
  failure?: InputError;
  /** What is skipped or replaced without failing, as sentences. */
  warnings: string[];
  /** What is inferred or unconfirmed about Oracle ADF and the Maven build, as sentences. */
  assumptions: string[];
}

function unknownSkin(workspace: Workspace, application: string, id: string): InputError {
  const { byId, damage } = skinCatalog(workspace, application);
  const [jarProblem] = applicationAt(workspace, application).classPath.problems;
  const cause = damage[0] ?? jarProblem;
  const known = `there is no skin with the id "${id}"; the ids are ${listed([...byId.keys()])}`;
  return new InputError(
    application,
    cause ? `${known}. It may be declared in ${cause.message}` : known,
  );
}

function parentIdOf(skin: SkinDefinition, release: Release): string | undefined {
  return (
    skin.parent?.text ?? (isBuiltIn(skin) ? undefined : simpleSkinFor(skin.renderKit, release))
  );
}

function isInLibrary({ location }: Pick<Declared, 'location'>): boolean {
  const path = location?.path ?? '';
  return nameOf(path) === SKINS_XML && nameOf(directoryOf(path)) !== 'WEB-INF';
}

/**
 * Older releases bind a parent as they register its child: the skins of libraries first, and last,
 * in the order of reading, those whose ancestry is broken.
 */
function isKnownInTime(
  parent: SkinDefinition,
  child: SkinDefinition,
  { release, byId, declared }: SkinCatalog,
  mayHide: (id: string) => boolean,
): boolean {
  if (release.registry !== 'factory' || isBuiltIn(parent)) return true;
  if (isInLibrary(parent) !== isInLibrary(child)) return isInLibrary(parent);
  const seen = new Set<SkinDefinition>();
  for (let skin: SkinDefinition | undefined = parent; skin && !seen.has(skin);) {
    seen.add(skin);
    const id: string | undefined = skin.parent?.text;
    if (id === undefined || (!byId.has(id) && mayHide(id))) return true;
    skin = byId.get(id);
  }
  return declared.indexOf(parent) < declared.indexOf(child);
}

function addAncestors(
  workspace: Workspace,
  chain: SkinChain,
  catalog: SkinCatalog,
  own: SkinDefinition,
): void {
  const { byId, release, additions } = catalog;
  const fail = (reason: string): void => {
    chain.failure ??= new InputError(own.location?.path ?? chain.application, reason);
  };
  for (let skin: SkinDefinition | undefined = own; skin;) {
    if (chain.skins.includes(skin)) {
      const ids = [skin, ...chain.skins].map(({ id }) => id.text).reverse();
      fail(`the skins extend each other in a cycle: ${ids.join(' extends ')}`);
      return;
    }
    chain.skins.unshift(skin);
    if (chain.skins.length > LIMITS.nestingDepth) {
      fail(`${chain.id} has more ancestors than the limit of ${LIMITS.nestingDepth}`);
      return;
    }
    chain.failure ??= skin.voidedBy;
    const needsParent = release.registry === 'first-providers' && additions.length > 0;
    if (needsParent && !skin.parent && !isBuiltIn(skin)) {
      const cause = `${skin.id.text} has no <extends> and there is a <skin-addition>`;
      fail(`Trinidad ${release.name} throws on every request, because ${cause}`);
    }
    const parentId = parentIdOf(skin, release);
    if (parentId === undefined) return;
    const declared = byId.get(parentId);
    const spot = declared ? undefined : whereSkinMayHide(workspace, chain.application, parentId);
    if (spot && parentId) {
      chain.missing.push({ kind: 'parent', name: parentId, spot });
      return;
    }
    const fallback: string =
      release.registry === 'factory' ? simpleSkinFor(skin.renderKit, release) : FALLBACK_SKIN;
    const mayHide = (id: string): boolean =>
      whereSkinMayHide(workspace, chain.application, id) !== undefined;
    const isFound: boolean =
      declared !== undefined && isKnownInTime(declared, skin, catalog, mayHide);
    if (!isFound) {
      const cause = declared ? `Trinidad ${release.name} registers later` : 'does not exist';
      chain.warnings.push(
        `${skin.id.text} extends "${parentId}", which ${cause}, so ${fallback} takes its place.`,
      );
    }
    skin = isFound ? declared : byId.get(fallback);
  }
}

function byName(a: Declared, b: Declared): number {
  return compareText(a.text, b.text);
}

/** In the order in which the release applies them. */
function additionsTo(
  skin: SkinDefinition,
  { skins }: SkinChain,
  { additions, release }: SkinCatalog,
): Declared[] {
  const names = additions
    .filter(
      ({ skinId, voidedBy }) =>
        skinId.text === skin.id.text && (!voidedBy || voidedBy === skin.voidedBy),
    )
    .flatMap(({ styleSheet }) => styleSheet ?? []);
  const once = (all: Declared[]): Declared[] => distinctBy(all, ({ text }) => text);
  if (release.registry === 'providers') return once(names.sort(byName));
  if (release.registry === 'factory') {
    const own = names.filter((name) => !isInLibrary(name));
    return [...names.filter(isInLibrary).sort(byName), ...own];
  }
  if (!isBuiltIn(skin)) return names;
  // A built-in skin gets its additions only from a declared skin that extends it directly.
  const child = skins[skins.indexOf(skin) + 1];
  return child && !isBuiltIn(child) && child.parent?.text === skin.id.text ? once(names) : [];
}

/** Stand-ins without a file for the ancestors that cannot be seen, whose additions can be. */
function unseenAncestors({ missing, skins: [top] }: SkinChain): SkinDefinition[] {
  const parent = missing.find(({ kind }) => kind === 'parent');
  if (!parent || !top) return [];
  const ids = [...usualAncestors(parent.name), parent.name];
  return ids.map((text) => ({ ...top, id: { text }, styleSheet: undefined }));
}

function locateFile(
  workspace: Workspace,
  chain: SkinChain,
  name: string,
  release: Release,
): string | undefined {
  const isRead = name.endsWith('.css') || (release.readsXss && name.endsWith('.xss'));
  if (!isRead) {
    chain.warnings.push(`The skin file "${name}" is skipped: its name must end in .css.`);
    return undefined;
  }
  const path = findSkinFile(workspace, chain.application, name);
  if (path !== undefined) return path;
  // Trinidad 2.0.0 names this file, and no longer has it.
  if (release.builtInXss === 'minimal.portlet' && name === `${BUILT_IN_FOLDER}/simple-portlet.xss`)
    return undefined;
  const [spot] = blindSpots(workspace, chain.application);
  const { oracle } = applicationAt(workspace, chain.application);
  const lacksOracleJars = oracle !== undefined && !oracle.found;
  if (isRemote(name)) chain.missing.push({ kind: 'remote', name });
  else if (name.startsWith(`${BUILT_IN_FOLDER}/`))
    chain.missing.push({ kind: 'built-in', name, lacksOracleJars });
  else if (spot) chain.missing.push({ kind: 'style-sheet', name, spot });
  else chain.warnings.push(`The skin file ${name} does not exist and is skipped.`);
  return undefined;
}

function filesOf(workspace: Workspace, { entries }: SkinChain): string[] {
  return entries.flatMap(({ path }) =>
    path === undefined || splitJarPath(path) ? [] : withImports(workspace, path),
  );
}

function buildChain(workspace: Workspace, application: string, id: string): SkinChain {
  const chain: SkinChain = {
    application,
    id,
    skins: [],
    entries: [],
    styleSheetName: undefined,
    missing: [],
    warnings: [],
    assumptions: [],
  };
  if (applicationAt(workspace, application).kind === 'lone-file') {
    const name = nameOf(application);
    const entries = [{ name, path: application, skinId: id, isAddition: false }];
    return { ...chain, entries, styleSheetName: name, missing: [{ kind: 'registration', name }] };
  }
  const catalog = skinCatalog(workspace, application);
  const own = catalog.byId.get(id);
  if (!own) return { ...chain, failure: unknownSkin(workspace, application, id) };
  addAncestors(workspace, chain, catalog, own);
  for (const { message } of applicationAt(workspace, application).classPath.problems)
    chain.warnings.push(`${message}. Whatever it adds to this skin is left out.`);
  for (const skin of [...unseenAncestors(chain), ...chain.skins]) {
    for (const declared of [skin.styleSheet, ...additionsTo(skin, chain, catalog)]) {
      if (!declared) continue;
      const { text: name, location: declaredAt } = declared;
      const path = locateFile(workspace, chain, name, catalog.release);
      chain.entries.push({
        name,
        path,
        skinId: skin.id.text,
        isAddition: declared !== skin.styleSheet,
        declaredAt,
      });
    }
  }
  const { oracle } = applicationAt(workspace, application);
  chain.assumptions = adfAssumptions(oracle, chain.skins, chain.missing.length === 0);
  // Where a part is missing, that is said instead, and no answer counts as exact.
  if (chain.missing.length === 0)
    chain.assumptions.push(
      ...buildDoubts(workspace, application),
      ...fileDoubts(workspace, filesOf(workspace, chain)),
    );
  chain.styleSheetName = own.styleSheet?.text;
  if (!own.styleSheet)
    chain.failure ??= new InputError(
      own.location?.path ?? application,
      `the skin ${id} has no <style-sheet-name>, so every request for it throws`,
    );
  return chain;
}

/**
 * The skin files that make up a skin, without their imports. Problems are in the result and are
 * not thrown.
 */
export const skinChain = defineQuery(buildChain, isDeepStrictEqual);
