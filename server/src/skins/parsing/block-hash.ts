import { hashLocale } from '../agents/locale';
import { DIRECTIONS, MODES, PLATFORM_NUMBERS } from '../agents/vocabulary';
import { hashFields, hashList, hashSet, hashText } from '../text/java';
import { antialiasOf, isInhibitAll } from './declarations';
import type { Conditions, Declaration, Reference, Selector, Word } from './syntax';

const ANTIALIAS_HASH = hashFields([hashText('text-antialias'), hashText('true')]);

/** What the engine calls the index-th reference of a composite value. */
export function placeholder(index: number): string {
  return `-tr-${index}`;
}

/** The block's share of a file name. It covers the rules as parsed, with no reference resolved. */
export function hashBlock(conditions: Conditions, selectors: readonly Selector[]): number {
  const { mode, direction, locales = [], agent, platforms = [], accessibility = [] } = conditions;
  let last: { declarations: Declaration[]; fields: number[] } | undefined;
  const rules = selectors
    .filter(({ isIconOnly }) => !isIconOnly)
    .map((selector) => {
      const { declarations } = selector.rule;
      if (last?.declarations !== declarations) last = { declarations, fields: bodyFields(declarations) };
      return hashFields([...targetFields(selector), hashText(conditions.clientRule), 1, ...last.fields]);
    });
  return hashFields([
    mode ? MODES.indexOf(mode) + 1 : 0,
    direction ? DIRECTIONS.indexOf(direction) + 1 : 0,
    hashSet(locales.map(hashLocale)),
    agent?.hash ?? 0,
    hashSet([...new Set(platforms)].map((platform) => PLATFORM_NUMBERS[platform])),
    hashList(rules),
    hashSet(accessibility.map(hashText)),
  ]);
}

function targetFields({ alias, text }: Selector | Reference): number[] {
  return alias === undefined ? [0, hashText(text)] : [hashText(alias), 0];
}

function bodyFields(declarations: readonly Declaration[]): number[] {
  const ruleRefs: number[] = [];
  const propertyRefs: number[] = [];
  const composites: number[] = [];
  const plain: number[] = [];
  const skinProperties: number[] = [];
  const inhibited = new Set<string>();
  let inhibitsAll = false;
  for (const declaration of declarations) {
    const { kind, name, value, words } = declaration;
    if (kind === 'plain' || kind === 'skin-property')
      (kind === 'plain' ? plain : skinProperties).push(hashFields([hashText(name.text), hashText(value.text)]));
    else if (kind === 'rule-ref')
      for (const reference of declaration.references) ruleRefs.push(hashFields(targetFields(reference)));
    else if (kind === 'property-ref') propertyRefs.push(hashPropertyRef(words[0]?.reference, name.text));
    else if (kind === 'composite') composites.push(hashComposite(declaration));
    else if (kind === 'inhibit')
      for (const word of words) {
        if (isInhibitAll(word)) inhibitsAll = true;
        else inhibited.add(word.text);
      }
  }
  if (antialiasOf(declarations)) plain.push(ANTIALIAS_HASH);
  const lists = [[...inhibited].sort().map(hashText), ruleRefs, propertyRefs, composites, plain, skinProperties];
  return [inhibitsAll ? 0 : 1, ...lists.map(hashList)];
}

function hashPropertyRef(reference: Word['reference'], local: string): number {
  if (typeof reference !== 'object') return 0;
  return hashFields([...targetFields(reference), hashText(reference.property?.text ?? local), hashText(local)]);
}

function hashComposite({ name, words }: Declaration): number {
  const references: number[] = [];
  const pieces = words.map(({ text, reference }) => {
    if (!reference) return hashText(text);
    const piece = hashText(placeholder(references.length));
    references.push(piece ^ hashPropertyRef(reference, name.text));
    return piece;
  });
  return hashFields([hashText(name.text), hashList(pieces), hashSet(references)]);
}
