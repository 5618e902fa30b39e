import type { Block } from '../parsing/syntax';
import type { Occurrence } from './apply';
import { MergeCache } from './merge-cache';
import { isEmptyRule, type ResolvedRule } from './resolved';
import { type Entry, entryOf, Resolver } from './resolver';

/** The rules of one request. Its methods throw a `RequestFailure` where the engine throws. */
export class MergedSheet {
  private readonly entries = new Map<string, Entry>();
  /** One item per occurrence. */
  private readonly inOrder: Entry[] = [];
  private readonly resolver: Resolver;
  private whole: ResolvedRule[] | undefined;

  /** `blocks` are the matching ones, in merge order. */
  constructor(
    readonly blocks: readonly Block[],
    cache = new MergeCache(),
  ) {
    this.resolver = new Resolver((key) => this.entries.get(key), cache);
    for (const block of blocks) {
      for (const occurrence of cache.occurrencesIn(block)) {
        let entry = this.entries.get(occurrence.key);
        if (entry) entry.occurrences.push(occurrence);
        else this.entries.set(occurrence.key, (entry = entryOf([occurrence])));
        this.inOrder.push(entry);
      }
    }
  }

  /** The matching rules of a selector, in merge order. */
  occurrencesOf(key: string): readonly Occurrence[] {
    return this.entries.get(key)?.occurrences ?? [];
  }

  /** Resolves one selector or alias and only what it refers to. Undefined if no matching rule has it. */
  resolve(key: string, clientRule = ''): ResolvedRule | undefined {
    const entry = this.entries.get(clientRule + key);
    const rule = this.resolver.resolve(entry);
    if (this.resolver.cuts === 0 || this.whole) return rule;
    this.whole = this.resolveInOrder();
    return this.resolver.resolve(entry);
  }

  /** Every selector and alias that ends up with a property, in order of first appearance. */
  get rules(): readonly ResolvedRule[] {
    return (this.whole ??= this.resolveInOrder());
  }

  private resolveInOrder(): ResolvedRule[] {
    // Inside a cycle, only results that are reached in the engine's order are right.
    if (this.resolver.cuts > 0) for (const entry of this.inOrder) entry.rule = undefined;
    const rules = new Set<ResolvedRule>();
    for (const entry of this.inOrder) {
      const rule = this.resolver.resolve(entry);
      if (rule && !isEmptyRule(rule)) rules.add(rule);
    }
    return [...rules];
  }
}
