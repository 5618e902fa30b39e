/**
 * Memoisation that records which results each result was computed from. After an edit only the
 * results downstream of it are redone, and no caller has a cache to clear.
 */
interface Cell {
  compute: () => unknown;
  equals: (a: unknown, b: unknown) => boolean;
  value: unknown;
  failed: boolean;
  dependencies: Cell[];
  changedAt: number;
  verifiedAt: number;
  state: 'fresh' | 'stale' | 'running' | 'dropped';
}

export interface Computation<T> {
  /** When a new result equals the old one, nothing downstream is redone. */
  equals?: (a: T, b: T) => boolean;
}

export class Memo {
  private readonly tables = new Map<object, Map<string, Cell>>();
  private readonly running: Set<Cell>[] = [];
  private revision = 0;

  get<T>(computation: Computation<T>, key: string, compute: () => T): T {
    let table = this.tables.get(computation);
    if (!table) this.tables.set(computation, (table = new Map<string, Cell>()));
    let cell = table.get(key);
    if (!cell) {
      const equals = (computation.equals ?? Object.is) as Cell['equals'];
      cell = {
        compute,
        equals,
        value: undefined,
        failed: false,
        dependencies: [],
        changedAt: -1,
        verifiedAt: -1,
        state: 'stale',
      };
      table.set(key, cell);
    }
    if (cell.state === 'running') throw new Error(`A query depends on itself: ${key}`);
    this.update(cell);
    this.running.at(-1)?.add(cell);
    if (cell.failed) throw cell.value;
    return cell.value as T;
  }

  /** Marks one result as out of date because the world outside changed. */
  invalidate<T>(computation: Computation<T>, key: string): void {
    const cell = this.tables.get(computation)?.get(key);
    if (!cell) return;
    cell.state = 'stale';
    this.revision++;
  }

  /** Forgets results that nothing has asked for during the last `age` changes. */
  sweep(age: number): void {
    for (const table of this.tables.values()) {
      for (const [key, cell] of table) {
        if (cell.verifiedAt >= this.revision - age) continue;
        table.delete(key);
        Object.assign(cell, { state: 'dropped', value: undefined, dependencies: [] });
      }
    }
  }

  private update(cell: Cell): void {
    if (cell.state === 'fresh' && cell.verifiedAt === this.revision) return;
    const stale = cell.state === 'stale';
    cell.state = 'running';
    if (stale || cell.dependencies.some((dependency) => this.changedSince(dependency, cell.verifiedAt))) this.run(cell);
    cell.state = 'fresh';
    cell.verifiedAt = this.revision;
  }

  private changedSince(cell: Cell, revision: number): boolean {
    if (cell.state === 'dropped' || cell.state === 'running') return true;
    this.update(cell);
    return cell.changedAt > revision;
  }

  private run(cell: Cell): void {
    const dependencies = new Set<Cell>();
    this.running.push(dependencies);
    let value: unknown;
    let failed = false;
    try {
      value = cell.compute();
    } catch (error) {
      value = error;
      failed = true;
    }
    this.running.pop();
    cell.dependencies = [...dependencies];
    if (cell.changedAt >= 0 && !failed && !cell.failed && cell.equals(cell.value, value)) return;
    cell.value = value;
    cell.failed = failed;
    cell.changedAt = this.revision;
  }
}
