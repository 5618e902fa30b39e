import type { ClassPathEntry } from '../../workspace/class-path';
import { ancestorsOf, directoryOf, isWithin, jarRoot, joinPath, resolvePath, splitJarPath } from '../../workspace/files/paths';
import { InputError } from '../../workspace/input-error';
import { defineQuery } from '../../workspace/query';
import type { Workspace } from '../../workspace/workspace';
import { readXml, type XmlElement } from '../../workspace/xml';

const SOURCE_FOLDERS = ['src', 'adfmsrc', 'src/main/resources'];

/** Deep enough for `src/main/public_html`. */
const DEEPEST_FOLDER = 3;

const projectIn = defineQuery((workspace, directory: string): string | undefined => {
  try {
    const project = workspace.list(directory).find(({ name, kind }) => kind === 'file' && name.endsWith('.jpr'));
    return project && joinPath(directory, project.name);
  } catch (error) {
    // A folder above the user's own may well be unreadable.
    if (error instanceof InputError) return undefined;
    throw error;
  }
});

/** The `.jpr` file of the project that a web root or source folder belongs to. */
export function jdeveloperProject(workspace: Workspace, folder: string): string | undefined {
  if (splitJarPath(folder)) return undefined;
  for (const directory of ancestorsOf(folder).slice(0, DEEPEST_FOLDER)) {
    const project = projectIn(workspace, directory);
    if (project) return project;
  }
  return undefined;
}

function urlsIn(element: XmlElement): XmlElement[] {
  return element.name === 'url' ? [element] : element.children.flatMap(urlsIn);
}

/** The projects and jars that a project depends on. `jarURL` is what it builds, and not what it uses. */
const referencesOf = defineQuery((workspace, project: string): string[] => {
  const root = readXml(workspace, project)?.root;
  return (root ? urlsIn(root) : [])
    .flatMap(({ attributes: { n: role, path = '' } }) => (role !== 'jarURL' && /\.(jpr|jar)$/.test(path) ? path : []))
    .map((path) => resolvePath(directoryOf(project), path))
    .filter((path) => workspace.isFile(path) && !(path.endsWith('.jar') && isWithin(joinPath(project, '../deploy'), path)));
});

export function sourceFoldersIn(workspace: Workspace, projectFolder: string): ClassPathEntry[] {
  return SOURCE_FOLDERS.map((name) => ({ root: joinPath(projectFolder, name) })).filter(({ root }) =>
    workspace.isDirectory(root),
  );
}

/** The project's source folders, then those of the projects that it depends on, and its library jars. */
export function jdeveloperClassPath(workspace: Workspace, project: string): ClassPathEntry[] {
  const entries: ClassPathEntry[] = [];
  const pending = new Set([project]);
  for (const path of pending) {
    if (path.endsWith('.jar')) entries.push({ root: jarRoot(path) });
    else {
      entries.push(...sourceFoldersIn(workspace, directoryOf(path)));
      for (const reference of referencesOf(workspace, path)) pending.add(reference);
    }
  }
  return entries;
}
