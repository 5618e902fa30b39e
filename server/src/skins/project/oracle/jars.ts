import { listed } from '../../../workspace/analysis/wording';
import { type ClassPath, jarsIn, joinClassPaths } from '../../../workspace/class-path';
import { directoryOf, joinPath, nameOf, splitJarPath } from '../../../workspace/files/paths';
import type { Workspace } from '../../../workspace/workspace';
import { holdsBuiltInSkins, isOracleSkin } from '../built-in-skins';
import { readSkinsXml, SKINS_XML } from '../skins-xml';
import { ADF_JAR, versionOfJars } from './installations';
import { type OracleNeed, oracleNeedOf } from './needs';
import { type Place, placesFor } from './places';

/** A folder with Oracle's jars. */
interface OracleFind {
  folder: string;
  /** Of ADF, if the jars or the folder's name tell it. */
  version: string | undefined;
  /** Completes "from …". */
  source: string;
}

/** The whole story of one application's search for Oracle's jars. */
export interface OracleJars {
  need: OracleNeed;
  /** The places that were searched, in order. None if the class path has the jars already. */
  searched: (Omit<Place, 'jarFolders'> & { hasJars: boolean })[];
  found: OracleFind | undefined;
  /** The project names one release, and only another was found. */
  isOtherVersion: boolean;
  /** What the search adds to the class path. */
  classPath: ClassPath;
}

export const HOW_TO_SUPPLY_ORACLE = 'the trinidad.oracleHome setting or --oracle-home';

/** An installation has hundreds of megabytes of jars. These hold the skins and their additions. */
const SKIN_JARS = {
  trinidad: /^trinidad-(api|impl)/i,
  adf: /^(trinidad-(api|impl)|adf-richclient-impl|dvt-(faces|trinidad))\b/i,
};

/** For a jar of ADF Faces, and for any entry of one. */
export function isOfOracle(path: string | undefined): boolean {
  const jar = nameOf(path?.replace(/(?<=\.jar)!.*/, '') ?? '');
  return jar.endsWith('.jar') && SKIN_JARS.adf.test(jar) && !SKIN_JARS.trinidad.test(jar);
}

/** The releases that a `.jpr` cannot tell apart, since their module folders have one name. */
function lineOf(version: string): string {
  if (version.startsWith('11.')) return '11';
  return /^12\.1\.\d+/.exec(version)?.[0] ?? '12.2';
}

/** 2 for the release that the project names, 1 for one of the same line, 0 for any other. */
function fitOf({ version }: OracleFind, wanted: string | undefined): number {
  if (wanted === undefined) return 1;
  if (version === undefined) return 0;
  if (`${version}.`.startsWith(`${wanted}.`)) return 2;
  return lineOf(version) === lineOf(wanted) ? 1 : 0;
}

function newestFirst(a: OracleFind, b: OracleFind): number {
  return (b.version ?? '').localeCompare(a.version ?? '', 'en', { numeric: true });
}

/** Stops at the first place whose jars fit. A newer release still has the older skins. */
function searchFor(
  workspace: Workspace,
  application: string,
  { version }: OracleNeed,
): Pick<OracleJars, 'searched' | 'found'> {
  const searched: OracleJars['searched'] = [];
  const unfit: OracleFind[] = [];
  for (const place of placesFor(workspace, application)) {
    const { source, isGiven } = place;
    const [best] = place
      .jarFolders()
      .map((folder) => ({ folder, source, version: versionOfJars(workspace, folder) }))
      .sort((a, b) => fitOf(b, version) - fitOf(a, version) || newestFirst(a, b));
    searched.push({ source, folder: place.folder, isGiven, hasJars: best !== undefined });
    if (best && (isGiven || fitOf(best, version) > 0)) return { searched, found: best };
    if (best) unfit.push(best);
  }
  return { searched, found: unfit.sort(newestFirst)[0] };
}

function holdsOracleSkins(workspace: Workspace, root: string): boolean {
  if (ADF_JAR.test(nameOf(splitJarPath(root)?.jar ?? ''))) return true;
  const { skins } = readSkinsXml(workspace, joinPath(root, 'META-INF', SKINS_XML));
  return skins.some(
    ({ id }) => /^(alta|skyros|fusion|blafplus)/.test(id.text) && isOracleSkin(id.text),
  );
}

/** What the application needs from Oracle, and does not have on `own`, its class path so far. */
export function findOracleJars(
  workspace: Workspace,
  application: string,
  own: ClassPath,
): OracleJars | undefined {
  const need = oracleNeedOf(workspace, application);
  if (!need) return undefined;
  const roots = own.entries.map(({ root }) => root);
  const trinidad = roots.find((root) => holdsBuiltInSkins(workspace, root));
  const holder =
    need.product === 'adf' ? roots.find((root) => holdsOracleSkins(workspace, root)) : trinidad;
  if (holder !== undefined) {
    const jar = splitJarPath(holder)?.jar;
    const folder = jar ? directoryOf(jar) : holder;
    const found = { folder, version: versionOfJars(workspace, folder), source: 'the class path' };
    const classPath = trinidad ? joinClassPaths() : jarsIn(workspace, folder, SKIN_JARS.trinidad);
    return { need, searched: [], found, isOtherVersion: false, classPath };
  }
  const { searched, found } = searchFor(workspace, application, need);
  return {
    need,
    searched,
    found,
    isOtherVersion: found?.version !== undefined && fitOf(found, need.version) === 0,
    classPath: found ? jarsIn(workspace, found.folder, SKIN_JARS[need.product]) : joinClassPaths(),
  };
}

/** The folders that a setting or a variable names in vain, as sentences. */
export function describeEmptyHomes({ searched, found }: OracleJars): string[] {
  return searched
    .filter(({ folder, hasJars, isGiven }) => folder && !hasJars && (isGiven || !found))
    .map(({ folder, source }) => `${folder} (from ${source}) does not hold Oracle's jars.`);
}

/** What was found and from where, or where nothing was, as plain sentences. */
export function describeOracleJars(jars: OracleJars): string {
  const { need, searched, found, isOtherVersion } = jars;
  const sentences = describeEmptyHomes(jars);
  if (found) {
    const unversioned = need.product === 'adf' ? "Oracle's jars" : "Trinidad's jars";
    const subject = found.version ? `The jars of ADF ${found.version}` : unversioned;
    sentences.push(`${subject} are read in ${found.folder} (from ${found.source}).`);
  } else {
    const places = searched.filter(({ folder }) => !folder).map(({ source }) => source);
    sentences.push(`Oracle's jars were not found in ${listed(places, 'or')}.`);
  }
  if (isOtherVersion) sentences.push(`${nameOf(need.path)} asks for ADF ${need.version}.`);
  return sentences.join(' ');
}
