import { addTo, sameItems } from '../../../workspace/collections';
import { writtenText } from '../../engine/parsing/selectors';
import type { Block, Selector } from '../../engine/parsing/syntax';

/* Where a sheet cannot be worked out, only the text can tell that something was edited. */

function asWritten({ rule, direction }: Selector): string[] {
  const conditions = rule.inForce.map(({ keyword, prelude }) => keyword.text + prelude.text);
  const place = [...conditions, direction].join().replace(/\s/g, '');
  return rule.declarations
    .filter(({ kind }) => kind !== 'skin-property')
    .map(({ name, value }) => `${place} ${name.text}: ${value.text}`);
}

function declarationsIn(blocks: readonly Block[]): Map<string, string[]> {
  const bySelector = new Map<string, string[]>();
  for (const selector of blocks.flatMap(({ selectors }) => selectors)) {
    if (selector.isIconOnly) continue;
    for (const declaration of asWritten(selector))
      addTo(bySelector, writtenText(selector) ?? selector.key, declaration);
  }
  return bySelector;
}

/** The selectors and aliases whose declarations or conditions are written otherwise. */
export function editedSelectors(before: readonly Block[], after: readonly Block[]): string[] {
  const [old, now] = [declarationsIn(before), declarationsIn(after)];
  return [...new Set([...now.keys(), ...old.keys()])].filter(
    (selector) => !sameItems(old.get(selector) ?? [], now.get(selector) ?? []),
  );
}
