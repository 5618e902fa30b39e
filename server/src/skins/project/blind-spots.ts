import { isDeepStrictEqual } from 'node:util';
import { listed } from '../../workspace/analysis/wording';
import { HOW_TO_SUPPLY } from '../../workspace/class-path';
import { ancestorsOf, joinPath, nameOf } from '../../workspace/files/paths';
import type { Coordinates } from '../../workspace/maven/repository';
import { defineQuery } from '../../workspace/query';
import type { Workspace } from '../../workspace/workspace';
import { type Application, applicationAt } from './application';
import { holdsBuiltInSkins, isOracleSkin } from './built-in-skins';
import { skinCatalog } from './catalog';
import { jdeveloperProject, projectFacts } from './jdeveloper';
import { describeEmptyHomes, HOW_TO_SUPPLY_ORACLE } from './oracle/jars';

interface OracleSpot {
  kind: 'oracle';
  /** The folder of those of Oracle's jars that are read. */
  folder?: string;
  /** Sentences about folders that were named in vain. */
  emptyHomes?: string[];
}

/** A place where the running application may have skins that cannot be seen from here. */
export type BlindSpot =
  | { kind: 'host' | 'provider' | 'other-build' | 'libraries' | 'server' }
  | OracleSpot
  | { kind: 'absent-jar'; paths: string[] }
  | { kind: 'dependency'; name: string }
  | { kind: 'unreadable'; path: string; reason: string };

/**
 * Groups whose artifacts declare no skin, so that their absence from the local repository hides
 * nothing.
 */
const SKINLESS_GROUP =
  /^(javax|jakarta|jstl|taglibs|junit|log4j|commons-\w+|portlet-api|ch\.qos|com\.(sun|google|fasterxml)|org\.(slf4j|springframework|hibernate|glassfish|mortbay|eclipse)|org\.apache\.(commons|logging|tomcat|geronimo|taglibs|portals|pluto|shale|myfaces\.(core|test|buildtools|portlet-bridge)))(\.|$)/;
const SKINLESS_ARTIFACT =
  /^org\.apache\.myfaces(:myfaces|\.trinidad:trinidad(-api|-impl|-build)?)$|^org\.apache:apache$/;

const OTHER_BUILDS = ['build.gradle', 'build.gradle.kts', 'ivy.xml'];

const SKIN_SERVICES = ['skin.SkinProvider', 'resource.SkinResourceLoader'].map(
  (name) => `META-INF/services/org.apache.myfaces.trinidad.${name}`,
);

export function maySupplySkins({ groupId, artifactId }: Coordinates): boolean {
  return !SKINLESS_GROUP.test(groupId) && !SKINLESS_ARTIFACT.test(`${groupId}:${artifactId}`);
}

function oracleSpot({ oracle }: Application): OracleSpot {
  if (!oracle) return { kind: 'oracle' };
  const folder = oracle.need.product === 'adf' ? oracle.found?.folder : undefined;
  return { kind: 'oracle', folder, emptyHomes: describeEmptyHomes(oracle) };
}

/** The search reads ADF Faces' jars only, and may have found another release of them. */
function isSearchPartial(workspace: Workspace, { path, oracle }: Application): boolean {
  if (!oracle?.found || oracle.searched.length === 0) return false;
  const project = jdeveloperProject(workspace, path);
  return oracle.isOtherVersion || (!!project && projectFacts(workspace, project).usesWebCenter);
}

function expectsOracleSkins(workspace: Workspace, application: Application): boolean {
  const { path, classPath, isJDeveloper, oracle } = application;
  const { declared } = skinCatalog(workspace, path);
  // Java that registers skins may register additions as well.
  if (declared.some(({ inferredFrom }) => inferredFrom)) return true;
  if (declared.some(({ id }) => isOracleSkin(id.text)))
    return isSearchPartial(workspace, application);
  return (
    isJDeveloper ||
    oracle?.need.product === 'adf' ||
    declared.some(({ parent }) => isOracleSkin(parent?.text ?? '')) ||
    classPath.missing.some(({ groupId }) => /^(com\.)?oracle\.(adf|webcenter)/.test(groupId))
  );
}

/** Three folders up is where the build file of `src/main/webapp` lies. */
function isBuiltWithoutMaven(workspace: Workspace, folder: string): boolean {
  const hasBuild = (project: string): boolean =>
    OTHER_BUILDS.some((name) => workspace.isFile(joinPath(project, name)));
  return ancestorsOf(folder).slice(0, 3).some(hasBuild);
}

/**
 * Where there are none, what the application's catalog lacks does not exist. The most telling comes
 * first.
 */
export const blindSpots = defineQuery((workspace, path: string): BlindSpot[] => {
  const application = applicationAt(workspace, path);
  const { kind, classPath, pom, absentJars, oracle } = application;
  const roots = classPath.entries.map(({ root }) => root);
  const spots: BlindSpot[] = [];
  if (absentJars.length > 0) spots.push({ kind: 'absent-jar', paths: absentJars });
  if (expectsOracleSkins(workspace, application)) spots.push(oracleSpot(application));
  for (const { path, reason } of [
    ...classPath.problems,
    ...(pom?.problems ?? []),
    ...skinCatalog(workspace, application.path).damage,
  ])
    spots.push({ kind: 'unreadable', path, reason });
  for (const { groupId, artifactId } of [
    ...classPath.missing,
    ...(pom?.missingParent ? [pom.missingParent] : []),
  ].filter(maySupplySkins))
    spots.push({ kind: 'dependency', name: `${groupId}:${artifactId}` });
  if (kind !== 'web-root') spots.push({ kind: 'host' });
  if (
    roots.some((root) => SKIN_SERVICES.some((service) => workspace.isFile(joinPath(root, service))))
  )
    spots.push({ kind: 'provider' });
  if (!pom && isBuiltWithoutMaven(workspace, path)) spots.push({ kind: 'other-build' });
  // An application that takes Oracle's jars from its server can take others from there too.
  if (oracle?.found && oracle.searched.length > 0) spots.push({ kind: 'server' });
  // With no pom to list the libraries, the only sign that they are at hand is that Trinidad's own
  // is.
  if (!pom && !roots.some((root) => holdsBuiltInSkins(workspace, root)))
    spots.push({ kind: 'libraries' });
  return spots;
}, isDeepStrictEqual);

/**
 * Whether the application seems to run on ADF Faces, and some of Oracle's skins and additions may
 * not be seen.
 */
export function lacksOracleJars(workspace: Workspace, application: string): boolean {
  return blindSpots(workspace, application).some(({ kind }) => kind === 'oracle');
}

/**
 * Why a skin id or family that the application's catalog lacks may exist all the same; undefined if
 * it cannot.
 */
export function whereSkinMayHide(
  workspace: Workspace,
  application: string,
  idOrFamily: string,
): BlindSpot | undefined {
  return isOracleSkin(idOrFamily)
    ? oracleSpot(applicationAt(workspace, application))
    : blindSpots(workspace, application)[0];
}

/** Completes "It may …". */
export function describeBlindSpot(spot: BlindSpot): string {
  switch (spot.kind) {
    case 'oracle':
      return "be in Oracle's jars or another library";
    case 'absent-jar': {
      const names = listed([...new Set(spot.paths.map(nameOf))], 'or');
      return `be in ${names}, which the JDeveloper project uses but which is absent or not built`;
    }
    case 'server':
      return 'be in a library that the server supplies';
    case 'dependency':
      return `be in ${spot.name}, which is not in the local Maven repository`;
    case 'unreadable':
      return `be in ${nameOf(spot.path)} (${spot.reason})`;
    case 'host':
      return 'come from the application that uses this library';
    case 'provider':
      return "come from the application's own skin provider";
    case 'other-build':
      return 'be in a dependency of the Gradle or Ivy build, which is not read';
    case 'libraries':
      return 'be in a library';
  }
}

/** Something that the running application has, or may have, and that cannot be seen from here. */
export type MissingPart =
  | { kind: 'parent' | 'style-sheet'; name: string; spot: BlindSpot }
  | { kind: 'built-in'; name: string; lacksOracleJars: boolean }
  | { kind: 'remote' | 'registration'; name: string };

const NAME_ORACLE_HOME = `Name your JDeveloper or WebLogic folder with ${HOW_TO_SUPPLY_ORACLE}`;

function sentencesForOracleParent(name: string, { folder, emptyHomes = [] }: OracleSpot): string {
  const sentences = folder
    ? [
        `The parent skin ${name} is not in Oracle's jars in ${folder}.`,
        `Name another installation with ${HOW_TO_SUPPLY_ORACLE},`,
        `or add the jar that holds it to ${HOW_TO_SUPPLY}.`,
      ]
    : [
        `The parent skin ${name} is in Oracle's jars (adf-richclient-impl), which were not found.`,
        `${NAME_ORACLE_HOME},`,
        `or add the jars to ${HOW_TO_SUPPLY}.`,
      ];
  return [...sentences, ...emptyHomes].join(' ');
}

function sentencesFor(part: MissingPart): string {
  if (part.kind === 'parent' && part.spot.kind === 'oracle' && isOracleSkin(part.name))
    return sentencesForOracleParent(part.name, part.spot);
  switch (part.kind) {
    case 'parent':
    case 'style-sheet':
      return `The ${part.kind === 'parent' ? 'parent skin' : 'skin file'} ${part.name} cannot be seen. It may ${describeBlindSpot(part.spot)}. Add the jar or folder that holds it to ${HOW_TO_SUPPLY}.`;
    case 'remote':
      return `The skin file ${part.name} is given by URL and is never fetched. Register a copy from the web root or the class path.`;
    default:
      return `${part.name} belongs to no registered skin, so its id and parent are unknown. Name it in WEB-INF/trinidad-skins.xml.`;
  }
}

/** What is missing and how to supply it, as plain sentences. Empty if nothing is. */
export function describeMissing(parts: readonly MissingPart[]): string {
  const builtIn = [
    ...new Set(parts.filter(({ kind }) => kind === 'built-in').map(({ name }) => nameOf(name))),
  ];
  const sentences = parts.filter(({ kind }) => kind !== 'built-in').map(sentencesFor);
  if (builtIn.length > 0) {
    const verb = builtIn.length > 1 ? 'are' : 'is';
    const remedy = parts.some((part) => part.kind === 'built-in' && part.lacksOracleJars)
      ? `${NAME_ORACLE_HOME}, or add`
      : 'Add';
    sentences.unshift(
      `Trinidad's own ${listed(builtIn)} ${verb} not on the class path. ${remedy} the trinidad-impl jar to ${HOW_TO_SUPPLY}.`,
    );
  }
  return sentences.join(' ');
}
