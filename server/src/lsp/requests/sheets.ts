import { sheetMap } from '../../skins/features/editor/sheets/sheet-map';
import { requireComplete } from '../../skins/features/pregeneration/caveats';
import {
  sheetsFolderIn,
  usualClassesFolder,
} from '../../skins/features/pregeneration/classes-folder';
import { MANIFEST_NAME } from '../../skins/features/pregeneration/manifest';
import { pregenerate } from '../../skins/features/pregeneration/pregenerate';
import type { Pregeneration } from '../../skins/features/pregeneration/run';
import type { SkinReference } from '../../skins/project/definition';
import type { SkinDocument } from '../../skins/project/document';
import { sheetCatalog } from '../../skins/variants/sheet-catalog';
import { describeAudiences } from '../../skins/variants/wording';
import type { Progress } from '../../workspace/analysis/progress';
import { counted } from '../../workspace/analysis/wording';
import { OutputFolder } from '../../workspace/files/disk-writer';
import { directoryOf, joinPath, resolvePath } from '../../workspace/files/paths';
import type { Location } from '../../workspace/files/text-file';
import { owningPom } from '../../workspace/maven/pom';
import type { PregenerationOrder, Requests } from '../messages';
import type { Session } from '../session';
import { onRequest, progressOf, shortPath } from './handler';

function withPlace(session: Session, location: Location | undefined, message: string): string {
  if (!location) return message;
  const line = session.toLocation(location).range.start.line + 1;
  return `${shortPath(session, location.path)}:${line}: ${message}`;
}

/** Throws an `InputError` if the skin cannot be pregenerated. */
export function preparePregeneration(
  { workspace }: Session,
  { application, id }: SkinReference,
): Requests['trinidad/preparePregeneration']['result'] {
  const catalog = sheetCatalog(workspace, application, id);
  requireComplete(catalog.document);
  const base =
    owningPom(workspace, application)?.buildDirectory ??
    joinPath(directoryOf(application), 'deploy');
  return {
    folder: joinPath(base, 'adf/styles/cache'),
    classes: usualClassesFolder(workspace, application),
    sheets: catalog.variants().filter(({ file }) => file).length,
  };
}

function problemsOf(
  session: Session,
  document: SkinDocument,
  { failures, caveats }: Pregeneration,
): string[] {
  const { workspace } = session;
  const paths = document.files.map(({ parsed }) => parsed.path);
  const unsaved = paths.filter(
    (path) => workspace.read(path)?.text !== workspace.readSaved(path)?.text,
  );
  return [
    ...failures.map(({ failure: { locations, reason }, audiences }) =>
      withPlace(
        session,
        locations[0],
        `Trinidad fails to make the style sheet for ${describeAudiences(document, audiences)[0]}: ${reason}.`,
      ),
    ),
    ...unsaved.map(
      (path) => `${shortPath(session, path)}: the sheets include changes that are not saved.`,
    ),
    ...caveats.map(({ location, message }) => withPlace(session, location, message)),
  ];
}

export async function writeSheets(
  session: Session,
  { skin, folder, isClasses, contextPath }: PregenerationOrder,
  progress: Progress,
): Promise<Requests['trinidad/pregenerate']['result']> {
  const { workspace } = session;
  workspace.rescan();
  const catalog = sheetCatalog(workspace, skin.application, skin.id);
  const chosen = resolvePath(workspace.roots[0] ?? skin.application, folder);
  const output = new OutputFolder(isClasses ? sheetsFolderIn(workspace, chosen) : chosen);
  const options = {
    isCompressed: true,
    contextPath: contextPath.replace(/\/$/, ''),
    protocols: isClasses ? (['http', 'https'] as const) : undefined,
  };
  const result = await pregenerate(
    catalog,
    options,
    progress,
    (name, content) => void output.write(name, content),
  );
  const written = counted(result.manifest.files.length, 'style sheet');
  const where = shortPath(session, output.path);
  const isHttpOnly = !isClasses && catalog.document.release.namesHttps;
  const limit = isHttpOnly ? ' Their names are only for http.' : '';
  const summary = result.isCancelled
    ? `Cancelled after ${written}. The set in ${where} is incomplete.`
    : `Wrote ${written} and ${MANIFEST_NAME} to ${where}.${limit}`;
  return { summary, problems: problemsOf(session, catalog.document, result) };
}

export function serveSheetRequests(session: Session): void {
  onRequest(session, 'trinidad/sheetMap', ({ skin, choices }) =>
    sheetMap(
      session.workspace,
      sheetCatalog(session.workspace, skin.application, skin.id),
      choices,
    ),
  );
  onRequest(session, 'trinidad/preparePregeneration', ({ skin }) =>
    preparePregeneration(session, skin),
  );
  onRequest(session, 'trinidad/pregenerate', (order, token) =>
    writeSheets(session, order, progressOf(session, token, order.progressId)),
  );
}
