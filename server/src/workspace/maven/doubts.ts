// What only a run of the build could settle, as sentences.
import { few, listed } from '../analysis/wording';
import type { Workspace } from '../workspace';
import { childAt, type XmlElement } from '../xml/read';
import { type ResolvedDependency, resolutionOf } from './dependencies';
import { isOfKind } from './plugin-kinds';
import { type Pom, pomWithProfile } from './pom';
import { idOf, machineCondition } from './profiles';
import { type Coordinates, formatCoordinates } from './repository';

/** Tells which doubts change an answer. */
interface Interest {
  /** All that the answer takes from a module and its dependencies. */
  sourcesOf(pom: Pom, dependencies: ResolvedDependency[]): string[];
  isSource(dependency: ResolvedDependency): boolean;
  /** For an artifact that cannot be looked into. */
  mayBeSource(artifact: Coordinates): boolean;
}

const MOST_NAMED = 3;
const COPYING_GOAL = /^(unpack|unpack-dependencies|copy-resources|add-resource)$/;
const WRITING_TASK = /^(ant|copy|move|concat|replace|replaceregexp|unzip|unjar|unwar)$/;

function some(names: string[]): string {
  return listed(few([...new Set(names)], MOST_NAMED));
}

function describeProfile(profile: XmlElement, isActive: boolean, condition: string): string {
  return `"${idOf(profile)}" is taken to be ${isActive ? 'on' : 'off'}, going by ${condition}`;
}

/** Each is tried the other way, and named only if that gives other sources. */
function ownProfiles(workspace: Workspace, pom: Pom, interest: Interest): string[] {
  const { invocation } = pom;
  const sourcesWith = (choice: string): string => {
    const other = pomWithProfile(workspace, pom.path, choice) ?? pom;
    return interest.sourcesOf(other, resolutionOf(workspace, pom.path, choice).dependencies).join();
  };
  const inSettings = invocation.settingsProfiles.map(({ element }) => ({
    element,
    isActive: pom.sections.some((section) => section.element === element),
  }));
  return [...pom.profiles, ...inSettings].flatMap(({ element, isActive }) => {
    const id = idOf(element);
    const isChosen = invocation.profileChoices.some((choice) => choice.replace(/^!/, '') === id);
    const condition = isChosen ? undefined : machineCondition(element, invocation);
    if (!condition || sourcesWith(isActive ? `!${id}` : id) === sourcesWith('')) return [];
    return (
      `The Maven profile ${describeProfile(element, isActive, condition)}. ` +
      'A build where that differs packages other files.'
    );
  });
}

function profilesOfLibraries(poms: readonly Pom[], interest: Interest): string[] {
  const bringsSources = (profile: XmlElement, { properties }: Pom): boolean =>
    (childAt(profile, 'dependencies')?.children ?? []).some((dependency) => {
      const text = (name: string): string =>
        properties.interpolate(childAt(dependency, name)?.text ?? '');
      const artifact = { groupId: text('groupId'), artifactId: text('artifactId'), version: '' };
      return !/^(test|provided|system)$/.test(text('scope')) && interest.mayBeSource(artifact);
    });
  return poms.flatMap((pom) =>
    pom.profiles.flatMap(({ element, isActive }) => {
      const condition = machineCondition(element, pom.invocation);
      if (!condition || !bringsSources(element, pom)) return [];
      const profile = describeProfile(element, isActive, condition);
      return `In ${formatCoordinates(pom)}, the profile ${profile}. It adds dependencies.`;
    }),
  );
}

function changesFiles({ name, children }: XmlElement): boolean {
  return WRITING_TASK.test(name) || children.some(changesFiles);
}

function copyingPlugins({ plugins }: Pom): string[] {
  return plugins.flatMap((plugin) =>
    plugin.executions
      .filter(({ phase = '' }) => !/none|clean|test|site|install|deploy|verify/.test(phase))
      .flatMap(({ goals, configuration }) => {
        const { artifactId } = plugin;
        const tasks = [...configuration.values()].flatMap(({ elements }) => elements);
        const isAntCopy = isOfKind(plugin, 'ant') && tasks.some(changesFiles);
        if (isAntCopy || isOfKind(plugin, 'minifier', 'replacer'))
          return `The files that ${artifactId} writes or changes are not seen.`;
        return goals
          .filter((goal) => COPYING_GOAL.test(goal))
          .map((goal) => `The files that ${artifactId} adds with its goal ${goal} are not seen.`);
      }),
  );
}

/** `hasExactJars` is set when a class path file takes the place of the dependencies. */
export function doubtsAbout(
  workspace: Workspace,
  pom: Pom,
  interest: Interest,
  hasExactJars: boolean,
): string[] {
  const doubts = [...ownProfiles(workspace, pom, interest), ...copyingPlugins(pom)];
  if (hasExactJars) return [...new Set(doubts)];
  const { dependencies, poms, conflicts } = resolutionOf(workspace, pom.path, '');
  doubts.push(...pom.invocation.doubts, ...profilesOfLibraries(poms, interest));
  for (const { message } of poms.flatMap(({ problems }) => problems))
    doubts.push(`${message}. Its dependencies may be incomplete.`);
  for (const conflict of conflicts)
    doubts.push(`No version in the local Maven repository satisfies ${conflict}.`);
  for (const { pickedBy, ...dependency } of dependencies.filter((each) => interest.isSource(each)))
    if (pickedBy)
      doubts.push(
        `${formatCoordinates(dependency)} is the local repository's answer to ` +
          `${formatCoordinates(pickedBy)}. A build that goes online may find a newer version.`,
      );
  return [...new Set(doubts)];
}

/** Empty if the local repository has all that matters. */
export function absenceDoubts(
  workspace: Workspace,
  pom: Pom,
  matters: Interest['mayBeSource'],
): string[] {
  const { dependencies, absentPoms } = resolutionOf(workspace, pom.path, '');
  const absent = [
    ...dependencies.filter(
      ({ module, file, type }) => !module && type !== 'pom' && !workspace.isFile(file),
    ),
    ...absentPoms,
    ...(pom.missingParent ? [pom.missingParent] : []),
  ].filter(matters);
  if (absent.length === 0) return [];
  return [
    `The local Maven repository lacks the jar or pom of ${some(absent.map(formatCoordinates))}, ` +
      'so what that adds to the class path is not seen.',
  ];
}
