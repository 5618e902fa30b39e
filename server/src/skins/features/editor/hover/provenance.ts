import type { FileRequest } from '../../../../workspace/analysis/features';
import { link, plainText } from '../../../../workspace/analysis/markdown';
import { few } from '../../../../workspace/analysis/wording';
import { distinctBy, groupBy } from '../../../../workspace/collections';
import type { Location } from '../../../../workspace/files/text-file';
import { excerpt, locationOf } from '../../../../workspace/text/spans';
import {
  overriddenValues,
  referenceChain,
  type ResolvedProperty,
  type ResolvedRule,
} from '../../../engine/merging/resolved';
import type { Declaration } from '../../../engine/parsing/syntax';
import { originOf, valueAsWritten } from '../effective/style';
import { placeText } from '../place';
import { code, conditionsText, nameLink, placeLink, valueText } from './wording';

const MOST_OVERRIDDEN = 2;
const REPLACED_WIDTH = 16;
const MOST_PARTS = 4;
const MOST_STEPS = 12;

/** One reference followed: the name, and the declaration that refers to it. */
interface Step {
  key: string;
  declaration: Declaration;
}

function stepsTo(property: ResolvedProperty): Step[] {
  return referenceChain(property)
    .slice(0, -1)
    .map(({ declaration, sources }) => ({ key: sources[0]?.reference.key ?? '', declaration }));
}

function conditionsAlong(chain: readonly ResolvedProperty[], assumed: string): string {
  const texts = chain.map(({ selector }) => conditionsText(selector));
  return [...new Set(texts.filter((text) => text && text !== assumed))].join(' and ');
}

/** Where the value is written. `assumed` are the conditions that need no repeating. */
export function sourceText(
  request: FileRequest,
  property: ResolvedProperty,
  assumed: string,
): string {
  const chain = referenceChain(property);
  const { declaration, sources, selector, isRelative } = originOf(property);
  const parts = few(sources, MOST_PARTS, (part) =>
    nameLink(request, part.reference.key, originOf(part.property).declaration),
  );
  const conditions = conditionsAlong(chain, assumed);
  return [
    placeLink(request, declaration),
    chain.length > 1 && `in ${code(selector.key)}`,
    isRelative && `as ${code(declaration.value.text)}`,
    parts.length > 0 && `using ${parts.join(', ')}`,
    conditions && `under ${conditions}`,
  ]
    .filter(Boolean)
    .join(' ');
}

/**
 * The same in a few words: the alias or the line, and the file unless it is the open one. `where`
 * is the declaration, or its rule if the words stand for several.
 */
export function originText(
  request: FileRequest,
  property: ResolvedProperty,
  assumed: string,
  where: Location = originOf(property).declaration,
): string {
  const { workspace, file, client } = request;
  const chain = referenceChain(property);
  const { declaration, selector, isRelative } = originOf(property);
  const place = placeText(workspace, where);
  const isHere = where.path === file.path;
  const line = isHere ? `line ${file.lineNumberAt(where.start)}` : place;
  const referred = excerpt(selector.alias ?? selector.key) + (isHere ? '' : `, ${place}`);
  const origin = plainText(chain.length > 1 ? referred : line);
  const conditions = conditionsAlong(chain, assumed);
  return [
    `from ${link(origin, client.linkTo(locationOf(where)))}`,
    isRelative && `as ${code(declaration.value.text)}`,
    conditions && `under ${conditions}`,
  ]
    .filter(Boolean)
    .join(' ');
}

/** Routes that begin alike are written once, and the list nests where they part. */
function routeLines(request: FileRequest, routes: readonly Step[][], indent: string): string[] {
  const branches = groupBy(
    routes.filter((route) => route.length > 0),
    ([first]) => first?.key,
  );
  return [...branches.values()].flatMap((branch) => {
    const longest = branch.reduce((a, b) => (b.length > a.length ? b : a));
    const parting = longest.findIndex((step, index) =>
      branch.some((route) => (route[index] ?? step).key !== step.key),
    );
    const shared = parting < 0 ? longest : longest.slice(0, parting);
    const line = few(shared, MOST_STEPS, ({ key, declaration }) =>
      nameLink(request, key, declaration),
    ).join(' → ');
    return [
      `${indent}- ${line}`,
      ...routeLines(
        request,
        branch.map((route) => route.slice(shared.length)),
        `${indent}  `,
      ),
    ];
  });
}

/**
 * The references that lead to these values, unless each is a single step. A name links to where it
 * is referred to.
 */
export function routesText(request: FileRequest, properties: readonly ResolvedProperty[]): string {
  const routes = properties.map(stepsTo);
  return routes.some((route) => route.length > 1)
    ? ['**Reached through**', ...routeLines(request, routes, '')].join('\n')
    : '';
}

/** The one that names the property, which may lie behind rule references. */
function declarationOf(property: ResolvedProperty): Declaration {
  return (
    referenceChain(property).find(({ declaration }) => declaration.kind !== 'rule-ref') ?? property
  ).declaration;
}

/** The other values that lost to this one, in its own selector or in an alias along the way. */
function losersTo(
  property: ResolvedProperty,
  inhibited: ResolvedRule['inhibited'],
): ResolvedProperty[] {
  const cleared = inhibited
    .map((entry) => entry.property)
    .filter(({ name }) => name === property.name);
  const losers = [...referenceChain(property).flatMap(overriddenValues), ...cleared.reverse()];
  return distinctBy([property, ...losers], declarationOf).slice(1);
}

export function overriddenText(request: FileRequest, property: ResolvedProperty): string {
  const describe = (loser: ResolvedProperty): string =>
    `${valueText(request, loser)} ${placeLink(request, declarationOf(loser))}`;
  return few(losersTo(property, []), MOST_OVERRIDDEN, describe).join(', ');
}

/** The end of a declaration's line: the last other value that it had, as a link to its place. */
export function replacedText(
  request: FileRequest,
  property: ResolvedProperty,
  inhibited: ResolvedRule['inhibited'],
): string {
  const loser = losersTo(property, inhibited).find(({ value }) => value !== property.value);
  if (!loser) return '';
  const value = valueAsWritten(request.workspace, loser);
  const target = request.client.linkTo(locationOf(declarationOf(loser)));
  const label = value.length > REPLACED_WIDTH ? 'an earlier value' : code(value);
  return `, overrides ${link(label, target)}`;
}
