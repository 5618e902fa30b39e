import { RequestFailure } from '../merging/failure';
import type { MergedSheet } from '../merging/merged-sheet';
import type { ResolvedProperty, ResolvedRule } from '../merging/resolved';
import { referenceChain } from '../merging/resolved';
import { groupBy } from '../text/collections';
import { resolveUrls, type UrlBase } from './urls';

/** One rule of the output, before its selectors are rewritten: all selectors that have the same declarations. */
export interface CssRule {
  clientRule: string | undefined;
  selectors: string[];
  declarations: [name: string, value: string][];
}

/** In output order: client rules last. Throws a `RequestFailure` where the engine cannot write the sheet. */
export function cssRules({ rules }: MergedSheet, base: UrlBase): CssRule[] {
  if (rules.length === 0) throw new RequestFailure('no-rules', 'no rule with a declaration matches', []);
  const nameless = rules.find(({ selector }) => selector.text === '')?.selector;
  if (nameless) {
    const { start, end, rule } = nameless;
    throw new RequestFailure('selector', 'a selector consists of a direction alone', [{ path: rule.path, start, end }]);
  }
  const written = rules.filter(({ selector, properties }) => selector.alias === undefined && properties.size > 0);
  const ordered = [...written.filter(({ clientRule }) => !clientRule), ...written.filter(({ clientRule }) => clientRule)];
  return [...groupBy(ordered, ({ clientRule }) => clientRule)].flatMap(([clientRule, members]) =>
    [...groupBy(members, declarationsKey).values()].map((alike) => ({
      clientRule,
      selectors: alike.map(({ selector }) => selector.text),
      declarations: declarationsOf(alike[0], base),
    })),
  );
}

function declarationsKey({ properties }: ResolvedRule): string {
  let key = '';
  for (const name of [...properties.keys()].sort()) key += `${name}:${properties.get(name)?.value};`;
  return key;
}

function declarationsOf({ properties }: ResolvedRule, base: UrlBase): CssRule['declarations'] {
  const declarations: CssRule['declarations'] = [];
  for (const property of properties.values())
    if (property.value !== '') declarations.push([property.name, writtenValue(property, base)]);
  return declarations;
}

function writtenValue(property: ResolvedProperty, base: UrlBase): string {
  const value = resolveUrls(property.value, base);
  if (value !== undefined) return value;
  const { declaration } = referenceChain(property).at(-1) ?? property;
  throw new RequestFailure('url', `a url() in "${declaration.name.text}" is empty or not closed before the next ;`, [
    declaration,
  ]);
}
