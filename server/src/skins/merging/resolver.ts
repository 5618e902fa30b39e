import { InputError } from '../../workspace/input-error';
import { SKIN_LIMITS } from '../limits';
import type { Reference } from '../parsing/syntax';
import { applyRule, type Occurrence } from './apply';
import { isEmptyRule, type ResolvedRule } from './resolved';
import { RuleBuilder } from './rule-builder';

/**
 * Follows references and remembers results. A cycle is cut where it closes and the results inside it are kept
 * all the same, so with a cycle the outcome depends on what is asked for first, as it does in the engine.
 */
export class Resolver {
  /** How often a cycle was cut. */
  cuts = 0;
  private readonly finished = new Map<string, ResolvedRule>();
  private readonly open = new Set<string>();
  private readonly lookUp = (reference: Reference): ResolvedRule | undefined => this.resolve(reference.key);

  constructor(private readonly occurrencesOf: (key: string) => readonly Occurrence[] | undefined) {}

  /** `key` is a selector's key, after its client rule if it has one. Undefined if no rule has it. */
  resolve(key: string): ResolvedRule | undefined {
    const known = this.finished.get(key);
    if (known) return known;
    const occurrences = this.occurrencesOf(key) ?? [];
    const first = occurrences[0]?.selector;
    if (!first) return undefined;
    this.checkLimits(first.rule.path);
    if (this.open.has(key)) {
      this.cuts++;
      return undefined;
    }
    const cutsBefore = this.cuts;
    const builder = new RuleBuilder(first, first.rule.conditions.clientRule);
    this.open.add(key);
    try {
      for (const occurrence of occurrences) applyRule(builder, occurrence, this.lookUp);
    } finally {
      this.open.delete(key);
    }
    const rule = builder.finish();
    // The engine forgets an empty result. That shows only if a cut made it empty.
    if (!isEmptyRule(rule) || this.cuts === cutsBefore) this.finished.set(key, rule);
    return rule;
  }

  private checkLimits(path: string): void {
    if (this.open.size >= SKIN_LIMITS.referenceDepth)
      throw new InputError(path, `references are chained deeper than the limit of ${SKIN_LIMITS.referenceDepth}`);
    if (this.cuts > SKIN_LIMITS.cycleCuts)
      throw new InputError(path, `references run in more cycles than the limit of ${SKIN_LIMITS.cycleCuts}`);
  }
}
