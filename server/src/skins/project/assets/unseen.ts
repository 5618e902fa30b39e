import { listIfReadable } from '../../../workspace/file-index';
import { directoryOf, isWithin, joinPath } from '../../../workspace/files/paths';
import { isOfKind } from '../../../workspace/maven/plugin-kinds';
import type { Plugin } from '../../../workspace/maven/plugins';
import { partBelow, type Place, sourceOf } from '../../../workspace/maven/resources';
import { WAR_CLASSES } from '../../../workspace/maven/war';
import type { Workspace } from '../../../workspace/workspace';
import { applicationAt } from '../application';
import { type BlindSpot, blindSpots } from '../blind-spots';
import { holdsBuiltInSkins } from '../built-in-skins';
import { mappingsOf } from './mappings';
import { siteOf, TRINIDAD_FOLDER } from './served';

/* What may supply an image, a font or a bundle that is not among the project's files. */

const ORACLE_FOLDER = /^\/(adf|afr|adflib|bi|oracle|content\/conn|webcenter[\w-]*)\//;
const TRINIDAD_IMAGES = /^\/adf\/(images|styles|svg|jsLibs|skins\/casablanca)\//;
const COPYING_GOAL = /^(copy-resources|unpack|unpack-dependencies|add-resource|exec|java)$/;
const SCRIPTED_BUILD = /^(gulpfile|gruntfile|webpack\.config)\./i;
const UNREAD_LIBRARIES: BlindSpot['kind'][] = ['dependency', 'unreadable', 'other-build', 'host'];

function addsFiles(plugin: Plugin): boolean {
  const isOurs = (settings: Plugin['configuration']): boolean =>
    [...settings.values()].some(({ text, items }) =>
      /trinidad-tools/.test([text, ...items].join()),
    );
  return (
    isOfKind(plugin, 'script', 'ant', 'assets') ||
    plugin.executions.some(
      (execution) =>
        execution.goals.some((goal) => COPYING_GOAL.test(goal)) && !isOurs(execution.configuration),
    )
  );
}

/** Whether a build step, an overlaid war or an unbuilt ADF library may bring files of any name. */
function hasUnseenSources(workspace: Workspace, application: string): boolean {
  const { kind, pom, lacksOverlay, absentJars } = applicationAt(workspace, application);
  const project = pom?.directory ?? directoryOf(application);
  return (
    kind === 'lone-file' ||
    lacksOverlay ||
    absentJars.length > 0 ||
    (pom?.plugins.some(addsFiles) ?? false) ||
    listIfReadable(workspace, project).some(({ name }) => SCRIPTED_BUILD.test(name))
  );
}

function generatedPlaces(workspace: Workspace, application: string): Place[] {
  return applicationAt(workspace, application).webPlaces.filter(({ isGenerated }) => isGenerated);
}

/** Whether the class path may gain files of any name. */
export function mayGainAnyFile(workspace: Workspace, application: string): boolean {
  const reachesClassPath = (place: Place): boolean =>
    [WAR_CLASSES, 'WEB-INF/lib'].some((folder) => partBelow(folder, place));
  return (
    hasUnseenSources(workspace, application) ||
    generatedPlaces(workspace, application).some(reachesClassPath)
  );
}

/** Whether a folder of web resources that the build makes may hold what answers the address. */
function mayBeGenerated(workspace: Workspace, application: string, address: string): boolean {
  const inClasses = ['META-INF', 'META-INF/resources'].map((each) => `${WAR_CLASSES}/${each}`);
  const names = [address, ...inClasses.map((folder) => folder + address), 'WEB-INF/lib/any.jar'];
  return generatedPlaces(workspace, application).some((place) =>
    names.some((name) => sourceOf(place, name) !== undefined),
  );
}

/** Whether the running application has libraries, or a host, that are known and cannot be read. */
export function hasUnreadLibraries(workspace: Workspace, application: string): boolean {
  return blindSpots(workspace, application).some(({ kind }) => UNREAD_LIBRARIES.includes(kind));
}

/** The projects of one JDeveloper workspace are often deployed into one war. */
export function projectsBeside(workspace: Workspace, application: string): string[] {
  if (!applicationAt(workspace, application).isJDeveloper) return [];
  const folder = directoryOf(directoryOf(application));
  if (!workspace.roots.some((root) => isWithin(root, application))) return [];
  return listIfReadable(workspace, folder)
    .filter(({ kind }) => kind === 'directory')
    .map(({ name }) => joinPath(folder, name))
    .filter((project) =>
      listIfReadable(workspace, project).some(({ name }) => /\.jpr$/.test(name)),
    );
}

/** `ownFolder` is the address of the skin file's folder, into which no other library puts files. */
export function mayBeServedUnseen(
  workspace: Workspace,
  application: string,
  address: string,
  ownFolder: string,
): boolean {
  if (hasUnseenSources(workspace, application)) return true;
  if (mayBeGenerated(workspace, application, address)) return true;
  if (mappingsOf(workspace, application).covers(address)) return true;
  const isBeside = projectsBeside(workspace, application).some((project) =>
    ['public_html', 'src/META-INF'].some((root) =>
      workspace.isFile(joinPath(project, root, address)),
    ),
  );
  if (isBeside) return true;
  const isShared = /^\/(adf\/(styles\/|skins\/)?)?$/.test(ownFolder);
  if (!isShared && address.startsWith(ownFolder)) return false;
  if (hasUnreadLibraries(workspace, application) || address.startsWith('/webjars/')) return true;
  if (siteOf(workspace, application).hasOtherLoaders) return ORACLE_FOLDER.test(address);
  if (!address.startsWith(TRINIDAD_FOLDER)) return false;
  const { classPath, pom } = applicationAt(workspace, application);
  const seesTrinidad = classPath.entries.some(({ root }) => holdsBuiltInSkins(workspace, root));
  return !seesTrinidad && (!pom || TRINIDAD_IMAGES.test(address));
}
