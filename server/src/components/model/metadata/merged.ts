import { few, listed } from '../../../workspace/analysis/wording';
import { HOW_TO_SUPPLY } from '../../../workspace/class-path';
import type { Location } from '../../../workspace/files/text-file';
import type { InputError } from '../../../workspace/input-error';
import { type Coordinates, formatCoordinates } from '../../../workspace/maven/repository';
import type { Workspace } from '../../../workspace/workspace';
import { startTagOf } from '../../../workspace/xml/read';
import { type Build, defineBuildQuery, GENERATE_GOAL, GENERATE_PARAMETERS } from '../build/builds';
import { howToSupplyParent, parameterOf, unresolvedParameters } from '../build/plugin';
import { openMetadata } from './documents';
import { type Listing, listMetadata, MASTER_GOAL, METADATA_FOLDER } from './masters';
import { readMetadataFile } from './metadata-file';
import { type ComponentMetadata, type EventDefinition, type Gap, gapFrom } from './model';

const MOST_NAMED_DEPENDENCIES = 4;

/** Everything that one build reads, with later definitions in place of earlier ones. */
export interface Metadata {
  components: Map<string, ComponentMetadata>;
  events: Map<string, EventDefinition>;
  /**
   * What affects every component: a broken pom or metadata file. The real build fails on most of
   * these.
   */
  gaps: Gap[];
  /** Entries of the class path that cannot be read. */
  unreadable: InputError[];
  /**
   * Whether the build may read metadata that we cannot: a dependency or parent pom is missing or
   * unreadable.
   */
  mayBeIncomplete: boolean;
  /**
   * Whether one of those is the project's own, and so may define components that this build
   * generates.
   */
  mayLackOwnComponents: boolean;
  /** Sentences that say where more metadata may be and how to supply it. */
  remedy: string;
}

export function pluginLocationOf({ plugin }: Build): Location {
  return startTagOf(plugin.declaration.file, plugin.declaration.element);
}

function gapsOfBuild(build: Build): Gap[] {
  const { problems, missingParent } = build.pom;
  const gaps = [...problems.map(gapFrom), ...unresolvedParameters(build, GENERATE_PARAMETERS)];
  if (parameterOf(build, 'typePrefix') !== undefined) return gaps;
  const parent = missingParent ? ` ${howToSupplyParent(missingParent)}` : '';
  const message = `The typePrefix of ${GENERATE_GOAL} is not set in any pom in sight.${parent}`;
  return [...gaps, { location: pluginLocationOf(build), message }];
}

function isOwn({ pom, typePrefix }: Build, { groupId }: Coordinates): boolean {
  const [theirs, ours] = [`${groupId}.`, `${pom.groupId}.`];
  return theirs.startsWith(ours) || ours.startsWith(theirs) || `${typePrefix}.`.startsWith(theirs);
}

/**
 * Components of the project that the user has supplied are taken for those of its missing modules.
 */
function suppliesOwn(
  workspace: Workspace,
  { typePrefix = '' }: Build,
  { suppliedFiles }: Listing,
): boolean {
  return suppliedFiles.some(({ path }) =>
    readMetadataFile(workspace, path).components.some(({ type }) => type.startsWith(typePrefix)),
  );
}

function remedyFor(build: Build, { classPath, unlistedFolders }: Listing): string {
  if (build.localResource)
    return `The build reads only the files that ${build.localResource} (localResource) lists.`;
  const { missingParent } = build.pom;
  const likelyFirst = classPath.missing.toSorted(
    (a, b) => Number(isOwn(build, b)) - Number(isOwn(build, a)),
  );
  const names = few(likelyFirst, MOST_NAMED_DEPENDENCIES, formatCoordinates);
  return [
    ...unlistedFolders.map(
      (folder) =>
        `The build ignores ${folder}: it has no faces-config.xml, and its module does not run ${MASTER_GOAL}.`,
    ),
    ...classPath.problems.map(({ message }) => `${message}.`),
    names.length > 0 && `Not in the local Maven repository: ${listed(names)}.`,
    missingParent && `The parent pom ${formatCoordinates(missingParent)} cannot be found.`,
    `Add the jar or folder that holds ${METADATA_FOLDER} (Trinidad's is trinidad-build) with ${HOW_TO_SUPPLY}.`,
  ]
    .filter(Boolean)
    .join(' ');
}

export const metadataOf = defineBuildQuery((workspace, build): Metadata => {
  const listing = listMetadata(workspace, build);
  const { missing, problems } = listing.classPath;
  const components = new Map<string, ComponentMetadata>();
  const events = new Map<string, EventDefinition>();
  const gaps = [...gapsOfBuild(build), ...listing.gaps];
  for (const reference of listing.files) {
    if (!workspace.isFile(reference.path)) {
      openMetadata(workspace, reference, gaps);
      continue;
    }
    const file = readMetadataFile(workspace, reference.path);
    for (const component of file.components) components.set(component.type, component);
    for (const event of file.events) events.set(event.type, event);
    for (const gap of file.gaps) gaps.push(gap);
  }
  return {
    components,
    events,
    // A broken file that many components include is reported once.
    gaps: [...new Map(gaps.map((gap) => [`${gap.location.path}:${gap.message}`, gap])).values()],
    unreadable: problems,
    mayBeIncomplete:
      missing.length + problems.length > 0 ||
      (!build.localResource && build.pom.missingParent !== undefined),
    mayLackOwnComponents:
      problems.length > 0 ||
      (missing.some((dependency) => isOwn(build, dependency)) &&
        !suppliesOwn(workspace, build, listing)),
    remedy: remedyFor(build, listing),
  };
});
