import {
  accessSync,
  chmodSync,
  closeSync,
  constants,
  fsyncSync,
  lstatSync,
  mkdirSync,
  openSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { InputError } from '../input-error';
import { codeOf, disk, diskError, thisMachine } from './disk';
import { ancestorsOf, directoryOf, isWithin, joinPath, nameOf } from './paths';

function attempt(path: string, verb: string, action: () => void): void {
  try {
    action();
  } catch (error) {
    throw diskError(path, verb, error);
  }
}

/** About three seconds in all. */
const PAUSES_MS = [10, 20, 40, 80, 150, 300, 400, 500, 500, 500, 500];

/** Windows reports a file that another program has open as if permission were lacking. */
function mayBeInUse(error: unknown): boolean {
  const codes = thisMachine.platform === 'win32' ? ['EBUSY', 'EPERM', 'EACCES'] : ['EBUSY'];
  return codes.includes(codeOf(error));
}

/** Virus scanners and indexers open a file for a moment whenever it has changed. */
function onceFree(action: () => void): void {
  for (const pause of PAUSES_MS) {
    try {
      return action();
    } catch (error) {
      if (!mayBeInUse(error)) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    }
  }
  try {
    action();
  } catch (error) {
    if (!mayBeInUse(error)) throw error;
    const cause = 'another program is using it, or permission is denied';
    throw new Error(`${cause}. Close that program and try again`, { cause: error });
  }
}

function removeIfPossible(path: string): void {
  try {
    rmSync(path, { force: true });
  } catch {
    // The failure that led here matters more, and the next run removes the file.
  }
}

/** The temporary name is fixed, so the next run overwrites whatever a killed run left. */
function writeThenRename(
  path: string,
  content: Uint8Array | string,
  finish?: (descriptor: number, temporary: string) => void,
  beforeRename?: () => void,
): void {
  const temporary = joinPath(directoryOf(path), `.${nameOf(path)}.trinidad-tmp`);
  if (lstatSync(temporary, { throwIfNoEntry: false }))
    onceFree(() => rmSync(temporary, { force: true }));
  try {
    const descriptor = openSync(temporary, 'wx');
    try {
      writeFileSync(descriptor, content);
      finish?.(descriptor, temporary);
    } finally {
      closeSync(descriptor);
    }
    onceFree(() => {
      beforeRename?.();
      renameSync(temporary, path);
    });
  } catch (error) {
    removeIfPossible(temporary);
    throw error;
  }
}

function holds(path: string, content: Uint8Array | string): boolean {
  const stats = lstatSync(path, { throwIfNoEntry: false });
  if (!stats?.isFile()) return false;
  const bytes = typeof content === 'string' ? Buffer.from(content) : content;
  return stats.size === bytes.length && readFileSync(path).equals(bytes);
}

/**
 * Replaces a user's file in one step and keeps its permissions. Refuses if the file no longer holds
 * `expected`.
 */
export function replaceFile(path: string, content: Uint8Array, expected: Uint8Array): void {
  attempt(path, 'written', () => {
    const target = disk.realPath(path);
    const { mode } = statSync(target);
    accessSync(target, constants.W_OK);
    const finish = (descriptor: number, temporary: string): void => {
      chmodSync(temporary, mode);
      fsyncSync(descriptor);
    };
    // The program that holds up the rename may be saving the file.
    const requireUnchanged = (): void => {
      if (!holds(target, expected))
        throw new InputError(path, 'changed while it was being processed; run again');
    };
    writeThenRename(target, content, finish, requireUnchanged);
  });
}

/** Never overwrites. */
export function renameFile(from: string, to: string): void {
  const rename = (): void => {
    if (disk.status(to)) throw new InputError(to, 'already exists');
    renameSync(from, to);
  };
  attempt(from, 'renamed', () => onceFree(rename));
}

/**
 * A folder for results. Each file appears whole or not at all, and no name leads out of the folder.
 */
export class OutputFolder {
  private readonly realPath: string;
  private readonly createdFolders = new Set<string>();

  constructor(readonly path: string) {
    attempt(path, 'created', () => mkdirSync(path, { recursive: true }));
    attempt(path, 'written to', () => accessSync(path, constants.W_OK));
    this.realPath = disk.realPath(path);
  }

  /** Returns the path of the file. */
  write(name: string, content: Uint8Array | string): string {
    const path = joinPath(this.path, name);
    if (!this.contains(name))
      throw new InputError(this.path, `the name "${name}" would lead outside this folder`);
    const folder = directoryOf(path);
    if (!this.createdFolders.has(folder)) {
      attempt(folder, 'created', () => mkdirSync(folder, { recursive: true }));
      this.createdFolders.add(folder);
    }
    // Replacing a file costs far more than reading it, and an unchanged date spares later build
    // steps.
    attempt(path, 'written', () => holds(path, content) || writeThenRename(path, content));
    return path;
  }

  /** Whether the name stays inside the folder, also where it passes through links. */
  contains(name: string): boolean {
    const path = joinPath(this.path, name);
    if (/[\\\0]/.test(name) || path === this.path || !isWithin(this.path, path)) return false;
    if (this.createdFolders.has(directoryOf(path))) return true;
    const existing = ancestorsOf(path).find((ancestor) => disk.status(ancestor)) ?? this.path;
    return isWithin(this.realPath, disk.realPath(existing));
  }

  /** Returns whether the folder had such a file. Of a link, only the link goes. */
  remove(name: string): boolean {
    const path = joinPath(this.path, name);
    if (!this.contains(name) || disk.status(path)?.kind !== 'file') return false;
    attempt(path, 'removed', () => onceFree(() => rmSync(path)));
    return true;
  }
}
