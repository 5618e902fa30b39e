import { agentScore } from '../../agents/match';
import type { AgentQuery } from '../../agents/query';
import { AGENTS, TOUCH_VALUES } from '../../agents/vocabulary';
import type { Conditions, Selector } from '../../parsing/syntax';
import { lowerBound, MIN_VERSION } from '../../versions/version';

export function conditionsAt({ rule, direction }: Selector): Conditions {
  return direction ? { ...rule.conditions, direction } : rule.conditions;
}

/** Where version ranges overlap, one of their bounds lies in all of them. */
export function shareBrowser(queries: readonly AgentQuery[]): boolean {
  const terms = queries.flatMap(({ alternatives }) => alternatives).flatMap(({ terms }) => terms);
  const versions = [MIN_VERSION, ...terms.flatMap((term) => ('version' in term ? lowerBound(term.version) : []))];
  return AGENTS.some((agent) =>
    versions.some((version) =>
      TOUCH_VALUES.some((touch) => queries.every((query) => agentScore(query, { agent, version, touch }) > 0)),
    ),
  );
}

function shareValue(lists: readonly (readonly string[] | undefined)[]): boolean {
  const [first, ...others] = lists.filter((list) => list !== undefined);
  return !first || first.some((value) => others.every((list) => list.includes(value)));
}

/** Whether some request meets all of these at once. Client rules are the browser's matter and are left aside. */
export function canCoincide(all: readonly Conditions[]): boolean {
  const queries = all.flatMap(({ agent }) => agent ?? []);
  return (
    shareValue(all.map(({ direction }) => direction && [direction])) &&
    shareValue(all.map(({ mode }) => mode && [mode])) &&
    shareValue(all.map(({ platforms }) => platforms)) &&
    shareValue(all.map(({ locales }) => locales?.map(({ language }) => language))) &&
    (queries.length === 0 || shareBrowser(queries))
  );
}
