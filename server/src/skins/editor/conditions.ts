import type { AtRule, Selector } from '../parsing/syntax';

export function headOf({ keyword, prelude }: AtRule): string {
  return `${keyword.text} ${prelude.text}`.replace(/\s+/g, ' ').trim();
}

/** What must hold for a rule to apply, as it is written: `['@agent ie', ':rtl']`. */
export function conditionsOf(selector: Selector | undefined): string[] {
  return selector ? [...selector.rule.inForce.map(headOf), ...(selector.direction ? [`:${selector.direction}`] : [])] : [];
}
