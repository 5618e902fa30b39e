import { compareSkins, hasChanges } from '../../skins/features/comparison/compare-skins';
import { changesAround, limitsOf } from '../../skins/features/comparison/states';
import { comparisonAsCss } from '../../skins/features/comparison/wording';
import { skinCatalog } from '../../skins/project/catalog';
import { sheetCatalog } from '../../skins/variants/sheet-catalog';
import { Revision, revisionsAt } from '../../workspace/files/revision';
import { Workspace } from '../../workspace/workspace';
import type { Requests } from '../messages';
import type { Session } from '../session';
import { onRequest } from './handler';

type Comparison = Requests['trinidad/compareWithRevision'];

/** The same folders and settings, with the files of the revision. */
function workspaceAt(today: Workspace, path: string, files: Revision): Workspace {
  const workspace = new Workspace(files, today.homeDirectory, today.machine);
  const folders = today.roots.map((root) => ({ path: root, settings: today.settingsFor(root) }));
  workspace.configure(folders, today.settingsFor(path));
  return workspace;
}

function compareWithRevision(
  { workspace }: Session,
  { skin: { application, id }, revision }: Comparison['params'],
): Comparison['result'] {
  workspace.rescan();
  const files = new Revision(application, revision);
  const old = workspaceAt(workspace, application, files);
  const isKnown = id ? skinCatalog(old, application).byId.has(id) : old.isFile(application);
  const [before, after] = [
    sheetCatalog(old, application, id),
    sheetCatalog(workspace, application, id),
  ];
  files.requireIntact();
  if (!isKnown) return { notice: `${id || 'This file'} is new since ${revision}.` };
  const comparison = compareSkins(before, after);
  const around = changesAround([old, before.document], [workspace, after.document]);
  const notes = [...around, ...limitsOf(before.document, after.document)];
  if (!hasChanges(comparison) && around.length === 0) {
    const same = `No style sheet of ${id || 'this file'} has changed since ${revision}.`;
    return { notice: [same, ...notes.slice(0, 1)].join(' ') };
  }
  return {
    before: comparisonAsCss(comparison, 'before', notes),
    after: comparisonAsCss(comparison, 'after', notes),
  };
}

export function serveComparisonRequests(session: Session): void {
  onRequest(session, 'trinidad/revisions', ({ skin }) =>
    revisionsAt(skin.application).map(({ name, subject }) => ({
      label: name,
      description: subject,
      value: name,
    })),
  );
  onRequest(session, 'trinidad/compareWithRevision', (order) =>
    compareWithRevision(session, order),
  );
}
