import { sheetsTable } from '../../server/src/cli/skins/sheets-table';
import { skinCheckers } from '../../server/src/skins/features/diagnostics/checkers';
import { conditionHover } from '../../server/src/skins/features/editor/sheets/condition-hover';
import { sheetLenses } from '../../server/src/skins/features/editor/sheets/lenses';
import { sheetMap } from '../../server/src/skins/features/editor/sheets/sheet-map';
import { sheetCatalog } from '../../server/src/skins/variants/sheet-catalog';
import { SHEET } from './skin-checks';
import { diagnosticsOf, extensionClient, ROOT } from './workspace';

const numberIn = (text, pattern) => Number(pattern.exec(text)?.[1] ?? 0);
const countsIn = (text) => [numberIn(text, /(\d+) style sheet/), numberIn(text, /misses (\d+)/)];
const catalogOf = (workspace) => sheetCatalog(workspace, `${ROOT}/web`, 'acme.desktop');

function framedBoxes({ lanes }) {
  const boxes = lanes
    .flatMap(({ columns }) => columns.flatMap(({ sheets }) => sheets))
    .filter(({ isCounted, label }) => isCounted && label !== 'no sheet');
  const labels = (some) => new Set(some.map(({ label }) => label)).size;
  return [labels(boxes), labels(boxes.filter(({ isMissed }) => isMissed))];
}

/** For each condition of the skin file, `[sheets, missed]` as each place shows them. */
export async function countsByPlace(workspace) {
  const file = workspace.read(`${ROOT}/${SHEET}`);
  const request = { workspace, file, client: extensionClient };
  const diagnostics = await diagnosticsOf(workspace, skinCheckers);
  return sheetLenses.lenses(request).map(({ span, title, command }) => {
    const { markdown } = conditionHover.hover({ ...request, offset: span.start });
    const map = sheetMap(workspace, catalogOf(workspace), { rule: command.arguments[1] });
    const message = diagnostics.find(
      (found) => found.code === 'pregeneration-gap' && found.span.start === span.end + 1,
    )?.message;
    return {
      hover: countsIn(markdown.split('\n')[1]),
      lens: [numberIn(title, /(\d+) sheet/), numberIn(title, /(\d+) (probably )?missed/)],
      mapSummary: countsIn(map.summary),
      mapBoxes: framedBoxes(map),
      message,
      markdown,
    };
  });
}

/** The same for the whole skin. */
export function countsOfSkin(workspace) {
  const catalog = catalogOf(workspace);
  const map = sheetMap(workspace, catalog, {});
  const table = sheetsTable(catalog, catalog.variants(), ({ file }) => file, false);
  return { table: countsIn(table), mapSummary: countsIn(map.summary), mapBoxes: framedBoxes(map) };
}
