import {
  compareSkins,
  hasChanges,
  type SkinComparison,
} from '../../skins/features/comparison/compare-skins';
import { oneLine, type RuleChange } from '../../skins/features/comparison/readable-rules';
import {
  changesAround,
  damageAt,
  hasSameSources,
  limitsOf,
  skinsAt,
  type SkinState,
} from '../../skins/features/comparison/states';
import {
  groupHeading,
  outcomeInWords,
  sheetsWithOtherOutcome,
  summaryOf,
} from '../../skins/features/comparison/wording';
import type { SkinReference } from '../../skins/project/definition';
import { sheetCatalog } from '../../skins/variants/sheet-catalog';
import { counted, listed } from '../../workspace/analysis/wording';
import { groupBy } from '../../workspace/collections';
import type { FileSystem } from '../../workspace/files/file-system';
import { relativePath } from '../../workspace/files/paths';
import { Revision } from '../../workspace/files/revision';
import { InputError } from '../../workspace/input-error';
import { Workspace } from '../../workspace/workspace';
import { type Call, type Command, EXIT, UsageError } from '../command';
import { readScope, SCOPE_OPTIONS } from './options';
import { printJson, withNarrowingAdvice } from './report';

/** On a screen, more would push the rules out of sight. */
const MOST_FILES_ON_SCREEN = 5;

interface State {
  workspace: Workspace;
  path: string;
  skins: SkinReference[];
}

interface Result extends SkinReference {
  status: 'added' | 'removed' | 'changed' | 'unchanged' | 'unusable';
  comparison?: SkinComparison;
  /** What the rules and names do not show. */
  notes: string[];
  /** A part of the skin is missing, and may have changed unseen. */
  isPartial?: boolean;
}

/** Each state has a workspace of its own, so that neither finds a parent skin in the other. */
function stateOf(call: Call, path: string, fileSystem: FileSystem): State {
  const { homeDirectory, machine } = call.workspace;
  const workspace = new Workspace(fileSystem, homeDirectory, machine);
  const settings = call.workspace.settingsFor(path);
  workspace.configure(workspace.isDirectory(path) ? [{ path, settings }] : [], settings);
  return { workspace, path, skins: skinsAt(workspace, path) };
}

function statesOf(call: Call): [State, State] {
  const [first = '', second] = call.paths;
  const since = call.value('since');
  const { fileSystem } = call.workspace;
  if (call.paths.length !== (since === undefined ? 2 : 1))
    throw new UsageError('give two folders, or --since REV and at most one path');
  const old = since === undefined ? fileSystem : new Revision(first, since);
  const states: [State, State] = [
    stateOf(call, first, old),
    stateOf(call, second ?? first, fileSystem),
  ];
  checkRegistrations(call, states);
  return states;
}

/** One that is broken alike on both sides hides no change, and need not stop a build. */
function checkRegistrations(call: Call, states: [State, State]): void {
  const damage = states.flatMap(({ workspace, path }) =>
    damageAt(workspace, path).map((error) => ({
      error,
      text: workspace.readBytes(error.path)?.join(),
    })),
  );
  for (const [first, ...others] of groupBy(damage, ({ text }) => text).values()) {
    if (others.length === 0) throw first.error;
    call.tell(`warning: ${describeError(call, first.error)}`);
  }
}

function describeError(call: Call, { path, reason }: InputError): string {
  return `${call.display(path)}: ${reason}`;
}

function compare(
  call: Call,
  [old, now]: [State, State],
  before: SkinReference,
  after: SkinReference,
): Result {
  const oldCatalog = sheetCatalog(old.workspace, before.application, before.id);
  const newCatalog = sheetCatalog(now.workspace, after.application, after.id);
  const [oldDocument, newDocument] = [oldCatalog.document, newCatalog.document];
  const oldState: SkinState = [old.workspace, oldDocument];
  const newState: SkinState = [now.workspace, newDocument];
  const around = changesAround(oldState, newState);
  const notes = [...around, ...limitsOf(oldDocument, newDocument)];
  const isPartial = !newDocument.isComplete;
  if (around.length === 0 && hasSameSources(oldState, newState))
    return { ...after, status: 'unchanged', notes, isPartial };
  // One broken skin must not keep the others from being compared.
  if (newDocument.failure) {
    const note = `It cannot be used. ${describeError(call, newDocument.failure)}.`;
    return { ...after, status: 'unusable', notes: [note] };
  }
  if (oldDocument.failure) {
    const note = `It could not be used before. ${describeError(call, oldDocument.failure)}.`;
    return { ...after, status: 'changed', notes: [note] };
  }
  try {
    const comparison = compareSkins(oldCatalog, newCatalog, readScope(call));
    const status = around.length > 0 || hasChanges(comparison) ? 'changed' : 'unchanged';
    return { ...after, status, comparison, notes, isPartial };
  } catch (error) {
    throw withNarrowingAdvice(error);
  }
}

/** Skins pair up by id, and by the place of their application where an id is there twice. */
function resultsOf(call: Call, states: [State, State]): Result[] {
  const [old, now] = states;
  const byId = groupBy([...now.skins, ...old.skins], ({ id }) => id);
  const wanted = call.value('skin');
  if (byId.size === 0) throw new InputError(now.path, 'has no skin to compare');
  if (wanted !== undefined && !byId.has(wanted))
    throw new InputError(now.path, `has no skin ${wanted}. It has ${listed([...byId.keys()])}`);
  return (wanted === undefined ? [...byId.keys()] : [wanted]).flatMap((id) => {
    const [before = [], after = []] = states.map(({ skins }) =>
      skins.filter((skin) => skin.id === id),
    );
    const isAlone = before.length === 1 && after.length === 1;
    const isPair = (a: SkinReference, b: SkinReference): boolean =>
      isAlone || relativePath(old.path, a.application) === relativePath(now.path, b.application);
    const present = after.map((skin): Result => {
      const earlier = before.find((other) => isPair(other, skin));
      return earlier
        ? compare(call, states, earlier, skin)
        : { ...skin, status: 'added', notes: ['This skin is new.'] };
    });
    const gone = before.filter((skin) => !after.some((other) => isPair(skin, other)));
    return [
      ...present,
      ...gone.map((skin): Result => ({
        ...skin,
        status: 'removed',
        notes: ['This skin is gone.'],
      })),
    ];
  });
}

function ruleLines({ selector, cssAtRule, before, after }: RuleChange): string[] {
  return [
    `  ${oneLine(cssAtRule ? `${cssAtRule} { ${selector} }` : selector)}`,
    ...before.map((text) => `-   ${oneLine(text)}`),
    ...after.map((text) => `+   ${oneLine(text)}`),
  ];
}

function fileLines(call: Call, comparison: SkinComparison): string[] {
  const all = sheetsWithOtherOutcome(comparison);
  const shown = call.isInteractive ? all.slice(0, MOST_FILES_ON_SCREEN) : all;
  const lines = shown.flatMap(({ audience, before, after }) => [
    ...audience.map((alternative) => `  ${alternative}`),
    `-   ${outcomeInWords(before) ?? 'a file'}`,
    `+   ${outcomeInWords(after) ?? 'a file'}`,
  ]);
  const rest = `  and ${all.length - shown.length} more, which a pipe or --format json lists`;
  return all.length === 0
    ? []
    : ['', 'File names', ...lines, ...(shown.length < all.length ? [rest] : [])];
}

function asText(call: Call, { application, id, comparison, notes }: Result): string {
  const title = [id, call.display(application)].filter(Boolean).join(' of ');
  if (!comparison) return `${[title, ...notes].join('\n')}\n`;
  const groups = comparison.groups.flatMap((group) => [
    '',
    ...groupHeading(group),
    ...group.rules.flatMap(ruleLines),
  ]);
  const head = [title, summaryOf(comparison).join(' '), ...notes];
  return `${[...head, ...groups, ...fileLines(call, comparison)].join('\n')}\n`;
}

function asJson(call: Call, { application, id, status, comparison, notes }: Result): object {
  return {
    application: call.display(application),
    skin: id,
    status,
    changes: (comparison?.groups ?? []).map(({ audience, rules }) => ({
      audience,
      rules: rules.map(({ selector, cssAtRule, before, after }) => ({
        selector,
        atRule: cssAtRule ?? null,
        removed: before,
        added: after,
      })),
    })),
    sheets: (comparison?.sheets ?? []).map(
      ({ audience, before, after, changedRules, isReordered }) => ({
        audience,
        oldFile: before.file ?? null,
        newFile: after.file ?? null,
        oldError: before.failure?.reason ?? null,
        newError: after.failure?.reason ?? null,
        changedRules,
        reordered: isReordered,
      }),
    ),
    unshownEdits: comparison?.unshownEdits ?? [],
    classesRenumbered: comparison?.renumbersClasses ?? false,
    notes,
  };
}

export const diffCommand: Command = {
  name: 'diff',
  summary:
    'Show what changes in the generated sheets between two folders, or since a Git revision.',
  operand: '[OLD NEW | PATH]',
  options: {
    since: {
      value: 'REV',
      help: 'compare PATH (default: the current folder) with this Git revision',
    },
    skin: { value: 'ID', help: 'keep to one skin (default: all)' },
    format: { choices: ['text', 'json'], help: 'the form of the output (default: text)' },
    ...SCOPE_OPTIONS,
  },
  run(call) {
    const states = statesOf(call);
    const results = resultsOf(call, states);
    const { fileSystem } = states[0].workspace;
    if (fileSystem instanceof Revision) fileSystem.requireIntact();
    const changed = results.filter(({ status }) => status !== 'unchanged');
    if (call.value('format') === 'json')
      printJson(call, {
        changed: changed.length > 0,
        skins: results.map((result) => asJson(call, result)),
      });
    else {
      call.print(changed.map((result) => asText(call, result)).join('\n'));
      call.tell(`${changed.length || 'None'} of ${counted(results.length, 'skin')} changed.`);
      const partial = results.filter(({ isPartial }) => isPartial).length;
      if (partial > 0)
        call.tell(
          `A part of ${counted(partial, 'skin')} cannot be seen. See "trinidad-tools doctor".`,
        );
    }
    if (changed.some(({ status }) => status === 'unusable')) return Promise.resolve(EXIT.unusable);
    return Promise.resolve(changed.length > 0 ? EXIT.incomplete : EXIT.done);
  },
};
