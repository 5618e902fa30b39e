import { findFiles } from '../../workspace/file-index';
import { directoryOf, nameOf } from '../../workspace/files/paths';
import type { Span } from '../../workspace/files/text-file';
import { lineageOf, pomSourceIfReadable } from '../../workspace/maven/lineage';
import type { PomValue } from '../../workspace/maven/properties';
import type { Workspace } from '../../workspace/workspace';
import { addSibling, setValue } from '../../workspace/xml/edit';
import { childAt, readXml, type XmlElement } from '../../workspace/xml/read';
import { type Build, defineBuildQuery } from '../model/build/builds';
import { compareVersions, FIRST_PARTIAL_VERSION, howToSupplyParent } from '../model/build/plugin';
import { pluginLocationOf } from '../model/metadata/merged';
import { type Blocker, type BuildEdit, type FileEdit, isEditable } from './blocker';
import { changesOfRaising } from './plugin-changes';

const RELEASE_GROUP = 'org.apache.myfaces.trinidadbuild';
const OLDEST_COMPARED_VERSION = '1.2.6';

function isUsedOutsidePlugin(element: XmlElement, reference: string): boolean {
  if (childAt(element, 'artifactId')?.text === 'maven-faces-plugin') return false;
  return (
    element.text.includes(reference) ||
    element.children.some((child) => isUsedOutsidePlugin(child, reference))
  );
}

function innermostAround(element: XmlElement, text: Span): XmlElement {
  const inner = element.children.find(({ span }) => span.start < text.start && text.end < span.end);
  return inner ? innermostAround(inner, text) : element;
}

/** Whether the version is a property that sets the version of something else too. */
function isShared(workspace: Workspace, build: Build, { location }: PomValue): boolean {
  const root = readXml(workspace, location.path)?.root;
  const element = root && innermostAround(root, location);
  const lineage = lineageOf(workspace, build.pom.path).sources;
  const others = findFiles(workspace, '/pom.xml').flatMap(
    (path) => pomSourceIfReadable(workspace, path) ?? [],
  );
  return [...lineage, ...others].some(({ project }) =>
    isUsedOutsidePlugin(project, `\${${element?.name}}`),
  );
}

function setVersion(workspace: Workspace, build: Build): FileEdit | undefined {
  const { groupId, version, declaration } = build.plugin;
  if (groupId !== RELEASE_GROUP) return undefined;
  if (version && isEditable(version.location.path) && !isShared(workspace, build, version)) {
    const { path, start, end } = version.location;
    return { kind: 'edit', path, edits: [{ start, end, text: FIRST_PARTIAL_VERSION }] };
  }
  const { file, element } = declaration;
  const artifactId = childAt(element, 'artifactId');
  const edit =
    artifactId && !childAt(element, 'version')
      ? addSibling(file, artifactId, ['version', FIRST_PARTIAL_VERSION])
      : setValue(file, element, ['version'], FIRST_PARTIAL_VERSION);
  return isEditable(file.path) ? { kind: 'edit', path: file.path, edits: [edit] } : undefined;
}

function pinning(workspace: Workspace, build: Build): BuildEdit | undefined {
  const change = setVersion(workspace, build);
  return (
    change && {
      title: `Pin maven-faces-plugin to ${FIRST_PARTIAL_VERSION} in pom.xml`,
      sideEffect: `${everyGoalChanges('the release that Maven picks')} All that it generates may differ, so compare a clean build.`,
      change,
      needsMigration: false,
    }
  );
}

function everyGoalChanges(from: string): string {
  return `Every goal of the plugin, in each module that inherits this version, changes from ${from} to ${FIRST_PARTIAL_VERSION}.`;
}

/** The edit that raises the plugin, or else why that is left to the user. */
const raising = defineBuildQuery((workspace, build): { remedy?: BuildEdit; obstacle?: string } => {
  const from = build.plugin.version?.text ?? '';
  const change = setVersion(workspace, build);
  if (!change) return {};
  const { harmful, harmless } = changesOfRaising(workspace, build, from, change.path);
  if (harmful.length > 0)
    return {
      obstacle: `Raising it would change what this project does: ${harmful.join('; ')}. Settle that, or raise the version by hand if it is wanted.`,
    };
  const here =
    harmless.length > 0
      ? `In this project ${harmless.join('; ')}.`
      : 'No known difference touches this project.';
  const caution =
    compareVersions(from, OLDEST_COMPARED_VERSION) < 0
      ? `The differences before ${OLDEST_COMPARED_VERSION} are not known, so compare a clean build.`
      : 'Components keep their behaviour.';
  const isApart = change.path !== build.plugin.version?.location.path;
  const apart = isApart
    ? `It is set in ${nameOf(directoryOf(change.path))}/pom.xml alone, and the parent's stays. `
    : '';
  return {
    remedy: {
      title: `Raise maven-faces-plugin to ${FIRST_PARTIAL_VERSION} in pom.xml`,
      sideEffect: `${everyGoalChanges(from)} ${apart}${here} ${caution}`,
      change,
      needsMigration: false,
    },
  };
});

/** Why the build's plugin would not write the Partial class, if it would not. */
export function pluginBlocker(
  workspace: Workspace,
  build: Build,
  className: string,
): Blocker | undefined {
  const { artifactId, version } = build.plugin;
  const location = version?.location ?? pluginLocationOf(build);
  const loss = `would ignore ${className}.java and generate the class without its code`;
  if (build.partialSupport === 'yes') return undefined;
  if (build.partialSupport === 'fork')
    return {
      location: pluginLocationOf(build),
      message: `${artifactId} is MyFaces' fork of the plugin. It has no Partial classes, and ${loss}.`,
    };
  if (build.partialSupport === 'too-old' && version) {
    const message = `${artifactId} ${version.text} ${loss}. Partial classes need ${FIRST_PARTIAL_VERSION}.`;
    const { remedy, obstacle } = raising(workspace, build);
    return { location, message: obstacle ? `${message} ${obstacle}` : message, remedy };
  }
  const { missingParent } = build.pom;
  const cause = version ? `is "${version.text}"` : 'is in no pom in sight';
  const wayOut = missingParent
    ? howToSupplyParent(missingParent)
    : `Give the plugin a version of ${FIRST_PARTIAL_VERSION} or later.`;
  const message = `The version of ${artifactId} ${cause}, and a release before ${FIRST_PARTIAL_VERSION} ${loss}. ${wayOut}`;
  return {
    location,
    message,
    remedy: version || missingParent ? undefined : pinning(workspace, build),
  };
}
