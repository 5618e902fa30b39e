// What maven-war-plugin puts into a war, besides the module's own libraries.
import { getOrAdd } from '../collections';
import { isWithin, jarRoot, nameOf, relativePath, resolvePath } from '../files/paths';
import { defineQuery } from '../query';
import type { Workspace } from '../workspace';
import { childAt, type XmlElement } from '../xml/read';
import { dependenciesOf, type ResolvedDependency } from './dependencies';
import { patternsIn } from './patterns';
import { isOfKind } from './plugin-kinds';
import { lifecycleConfiguration, type Plugin } from './plugins';
import { type Pom, readPom } from './pom';
import { resourcesInOrder } from './resource-order';
import {
  AS_IT_IS,
  copiedAgain,
  type Place,
  type Placement,
  placementOf,
  placesOf,
  sifting,
  sourceOf,
} from './resources';

/** A war or zip that is unpacked into another. */
interface Overlay {
  dependency: ResolvedDependency;
  placement: Placement | undefined;
}

export interface WarPlace extends Place {
  /** Set for a resource folder of that module, which is among the war's classes. */
  module?: Pom;
  /** The build makes this folder of web resources, so what it holds now says nothing. */
  isGenerated?: boolean;
}

interface WarContent {
  /** In the order in which they supply a file. */
  places: WarPlace[];
  /** Also those of overlaid modules. */
  overlays: ResolvedDependency[];
  /** What overlaid modules depend on. */
  libraries: ResolvedDependency[];
  /** It overlays a war that cannot be read. */
  lacksOverlay: boolean;
}

export const WEB_XML = 'WEB-INF/web.xml';
export const WAR_CLASSES = 'WEB-INF/classes';

const configurations = new WeakMap<Pom, Plugin['configuration']>();

export function warConfiguration(pom: Pom): Plugin['configuration'] {
  return getOrAdd(configurations, pom, ({ sections, properties }) =>
    lifecycleConfiguration(sections, properties, 'maven-war-plugin', 'default-war'),
  );
}

export function webRootOf(pom: Pom): string {
  const written = warConfiguration(pom).get('warSourceDirectory')?.text;
  return resolvePath(pom.directory, written || 'src/main/webapp');
}

/** They come before the files of the web root. */
export function webResourcesOf(pom: Pom): Place[] {
  return placesOf(warConfiguration(pom).get('webResources')?.elements ?? [], pom.properties);
}

/** What a pair of parameters such as `packagingIncludes` and `packagingExcludes` lets through. */
export function siftingBy(
  configuration: Plugin['configuration'],
  pair: 'warSource' | 'packaging' | 'dependentWar',
): Placement | undefined {
  return sifting(
    patternsIn(configuration.get(`${pair}Includes`)?.text),
    patternsIn(configuration.get(`${pair}Excludes`)?.text),
  );
}

/** Whether a build step may put back what `warSourceExcludes` leaves out. */
function rewritesWebFiles({ plugins }: Pom): boolean {
  return plugins.some(
    (plugin) =>
      isOfKind(plugin, 'script', 'ant', 'preprocessor', 'minifier', 'replacer') ||
      plugin.executions.some(({ goals }) => goals.includes('copy-resources')),
  );
}

/** A module's web resources, web.xml and web root, in the order in which they supply a file. */
export function ownWebPlaces(workspace: Workspace, pom: Pom): WarPlace[] {
  const configuration = warConfiguration(pom);
  const webRoot = webRootOf(pom);
  const resources = webResourcesOf(pom).map((place) =>
    isWithin(pom.buildDirectory, place.root) || !workspace.isDirectory(place.root)
      ? { ...place, isGenerated: true }
      : place,
  );
  const sources = copiedAgain({ root: webRoot }, siftingBy(configuration, 'warSource'));
  const written = configuration.get('webXml')?.text;
  const isFiltered = configuration.get('filteringDeploymentDescriptors')?.text === 'true';
  const descriptor = {
    root: written ? resolvePath(pom.directory, written) : `${webRoot}/${WEB_XML}`,
    placement: { ...AS_IT_IS, targetPath: WEB_XML, isFiltered },
  };
  if (isFiltered) return [descriptor, ...resources, sources];
  return [...resources, ...(written ? [descriptor] : []), sources];
}

/** The place in the war of a resource whose `targetPath` leads to where the war is put together. */
function asWebResource(pom: Pom, { root, placement }: Place): Place | undefined {
  if (!placement?.targetPath.startsWith('..')) return undefined;
  const { directory, properties } = pom;
  const usual = properties.interpolate('${project.build.directory}/${project.build.finalName}');
  const war = resolvePath(directory, warConfiguration(pom).get('webappDirectory')?.text || usual);
  const output = properties.interpolate('${project.build.outputDirectory}');
  const target = resolvePath(output, placement.targetPath);
  if (!isWithin(war, target)) return undefined;
  return { root, placement: { ...placement, targetPath: relativePath(war, target) } };
}

/** Sources come before WEB-INF/classes, where a build may have left copies of them. */
function ownPlaces(workspace: Workspace, pom: Pom): WarPlace[] {
  const resources = resourcesInOrder(pom);
  const classes = resources
    .filter(({ placement }) => !placement?.targetPath.startsWith('..'))
    .map((place) =>
      copiedAgain({ ...place, module: pom }, { ...AS_IT_IS, targetPath: WAR_CLASSES }),
    );
  const redirected = resources.flatMap((place) => asWebResource(pom, place) ?? []);
  const isSifted = siftingBy(warConfiguration(pom), 'warSource') !== undefined;
  const putBack = isSifted && rewritesWebFiles(pom) ? [{ root: webRootOf(pom) }] : [];
  return [...classes, ...ownWebPlaces(workspace, pom), ...redirected, ...putBack];
}

function isPackaged({ scope, isOptional }: ResolvedDependency): boolean {
  return /^(compile|runtime)$/.test(scope) && !isOptional;
}

/** In the order in which they supply a file. `own` stands for the module's own files. */
function layersOf(pom: Pom, dependencies: ResolvedDependency[]): (Overlay | 'own')[] {
  const text = (overlay: XmlElement, name: string): string =>
    pom.properties.interpolate(childAt(overlay, name)?.text ?? '');
  const configuration = warConfiguration(pom);
  const usual = siftingBy(configuration, 'dependentWar');
  const unlisted = new Set(dependencies.filter((each) => each.type === 'war' && isPackaged(each)));
  const listed: (Overlay | 'own')[] = [];
  for (const overlay of configuration.get('overlays')?.elements ?? []) {
    if (!text(overlay, 'artifactId')) listed.push('own');
    const dependency = dependencies.find(
      ({ groupId, artifactId, type, classifier }) =>
        groupId === text(overlay, 'groupId') &&
        artifactId === text(overlay, 'artifactId') &&
        type === (text(overlay, 'type') || 'war') &&
        classifier === text(overlay, 'classifier'),
    );
    if (!dependency) continue;
    unlisted.delete(dependency);
    if (text(overlay, 'skip') === 'true') continue;
    const own = placementOf(overlay, pom.properties);
    const hasPatterns = own !== undefined && own.sieves.length > 0;
    const placement = usual && !hasPatterns ? { ...usual, ...own, sieves: usual.sieves } : own;
    listed.push({ dependency, placement });
  }
  return [
    ...(listed.includes('own') ? [] : ['own' as const]),
    ...listed,
    ...[...unlisted].map((dependency) => ({ dependency, placement: usual })),
  ];
}

/** Whether a library is still in WEB-INF/lib after a copy of the war. */
export function keepsLibrary(placement: Placement | undefined, file: string): boolean {
  return sourceOf({ root: '/', placement }, `WEB-INF/lib/${nameOf(file)}`) !== undefined;
}

/** Its sources if they are at hand, else its archive. `above` has the poms that overlay it. */
function contentOfOverlay(workspace: Workspace, overlay: Overlay, above: string[]): WarContent {
  const { dependency, placement } = overlay;
  const { module, file } = dependency;
  if (!module || above.includes(module.path)) {
    const isReadable = workspace.isFile(file) && !workspace.jarProblem(file);
    const places = isReadable ? [copiedAgain({ root: jarRoot(file) }, placement)] : [];
    return { places, overlays: [dependency], libraries: [], lacksOverlay: !isReadable };
  }
  const content = contentOf(workspace, module, ownPlaces(workspace, module), above);
  return {
    ...content,
    places: content.places.map((place) => copiedAgain(place, placement)),
    overlays: [dependency, ...content.overlays],
    libraries: [...dependenciesOf(workspace, module.path), ...content.libraries].filter(
      (library) => !isPackaged(library) || keepsLibrary(placement, library.file),
    ),
  };
}

function contentOf(workspace: Workspace, pom: Pom, own: WarPlace[], above: string[]): WarContent {
  const parts = layersOf(pom, dependenciesOf(workspace, pom.path)).map((layer): WarContent =>
    layer === 'own'
      ? { places: own, overlays: [], libraries: [], lacksOverlay: false }
      : contentOfOverlay(workspace, layer, [...above, pom.path]),
  );
  const configuration = warConfiguration(pom);
  const packaging = pom.packaging === 'war' ? siftingBy(configuration, 'packaging') : undefined;
  // In their own jar, the classes are out of the patterns' reach.
  const areArchived = configuration.get('archiveClasses')?.text === 'true';
  return {
    places: parts
      .flatMap(({ places }) => places)
      .map((place) => (areArchived && place.module ? place : copiedAgain(place, packaging))),
    overlays: parts.flatMap(({ overlays }) => overlays),
    libraries: parts.flatMap(({ libraries }) => libraries),
    lacksOverlay: parts.some(({ lacksOverlay }) => lacksOverlay),
  };
}

/** The war of a module, with `webRoot` as its own web root. Undefined if there is no such pom. */
export const warContentOf = defineQuery(
  (workspace, pomPath: string, webRoot: string): WarContent | undefined => {
    const pom = readPom(workspace, pomPath);
    if (!pom) return undefined;
    const usual = webRootOf(pom);
    // A folder of web resources that has a WEB-INF is still only a part of the module's war.
    const isPart =
      webRoot === usual || webResourcesOf(pom).some(({ root }) => isWithin(root, webRoot));
    const own = ownPlaces(workspace, pom);
    if (isPart) return contentOf(workspace, pom, own, []);
    const isOfUsualRoot = ({ root, placement }: Place): boolean =>
      (root === usual && !placement?.isFiltered) || placement?.targetPath === WEB_XML;
    const others = own.filter((place) => !isOfUsualRoot(place));
    return contentOf(workspace, pom, [...others, { root: webRoot }], []);
  },
);
