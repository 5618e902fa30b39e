import * as vscode from 'vscode';
import type { Layout, MigrationProposal } from '../../../server/src/lsp/messages';
import { decide, notify, pick } from '../display';
import type { Server } from '../server';
import { apply, choose, type CommandArgument, fileOf, reveal, withProgress } from './interaction';
import { showPreview } from './preview';

export async function showGeneratedClass(server: Server, argument: CommandArgument): Promise<void> {
  const file = fileOf(argument);
  const classes = file ? await server.request('trinidad/generatedClasses', file) : [];
  const uri = await choose(
    classes,
    'Show generated class',
    'Open a template, a migrated class or component metadata first.',
  );
  if (uri)
    await vscode.window.showTextDocument(vscode.Uri.parse(uri), {
      viewColumn: vscode.ViewColumn.Beside,
    });
}

/**
 * Windows 1252 gives every byte a character, so whatever the real encoding is, saving restores it.
 */
export async function reopenAsWindows1252(uri: vscode.Uri): Promise<void> {
  await vscode.workspace.openTextDocument(uri, { encoding: 'windows1252' });
}

function plan(server: Server, layout: Layout | undefined): Thenable<MigrationProposal | null> {
  return withProgress(server, 'Checking each migration', async (progressId, token) => {
    const first = await server.request('trinidad/migrateAll', { progressId, layout }, token);
    if (!first?.misread.length) return first;
    // One with unsaved changes cannot be reopened, and stays refused.
    await Promise.allSettled(
      first.misread.map((uri) => reopenAsWindows1252(vscode.Uri.parse(uri))),
    );
    return server.request('trinidad/migrateAll', { progressId, layout }, token);
  });
}

const ANSWERS = {
  migrate: 'Migrate',
  withoutPom: 'Migrate without the pom edit',
  preview: 'Preview',
};

function askForConsent({ pomEdit, migrated }: MigrationProposal): Thenable<string | undefined> {
  const { migrate, withoutPom, preview } = ANSWERS;
  return decide(
    `Migrate ${migrated.length > 1 ? `${migrated.length} components` : migrated[0]?.name}?`,
    pomEdit?.sideEffect ?? 'No pom and no metadata is changed.',
    ...(pomEdit ? [migrate, withoutPom, preview] : [migrate, preview]),
  );
}

function openTabs(): vscode.Tab[] {
  return vscode.window.tabGroups.all.flatMap(({ tabs }) => tabs);
}

function uriIn({ input }: vscode.Tab): string | undefined {
  return input instanceof vscode.TabInputText ? input.uri.toString() : undefined;
}

/**
 * The editor opens a tab for each file that an edit changes. Those that the user had open stay,
 * also under their new name, or else one class does, from which Undo can be reached.
 */
async function closeNewTabs(
  before: ReadonlySet<string | undefined>,
  { edit, pomEdit, migrated, outcome }: MigrationProposal,
): Promise<void> {
  const normal = (uri: string): string => vscode.Uri.parse(uri).toString();
  const followed = (outcome.renames ?? [])
    .filter(({ renamed }) => before.has(normal(renamed.before.uri)))
    .map(({ renamed }) => normal(renamed.after.uri));
  const [shown] = followed.length > 0 ? [] : migrated.map(({ uri }) => normal(uri));
  const kept = new Set([...before, ...followed, shown]);
  const edited = [
    ...(edit.documentChanges ?? []),
    ...(pomEdit?.edit.documentChanges ?? []),
  ].flatMap((change) => ('textDocument' in change ? normal(change.textDocument.uri) : []));
  const surplus = openTabs().filter(
    (tab) => !tab.isDirty && !kept.has(uriIn(tab)) && edited.includes(uriIn(tab) ?? ''),
  );
  await vscode.window.tabGroups.close(surplus, true);
  if (shown) await vscode.window.showTextDocument(vscode.Uri.parse(shown));
}

function wayPast(refused: MigrationProposal['refused']): string | undefined {
  const fixes = refused.flatMap(({ description }) => description ?? []);
  if (fixes.length === 0) return undefined;
  if (fixes.length < refused.length) return 'Some refused templates have a quick fix.';
  const isShared = fixes.length > 1 && new Set(fixes).size === 1;
  return isShared
    ? `They all need the same edit first. ${fixes[0]}.`
    : 'Each refused template has a quick fix.';
}

function summaryOf({ migrated, refused }: MigrationProposal): string {
  const counts = `Migrated ${migrated.length}, refused ${refused.length}.`;
  const next = 'Next, run mvn clean compile.';
  return [counts, wayPast(refused), migrated.length > 0 && next].filter(Boolean).join(' ');
}

async function report(server: Server, proposal: MigrationProposal): Promise<void> {
  const { migrated, refused } = proposal;
  const notices = migrated.length > 0 ? proposal.notices : [];
  for (const { name } of migrated) server.log.info(`Migrated to ${name} extends Partial${name}`);
  for (const { label, detail } of refused) server.log.warn(`Refused ${label}: ${detail}`);
  for (const notice of notices) server.log.warn(notice);
  const [showRefused, showNotices] = ['Show refused', `Show notices (${notices.length})`];
  const answer = await notify(
    refused.length > 0 ? 'warning' : 'information',
    summaryOf(proposal),
    ...(refused.length > 0 ? [showRefused] : []),
    ...(notices.length > 0 ? [showNotices] : []),
  );
  if (answer === showNotices) server.log.show();
  if (answer !== showRefused) return;
  const template = await pick(refused, 'Templates that were not migrated');
  if (template) await reveal(server, template.value);
}

async function migrateInto(server: Server, layout: Layout | undefined): Promise<void> {
  const proposal = await plan(server, layout);
  if (!proposal) return;
  const { edit, pomEdit, outcome, migrated, refused } = proposal;
  if (migrated.length === 0) {
    if (refused.length > 0) void report(server, proposal);
    else void notify('information', 'There is no legacy template to migrate.');
    return;
  }
  const answer = await askForConsent(proposal);
  if (!answer) return;
  if (answer === ANSWERS.preview) {
    await showPreview(outcome.renames ?? []);
    // The files may have changed meanwhile.
    return migrateInto(server, layout);
  }
  const inPoms = answer === ANSWERS.withoutPom ? [] : (pomEdit?.edit.documentChanges ?? []);
  const documentChanges = [...(edit.documentChanges ?? []), ...inPoms];
  const tabsBefore = new Set(openTabs().map(uriIn));
  await apply(server, { ...outcome, edit: { documentChanges } });
  // Tidying moves the focus, so the user hears that it is done only afterwards.
  await closeNewTabs(tabsBefore, proposal).finally(() => void report(server, proposal));
}

export async function migrateAll(server: Server): Promise<void> {
  const layouts = await server.request('trinidad/layouts', {});
  const choice = await choose(layouts, 'Where should the migrated classes go?', '');
  if (choice) await migrateInto(server, choice.layout);
}
