import { sameItems } from '../../workspace/query';
import type { Block } from '../parsing/syntax';
import { getOrAdd } from '../text/collections';
import { applyRule, Occurrence } from './apply';
import type { ResolvedRule } from './resolved';
import { RuleBuilder } from './rule-builder';

/** What the references of some occurrences led to, in their order. */
type Targets = readonly (ResolvedRule | undefined)[];

interface Merge {
  occurrences: readonly Occurrence[];
  targets: Targets;
  rule: ResolvedRule;
}

const MERGES_KEPT_PER_SELECTOR = 32;

/** Shared by the sheets of one run. Most selectors merge alike in most sheets, and then give the very same object. */
export class MergeCache {
  private readonly occurrences = new Map<Block, Occurrence[]>();
  private readonly merges = new Map<Occurrence, Merge[]>();

  /** Without the icons that stay out of the CSS. */
  occurrencesIn(block: Block): readonly Occurrence[] {
    return getOrAdd(this.occurrences, block, () =>
      block.selectors.filter(({ isIconOnly }) => !isIconOnly).map((selector) => new Occurrence(selector)),
    );
  }

  merge(first: Occurrence, occurrences: readonly Occurrence[], targets: Targets): ResolvedRule {
    const earlier = getOrAdd(this.merges, first, () => []);
    for (const merge of earlier)
      if (sameItems(merge.targets, targets) && sameItems(merge.occurrences, occurrences)) return merge.rule;
    const rule = mergeAnew(first, occurrences, targets);
    if (earlier.unshift({ occurrences, targets, rule }) > MERGES_KEPT_PER_SELECTOR) earlier.pop();
    return rule;
  }
}

function mergeAnew({ selector }: Occurrence, occurrences: readonly Occurrence[], targets: Targets): ResolvedRule {
  const builder = new RuleBuilder(selector, selector.rule.conditions.clientRule);
  let next = 0;
  for (const occurrence of occurrences) applyRule(builder, occurrence, () => targets[next++]);
  return builder.finish();
}
