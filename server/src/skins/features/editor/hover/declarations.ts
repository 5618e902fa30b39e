import type { FileRequest } from '../../../../workspace/analysis/features';
import { few } from '../../../../workspace/analysis/wording';
import { groupBy } from '../../../../workspace/collections';
import {
  referenceChain,
  type ResolvedProperty,
  type ResolvedRule,
} from '../../../engine/merging/resolved';
import type { SkinDocument } from '../../../project/document';
import { originOf, propertiesOf } from '../effective/style';
import { originText, replacedText } from './provenance';
import { declarationText } from './wording';

export const MOST_ROWS = 40;
/** What the editor shows of a hover without scrolling, below the heading. */
const ROWS_IN_SIGHT = 12;
/** The characters that leave room for the origin. */
const SHARED_ROW_WIDTH = 56;

type Row = [ResolvedProperty, ...ResolvedProperty[]];

/** What the skin itself decides comes first, and within a skin what takes the fewest references. */
function ownFirst({ chain, files }: SkinDocument, style: ResolvedRule): ResolvedProperty[] {
  const skins = chain.skins.map(({ id }) => id.text);
  const levels = new Map(
    files.map(({ parsed, entry }) => [parsed.path, skins.indexOf(entry.skinId)]),
  );
  const levelOf = (property: ResolvedProperty): number =>
    Math.max(
      ...referenceChain(property).map(({ declaration }) => levels.get(declaration.path) ?? 0),
    );
  return propertiesOf(style).sort(
    (a, b) => levelOf(b) - levelOf(a) || referenceChain(a).length - referenceChain(b).length,
  );
}

function fillRows(properties: readonly ResolvedProperty[]): Row[] {
  const rows: Row[] = [];
  const widthOf = (row: Row): number =>
    row.map(({ name, value }) => `${name}: ${value}`).join('; ').length;
  for (const property of properties) {
    const row = rows.find((each) => widthOf([...each, property]) <= SHARED_ROW_WIDTH);
    if (row) row.push(property);
    else rows.push([property]);
  }
  return rows;
}

/**
 * One declaration a line. Where that would hide some, those that come from one rule and need no
 * further remark share lines.
 */
export function declarationLines(
  request: FileRequest,
  document: SkinDocument,
  style: ResolvedRule,
  assumed: string,
): string[] {
  const properties = ownFirst(document, style);
  const replaced = (property: ResolvedProperty): string =>
    replacedText(request, property, style.inhibited);
  const originOfRule = (property: ResolvedProperty): string => {
    const { rule, start, end } = originOf(property).selector;
    return originText(request, property, assumed, { path: rule.path, start, end });
  };
  const isCrowded = properties.length > ROWS_IN_SIGHT;
  const alike = groupBy(properties, (property) =>
    isCrowded && !replaced(property) ? originOfRule(property) : property,
  );
  return few([...alike.values()].flatMap(fillRows), MOST_ROWS, (row) => {
    const [first] = row;
    const origin = row.length > 1 ? originOfRule(first) : originText(request, first, assumed);
    const declarations = row.map((property) => declarationText(request, property)).join('; ');
    return `${declarations} \u2002${origin}${replaced(first)}`;
  });
}
