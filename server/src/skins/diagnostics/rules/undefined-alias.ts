import type { Rule } from '../../../workspace/analysis/diagnostic';
import { ALIAS_SUFFIX } from '../../parsing/references';
import { isOracleSkin } from '../../registry/built-in-skins';
import { skinChain } from '../../registry/chain';
import type { SkinSheet } from '../subject';
import { changeTo } from '../support/fixes';
import { isGarbled, targetOf, usesIn } from '../support/references';
import { excerpt, spanOf } from '../support/sheet-parts';
import { definitionsAround, isFullyKnown } from '../support/skin-content';
import { closest, didYouMean, evidentSlip } from '../support/spelling';

/** Trinidad and ADF have hundreds of aliases with these prefixes, many of them a word or two apart. */
const VENDOR_ALIAS = /^(AF|Or[a-z]?[A-Z]|DVT|Dvt|WC)/;

function wordsOf(name: string): string[] {
  return name.match(/[A-Z]+(?![a-z])|[A-Z]?[a-z]+|\d+/g) ?? [];
}

/** `BrandLavender2` for `BrandLavenderColor2`. */
function withWordRestored(name: string, known: readonly string[]): string | undefined {
  const written = wordsOf(name).join();
  return known.find((candidate) => {
    if (candidate[0] !== name[0] || candidate.length <= name.length) return false;
    const words = wordsOf(candidate);
    return words.length > 2 && words.some((_, index) => index > 0 && words.toSpliced(index, 1).join() === written);
  });
}

/** With part of the skin unseen, only a name that could hardly be one of that part's is a near miss. */
function nearMiss({ workspace, skin }: SkinSheet, name: string, known: readonly string[]): string | undefined {
  if (VENDOR_ALIAS.test(name)) return evidentSlip(name, known, 1);
  const { missing } = skinChain(workspace, skin.application, skin.id);
  const mayShareNaming = missing.some(({ kind, name }) => kind === 'style-sheet' || (kind === 'parent' && !isOracleSkin(name)));
  if (mayShareNaming) return evidentSlip(name, known, 1);
  return evidentSlip(name, known, name.length < 8 ? 1 : 2) ?? withWordRestored(name, known);
}

function nameOf(key: string): string {
  return key.slice(1, -ALIAS_SUFFIX.length);
}

export const undefinedAlias: Rule<SkinSheet> = {
  code: 'undefined-alias',
  severity: 'warning',
  summary: 'A reference names an alias that no rule of the skin defines.',
  check(subject) {
    const definitions = definitionsAround(subject);
    const unresolved = usesIn(subject.sheet)
      .map(({ reference }) => reference)
      .filter((reference) => reference.alias !== undefined && !definitions.has(targetOf(reference)) && !isGarbled(reference));
    if (unresolved.length === 0) return [];
    const isCertain = isFullyKnown(subject);
    const known = [...new Set(definitions.keys().filter((key) => key.endsWith(ALIAS_SUFFIX)))].map(nameOf);
    const suggest = (name: string): string | undefined =>
      isCertain ? (closest(name, known) ?? withWordRestored(name, known)) : nearMiss(subject, name, known);
    const suggestions = new Map([...new Set(unresolved.map(({ key }) => key))].map((key) => [key, suggest(nameOf(key))]));
    return unresolved.flatMap((reference) => {
      const name = suggestions.get(reference.key);
      if (!isCertain && !name) return [];
      const suggestion = name && `.${name}${ALIAS_SUFFIX}`;
      const verdict = isCertain
        ? 'is not defined in this skin or its parents, so the reference adds nothing'
        : 'is not among the aliases that can be seen, but a very similar one is';
      return {
        span: spanOf(reference),
        message: `${excerpt(reference.text)} ${verdict}.${didYouMean(suggestion)}`,
        fixes: changeTo(subject.file, reference, suggestion),
      };
    });
  },
};
