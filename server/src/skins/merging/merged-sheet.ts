import type { Block } from '../parsing/syntax';
import type { Occurrence } from './apply';
import { isEmptyRule, type ResolvedRule } from './resolved';
import { Resolver } from './resolver';

/** The rules of one request. Its methods throw a `RequestFailure` where the engine throws. */
export class MergedSheet {
  private readonly inOrder: string[] = [];
  private readonly occurrences = new Map<string, Occurrence[]>();
  private whole: { resolver: Resolver; rules: ResolvedRule[] } | undefined;
  private readonly partial = this.newResolver();

  /** `blocks` are the matching ones, in merge order. */
  constructor(readonly blocks: readonly Block[]) {
    for (const { conditions, selectors } of blocks) {
      for (const selector of selectors) {
        if (selector.isIconOnly) continue;
        const key = conditions.clientRule === undefined ? selector.key : conditions.clientRule + selector.key;
        const occurrence = { selector, declarations: selector.rule.declarations };
        if (!this.occurrences.get(key)?.push(occurrence)) this.occurrences.set(key, [occurrence]);
        this.inOrder.push(key);
      }
    }
  }

  /** The matching rules of a selector, in merge order. */
  occurrencesOf(key: string): readonly Occurrence[] {
    return this.occurrences.get(key) ?? [];
  }

  /** Resolves one selector or alias and only what it refers to. Undefined if no matching rule has it. */
  resolve(key: string, clientRule = ''): ResolvedRule | undefined {
    const rule = this.partial.resolve(clientRule + key);
    return this.partial.cuts === 0 ? rule : this.resolveWhole().resolver.resolve(clientRule + key);
  }

  /** Every selector and alias that ends up with a property, in order of first appearance. */
  get rules(): readonly ResolvedRule[] {
    return this.resolveWhole().rules;
  }

  private newResolver(): Resolver {
    return new Resolver((key) => this.occurrences.get(key));
  }

  private resolveWhole(): { resolver: Resolver; rules: ResolvedRule[] } {
    if (this.whole) return this.whole;
    const resolver = this.newResolver();
    const rules = new Set<ResolvedRule>();
    for (const key of this.inOrder) {
      const rule = resolver.resolve(key);
      if (rule && !isEmptyRule(rule)) rules.add(rule);
    }
    return (this.whole = { resolver, rules: [...rules] });
  }
}
