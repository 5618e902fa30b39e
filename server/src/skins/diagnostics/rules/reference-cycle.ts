import type { Rule } from '../../../workspace/analysis/diagnostic';
import { conditionsAt } from '../../lookup/conditions';
import { Definitions, definitionsOfSkins } from '../../lookup/definitions';
import { canCoincide } from '../../lookup/sample-request';
import { isInhibitAll } from '../../parsing/declarations';
import type { Selector } from '../../parsing/syntax';
import { excerpt, spanOf } from '../../text/spans';
import type { SkinSheet } from '../subject';

interface Edge {
  from: Selector;
  to: string;
}

const LONGEST_SHOWN = 6;

function clearsEverything({ rule, direction }: Selector): boolean {
  return (
    !rule.parent && !direction && rule.declarations.some(({ kind, words }) => kind === 'inhibit' && words.some(isInhibitAll))
  );
}

/** References are looked up outside client rules, and those before a `-tr-inhibit: all` no longer matter. */
function edgesFrom(definitions: Definitions, key: string): Edge[] {
  const selectors = definitions.of(key).filter(({ rule }) => !rule.isIgnored && rule.conditions.clientRule === undefined);
  const edges: Edge[] = [];
  for (const from of selectors.slice(Math.max(0, selectors.findLastIndex(clearsEverything))))
    for (const { references } of from.rule.declarations) for (const { key: to } of references) edges.push({ from, to });
  return edges;
}

/** What is left of the graph once every key that leads to no cycle is peeled off. In nearly all skins that is nothing. */
function tangledPart(definitions: Definitions, starts: readonly string[]): Map<string, Edge[]> {
  const graph = new Map<string, Edge[]>();
  const users = new Map(starts.map((key) => [key, [] as string[]]));
  for (const key of users.keys()) {
    const edges = edgesFrom(definitions, key);
    graph.set(key, edges);
    for (const { to } of edges) {
      if (!users.has(to)) users.set(to, []);
      users.get(to)?.push(key);
    }
  }
  const open = new Map([...graph].map(([key, edges]) => [key, edges.length]));
  const settled = [...graph.keys()].filter((key) => open.get(key) === 0);
  for (const key of settled) {
    graph.delete(key);
    for (const user of users.get(key) ?? []) {
      const left = (open.get(user) ?? 0) - 1;
      open.set(user, left);
      if (left === 0) settled.push(user);
    }
  }
  return graph;
}

/** The shortest way from the edge back to where it starts. */
function cycleThrough(graph: Map<string, Edge[]>, first: Edge): Edge[] | undefined {
  const reachedBy = new Map([[first.to, first]]);
  for (const key of reachedBy.keys()) {
    if (key === first.from.key) break;
    for (const edge of graph.get(key) ?? []) if (!reachedBy.has(edge.to)) reachedBy.set(edge.to, edge);
  }
  const cycle: Edge[] = [];
  for (let edge = reachedBy.get(first.from.key); edge; edge = edge === first ? undefined : reachedBy.get(edge.from.key))
    cycle.push(edge);
  return cycle.length > 0 && canCoincide(cycle.map(({ from }) => conditionsAt(from))) ? cycle.reverse() : undefined;
}

function describe(cycle: readonly Edge[]): string {
  const keys = [...cycle.map(({ from }) => from.key), cycle.at(-1)?.to ?? ''].map(excerpt);
  return (keys.length > LONGEST_SHOWN ? [...keys.slice(0, LONGEST_SHOWN - 1), '…', ...keys.slice(-1)] : keys).join(' → ');
}

export const referenceCycle: Rule<SkinSheet> = {
  code: 'reference-cycle',
  severity: 'warning',
  summary: 'Rules refer to each other in a circle, which Trinidad cuts wherever it happens to close.',
  check({ workspace, uses, skin }) {
    const graph = tangledPart(
      definitionsOfSkins(workspace, [skin]),
      uses.map(({ reference }) => reference.key),
    );
    const reported = new Set<string>();
    return uses
      .filter(({ reference }) => graph.has(reference.key))
      .flatMap(({ rule, reference }) => {
        // A long cycle is reported a few times, and not at each of its thousand steps.
        if (reported.has(reference.key)) return [];
        const edges = rule.selectors
          .flatMap(({ key }) => graph.get(key) ?? [])
          .filter(({ from, to }) => from.rule === rule && to === reference.key);
        const cycle = edges.map((edge) => cycleThrough(graph, edge)).find(Boolean);
        if (!cycle) return [];
        if (cycle.length > LONGEST_SHOWN) for (const { to } of cycle) reported.add(to);
        const message = `This reference leads back to its own rule: ${describe(cycle)}. Trinidad cuts the cycle, so properties can go missing.`;
        return { span: spanOf(reference), message };
      });
  },
};
