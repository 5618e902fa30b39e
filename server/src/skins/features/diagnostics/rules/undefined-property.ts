import type { Rule } from '../../../../workspace/analysis/diagnostic';
import { getOrAdd } from '../../../../workspace/collections';
import { excerpt, spanOf } from '../../../../workspace/text/spans';
import { contentOf } from '../../../engine/parsing/rule-facts';
import type { Declaration, Unplaced } from '../../../engine/parsing/syntax';
import { type Definitions, placed } from '../../../project/definitions';
import type { SkinFile } from '../subject';
import { changeTo } from '../support/fixes';
import { isGarbled, targetOf } from '../support/references';
import { definitionsAround, isFullyKnown } from '../support/skin-content';
import { closest, didYouMean } from '../support/spelling';

const MOST_INCLUDED = 100;

/**
 * Every property that the selector can have under some condition, its own or by `-tr-rule-ref`.
 * Undefined past the limit.
 */
function propertiesOf(definitions: Definitions, key: string): Set<string> | undefined {
  const properties = new Set<string>();
  const keys = new Set([key]);
  for (const current of keys) {
    if (keys.size > MOST_INCLUDED) return undefined;
    for (const { kind, name, references } of definitions
      .of(current)
      .flatMap(({ rule }) => rule.declarations)) {
      if (kind === 'rule-ref') for (const reference of references) keys.add(targetOf(reference));
      else properties.add(name.text);
    }
  }
  return properties;
}

/** Nearly every reference is right, and finds its property in its target or one step on. */
function setsNearby(definitions: Definitions, key: string, property: string, steps = 1): boolean {
  const sets = ({ kind, name, references }: Unplaced<Declaration>): boolean =>
    kind === 'rule-ref'
      ? steps > 0 &&
        references.some((each) => setsNearby(definitions, targetOf(each), property, steps - 1))
      : name.text === property;
  const rule = definitions.of(key)[0]?.rule;
  return rule !== undefined && contentOf(rule).declarations.some(sets);
}

export const undefinedProperty: Rule<SkinFile> = {
  code: 'undefined-property',
  severity: 'warning',
  summary: '-tr-property-ref asks for a property that its target never has.',
  check(subject) {
    const uses = subject.uses.filter(({ declaration }) => declaration.kind !== 'rule-ref');
    if (uses.length === 0 || !isFullyKnown(subject)) return [];
    const definitions = definitionsAround(subject);
    const available = new Map<string, Set<string> | undefined>();
    const doubtful = uses.filter(
      ({ declaration, reference: { key, property } }) =>
        !setsNearby(definitions, key, (property ?? declaration.name).text),
    );
    return doubtful.map(placed).flatMap(({ declaration, reference }) => {
      const wanted = reference.property ?? declaration.name;
      if (!definitions.has(reference.key) || isGarbled(reference)) return [];
      const properties = getOrAdd(available, reference.key, (key) =>
        propertiesOf(definitions, key),
      );
      if (!properties || properties.has(wanted.text)) return [];
      const suggestion = reference.property && closest(wanted.text, properties);
      return {
        span: spanOf(reference.property ?? reference),
        message:
          `${excerpt(reference.text)} never sets ${excerpt(wanted.text)}, ` +
          `so the reference yields nothing.${didYouMean(suggestion)}`,
        fixes: changeTo(subject.file, wanted, suggestion),
      };
    });
  },
};
