import * as vscode from 'vscode';
import type { Location } from 'vscode-languageclient';
import type {
  Choice,
  Outcome,
  Place,
  Proposal,
  SkinReference,
  Target,
} from '../../../server/src/lsp/messages';
import { dropByteOrderMark } from '../byte-order-mark';
import { confirm, notify, pick, showProgress } from '../display';
import type { Server } from '../server';

/**
 * What a command can be called with: a path from a link, a menu's file, a node of the Skins view, a
 * skin, or nothing.
 */
export type CommandArgument =
  string | vscode.Uri | { skin: SkinReference } | SkinReference | undefined;

/** Does not ask if there is only one choice. Throws `ifNone` if there is none. */
export async function choose<Value>(
  choices: Choice<Value>[],
  title: string,
  ifNone: string,
): Promise<Value | undefined> {
  if (choices.length === 0) throw new Error(ifNone);
  if (choices.length === 1) return choices[0]?.value;
  return (await pick(choices, title))?.value;
}

export function fileOf(argument: CommandArgument): Target | undefined {
  if (typeof argument === 'string') return { path: argument };
  const uri =
    argument instanceof vscode.Uri ? argument : vscode.window.activeTextEditor?.document.uri;
  return uri && { uri: uri.toString() };
}

/** The skin that the argument names, else the one shown for its file, else the user's choice. */
export async function skinOf(
  server: Server,
  argument: CommandArgument,
): Promise<SkinReference | undefined> {
  if (typeof argument === 'object' && !(argument instanceof vscode.Uri))
    return 'skin' in argument ? argument.skin : argument;
  const file = fileOf(argument);
  const [shown] = file ? await server.request('trinidad/skins', { file }) : [];
  return (
    shown?.value ??
    choose(
      await server.request('trinidad/skins', {}),
      'Choose a skin',
      'No skin is registered in this workspace.',
    )
  );
}

export async function reveal(
  { client }: Server,
  location: Location,
  viewColumn?: vscode.ViewColumn,
): Promise<void> {
  const { uri, range } = client.protocol2CodeConverter.asLocation(location);
  await vscode.window.showTextDocument(uri, { selection: range, viewColumn });
}

export async function openPlace(
  server: Server,
  place: Place,
  viewColumn?: vscode.ViewColumn,
): Promise<void> {
  await reveal(server, await server.request('trinidad/locate', place), viewColumn);
}

export async function uriOf(server: Server, path: string): Promise<vscode.Uri> {
  return vscode.Uri.parse(
    (await server.request('trinidad/locate', { path, start: 0, end: 0 })).uri,
  );
}

export async function showOutcome(
  server: Server,
  { renames, dropBom = [], reveal: location, notice }: Outcome,
): Promise<void> {
  if (renames) server.undoGuard.watch(renames);
  for (const uri of dropBom) await dropByteOrderMark(vscode.Uri.parse(uri));
  if (location) await reveal(server, location);
  if (notice) void notify('information', notice);
}

export async function apply(server: Server, { edit, ...outcome }: Proposal): Promise<void> {
  const workspaceEdit = await server.client.protocol2CodeConverter.asWorkspaceEdit(edit);
  // The editor reports an edit with nothing in it as failed.
  const isApplied =
    edit.documentChanges?.length === 0 ||
    (await vscode.workspace.applyEdit(workspaceEdit, { isRefactoring: true }));
  if (!isApplied)
    throw new Error(
      'The editor could not apply the change. A file may be read-only, or have changed.',
    );
  await showOutcome(server, outcome);
}

export async function confirmAndApply(
  server: Server,
  title: string,
  sideEffect: string,
  proposal: Proposal,
): Promise<void> {
  const isConfirmed = await confirm(`${title}?`, sideEffect, 'Apply');
  if (isConfirmed) await apply(server, proposal);
}

let lastProgressId = 0;

export function withProgress<T>(
  server: Server,
  title: string,
  work: (progressId: number, token: vscode.CancellationToken) => Promise<T>,
): Thenable<T> {
  return showProgress(title, (report, token) => {
    const ownId = ++lastProgressId;
    let reported = 0;
    const listener = server.onProgress(({ progressId, done, total, message }) => {
      if (progressId !== ownId) return;
      report((100 * (done - reported)) / total, message ?? `${done} of ${total}`);
      reported = done;
    });
    return work(ownId, token).finally(() => void listener.dispose());
  });
}
