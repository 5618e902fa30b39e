// The report as text. It has to fit one screen, so many applications get a summary.
import { counted, listed } from '../../../workspace/analysis/wording';
import { groupBy } from '../../../workspace/collections';
import { findFiles } from '../../../workspace/file-index';
import { nameOf } from '../../../workspace/files/paths';
import type { Workspace } from '../../../workspace/workspace';
import { setupKindOf } from '../../project/setup-files';
import { SKINS_XML } from '../../project/skins-xml';
import { type Advice, TOPICS } from './advice';
import type { Examination, ExaminedSkin, Findings } from './examination';
import { capped, type Display, field, wrapped } from './layout';

const MOST = { skins: 6, libraries: 4, groups: 6, advice: 3 };

const RULE = '-'.repeat(100);
const MORE_CHECKS =
  'For mistakes inside the skin files, run "trinidad-tools check" or see the Problems view.';

const HEADINGS: Record<Advice['topic'], string> = {
  'not-applied': 'Why a skin may not be applied',
  incomplete: 'What Trinidad Tools needs for full answers',
  'edit-not-shown': 'Why an edit does not show',
};

function skinLine({ id, isSelected, ancestors }: ExaminedSkin): string {
  const parents = ancestors.map(({ id, isFound }) => id + (isFound ? '' : ' (not found)'));
  const own = isSelected ? `${id} (selected)` : id;
  return parents.length > 0 ? `${own} extends ${parents.join(', ')}` : own;
}

function classPathLine({ classPath: { entries, missing } }: Findings, display: Display): string {
  const holders = entries
    .filter(({ holdsSkins }) => holdsSkins)
    .map(({ path }) => (path.endsWith('.jar') ? nameOf(path) : display(path)));
  const absent = missing.map((name) => (name.includes('/') ? nameOf(name) : name.split(':')[1]));
  return [
    entries.length === 0
      ? 'nothing found'
      : counted(entries.length, 'jar or folder', 'jars and folders'),
    holders.length > 0 && `skins in ${capped(holders, MOST.libraries).join(', ')}`,
    missing.length > 0 && `not found: ${capped(absent.map(String), MOST.libraries).join(', ')}`,
  ]
    .filter(Boolean)
    .join('; ');
}

function webXmlLine({ deployment, uncompressedBy, hasShortNames }: Findings): string {
  if (!deployment) return 'none that can be read, so filter and resource servlet are not checked';
  const { hasFilter, hasResourceServlet, checksFileModification } = deployment;
  return [
    hasFilter ? 'filter mapped' : 'no filter',
    hasResourceServlet ? 'resource servlet mapped' : 'no resource servlet',
    checksFileModification && 'edits show on reload',
    uncompressedBy ? 'compression off' : 'compression on',
    hasShortNames && 'short names',
  ]
    .filter(Boolean)
    .join(', ');
}

function details(found: Findings, display: Display): string[] {
  const { release, java, oracle, skins, skinFamily, buildDoubts } = found;
  const assumptions = found.assumptions.filter((sentence) => !buildDoubts.includes(sentence));
  const assumed =
    `Trinidad ${release.treatedAs} is assumed, since nothing names a release${oracle ? ' of Trinidad' : ''}. ` +
    'To name one, use --trinidad-version or the trinidad.trinidadVersion setting.';
  const source = found.isSelectionDynamic ? 'chosen at run time' : 'from trinidad-config.xml';
  const family = skinFamily === undefined ? 'none is selected' : `${skinFamily} (${source})`;
  return [
    ...field('Release', release.isAssumed ? assumed : release.description),
    ...(java.isAssumed ? [] : field('Java', java.description)),
    ...(oracle ? field('Oracle', ...new Set([oracle.description, ...assumptions])) : []),
    ...field('Class path', classPathLine(found, display)),
    ...(buildDoubts.length > 0 ? field('Maven', ...buildDoubts) : []),
    ...(found.kind === 'web-root' ? field('Family', family) : []),
    ...field(
      'Skins',
      ...(skins.length > 0 ? capped(skins.map(skinLine), MOST.skins) : ['none of its own']),
    ),
    ...(found.kind === 'web-root' ? field('web.xml', webXmlLine(found)) : []),
  ];
}

function sections(advice: readonly Pick<Advice, 'topic' | 'message'>[]): string[] {
  return TOPICS.flatMap((topic) => {
    const messages = advice.filter((each) => each.topic === topic).map(({ message }) => message);
    const lines = capped(messages, MOST.advice + 1).flatMap((text) => wrapped('  - ', text));
    return lines.length > 0 ? ['', HEADINGS[topic], ...lines] : [];
  });
}

function single(examination: Examination, display: Display): string[] {
  const { path, kind, advice } = examination;
  const title = `${kind === 'library' ? 'Skin library' : 'Application'} ${display(path)}`;
  const isApplied = !advice.some(({ topic }) => topic === 'not-applied');
  return [
    title,
    ...(examination.kind === 'unreadable' ? [] : details(examination, display)),
    ...sections(advice),
    '',
    ...(isApplied && kind === 'web-root'
      ? ['Nothing was found that keeps a skin from being applied.']
      : []),
  ];
}

function runtimeLine(examination: Examination): string {
  if (examination.kind === 'unreadable') return 'cannot be read';
  const { release, oracle } = examination;
  const adf = oracle?.version ? `ADF ${oracle.version} with ` : '';
  return (
    adf + (release.isAssumed ? `Trinidad ${release.treatedAs} (assumed)` : release.description)
  );
}

function skinsLine(examination: Examination): string {
  if (examination.kind === 'unreadable') return 'no skin';
  const { skins, skinFamily } = examination;
  const [skin] = skins;
  if (!skin) return `no skin of its own${skinFamily ? `; selects ${skinFamily}` : ''}`;
  const others = skins.length > 1 ? `, and ${counted(skins.length - 1, 'more skin')}` : '';
  return skinLine({ ...skin, ancestors: skin.ancestors.slice(0, 1) }) + others;
}

function whichOnes(paths: readonly string[], display: Display): string {
  const [first = ''] = paths;
  return display(first) + (paths.length > 1 ? ` and ${paths.length - 1} more` : '');
}

function summary(all: readonly Examination[], display: Display): string[] {
  const skinsOf = (each: Examination): ExaminedSkin[] =>
    each.kind === 'unreadable' ? [] : each.skins;
  const [runtime, ...otherRuntimes] = new Set(all.map(runtimeLine));
  const likeness = (each: Examination): string =>
    skinsLine(each) + (otherRuntimes.length > 0 ? `; ${runtimeLine(each)}` : '');
  const groups = [...groupBy(all, likeness)].sort(
    ([, a], [, b]) =>
      Number(skinsOf(a[0]).length === 0) - Number(skinsOf(b[0]).length === 0) ||
      b.length - a.length,
  );
  const shown = groups.slice(0, MOST.groups);
  const rest = groups.slice(MOST.groups).flatMap(([, members]) => members);
  const skins = all.flatMap(skinsOf);
  const complete = skins.filter(({ isComplete }) => isComplete).length;
  const advice = groupBy(
    all.flatMap(({ path, advice }) => advice.map((each) => ({ ...each, path }))),
    ({ code }) => code,
  );
  const merged = [...advice.values()].map((same) => {
    const paths = [...new Set(same.map(({ path }) => path))];
    const where = paths.length === all.length ? 'All' : whichOnes(paths, display);
    return { ...same[0], message: `${where}: ${same[0].message}` };
  });
  const folders = new Set(
    all.flatMap((each) => (each.kind !== 'unreadable' && each.oracle?.folder) || []),
  );
  return [
    `${counted(all.length, 'application')} with ${counted(skins.length, 'skin')}, ` +
      `${complete} of them with full answers`,
    ...(otherRuntimes.length > 0 ? [] : wrapped('', `All on ${runtime}`)),
    ...shown.flatMap(([text, members]) => [
      `  ${whichOnes(
        members.map(({ path }) => path),
        display,
      )}`,
      ...wrapped('      ', text),
    ]),
    ...(rest.length > 0 ? [`  and ${counted(rest.length, 'other application')}`] : []),
    ...(folders.size > 0
      ? wrapped('', `The framework's jars are read in ${listed([...folders].map(display))}.`)
      : []),
    ...sections(merged),
    '',
  ];
}

function nothingFound(workspace: Workspace): string[] {
  const misplaced = findFiles(workspace, `/${SKINS_XML}`).some(
    (path) => setupKindOf(path) === 'misplaced',
  );
  const next = misplaced
    ? `There is a ${SKINS_XML}, but not in WEB-INF or META-INF, where Trinidad reads it. Move it.`
    : `One is known by WEB-INF/${SKINS_XML} or WEB-INF/trinidad-config.xml.`;
  return wrapped('', `No application with Trinidad or ADF Faces skins was found. ${next}`);
}

function textOf(lines: readonly string[]): string {
  return `${lines.join('\n')}\n`;
}

export function reportText(
  workspace: Workspace,
  all: readonly Examination[],
  display: Display,
): string {
  const [first] = all;
  if (!first) return textOf(nothingFound(workspace));
  if (all.length === 1) return textOf([...single(first, display), MORE_CHECKS]);
  const more =
    'For the whole report on one application, run "trinidad-tools doctor" on its folder.';
  return textOf([...summary(all, display), more]);
}

/** For an editor, where there is room: the summary, and then every application. */
export function fullReportText(
  workspace: Workspace,
  all: readonly Examination[],
  display: Display,
): string {
  if (all.length <= 1) return reportText(workspace, all, display);
  const each = all.flatMap((examination) => [RULE, ...single(examination, display)]);
  return textOf([...summary(all, display), ...each, MORE_CHECKS]);
}
