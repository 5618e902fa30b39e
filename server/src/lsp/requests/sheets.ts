import { requireComplete } from '../../skins/pregeneration/caveats';
import { MANIFEST_NAME } from '../../skins/pregeneration/manifest';
import { pregenerate } from '../../skins/pregeneration/pregenerate';
import { sheetMap } from '../../skins/preview/sheet-map';
import type { SkinReference } from '../../skins/registry/definition';
import { type SheetCatalog, sheetCatalog } from '../../skins/variants/sheet-catalog';
import { describeAudiences } from '../../skins/variants/wording';
import { counted } from '../../workspace/analysis/wording';
import { OutputFolder } from '../../workspace/files/disk-writer';
import { directoryOf, joinPath, resolvePath } from '../../workspace/files/paths';
import type { Location } from '../../workspace/files/text-file';
import { owningPom } from '../../workspace/maven/pom';
import type { Session } from '../session';
import { onRequest, progressOf, shortPath } from './handler';

function withPlace(session: Session, location: Location | undefined, message: string): string {
  if (!location) return message;
  return `${shortPath(session, location.path)}:${session.toLocation(location).range.start.line + 1}: ${message}`;
}

export function serveSheetRequests(session: Session): void {
  const { workspace } = session;
  const catalogOf = ({ application, id }: SkinReference): SheetCatalog => sheetCatalog(workspace, application, id);

  onRequest(session, 'trinidad/sheetMap', ({ skin, choices }) => sheetMap(catalogOf(skin), choices));

  onRequest(session, 'trinidad/preparePregeneration', ({ skin }) => {
    const catalog = catalogOf(skin);
    requireComplete(catalog.document);
    const base = owningPom(workspace, skin.application)?.buildDirectory ?? joinPath(directoryOf(skin.application), 'deploy');
    return { folder: joinPath(base, 'adf/styles/cache'), sheets: catalog.variants().filter(({ file }) => file).length };
  });

  onRequest(session, 'trinidad/pregenerate', async ({ skin, folder, contextPath, progressId }, token) => {
    workspace.rescan();
    const catalog = catalogOf(skin);
    const output = new OutputFolder(resolvePath(workspace.roots[0] ?? skin.application, folder));
    const write = (name: string, content: Uint8Array): void => void output.write(name, content);
    const options = { isCompressed: true, contextPath: contextPath.replace(/\/$/, '') };
    const { manifest, failures, caveats, isCancelled } = await pregenerate(
      catalog,
      options,
      progressOf(session, progressId, token),
      write,
    );
    const written = counted(manifest.files.length, 'style sheet');
    const where = shortPath(session, output.path);
    const unsaved = catalog.document.files.filter(
      ({ sheet: { path } }) => workspace.read(path)?.text !== workspace.readSaved(path)?.text,
    );
    return {
      summary: isCancelled
        ? `Cancelled after ${written}. The set in ${where} is incomplete.`
        : `Wrote ${written} and ${MANIFEST_NAME} to ${where}.`,
      problems: [
        ...failures.map(({ failure: { locations, reason }, audiences }) =>
          withPlace(
            session,
            locations[0],
            `Trinidad throws for ${describeAudiences(catalog.document, audiences)[0]}: ${reason}.`,
          ),
        ),
        ...unsaved.map(({ sheet }) => `${shortPath(session, sheet.path)}: the sheets include changes that are not saved.`),
        ...caveats.map(({ location, message }) => withPlace(session, location, message)),
      ],
    };
  });
}
