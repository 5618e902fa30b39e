import { vi } from 'vitest';
import { check } from '../../server/src/cli/check/check';
import { generate } from '../../server/src/cli/generate';
import { migrate } from '../../server/src/cli/migrate';
import { run } from '../../server/src/cli/run';
import { terminalOn } from '../../server/src/cli/terminal';
import { CLEAN_ENVIRONMENT } from './command';

/**
 * Like `runCommand` for the commands on components, but from the source. Starting a process and its
 * Java parser takes several times as long as a small case does.
 */
export async function runInProcess(args, { cwd = process.cwd() } = {}) {
  const output = { stdout: '', stderr: '' };
  const streamTo = (name) => ({ write: (data) => (output[name] += Buffer.from(data).toString()) });
  const terminal = terminalOn(streamTo('stdout'), streamTo('stderr'));
  const before = process.cwd();
  process.chdir(cwd);
  for (const name of ['HOME', 'USERPROFILE']) vi.stubEnv(name, CLEAN_ENVIRONMENT[name]);
  try {
    const status = await run([check, ...generate, ...migrate], args, terminal);
    return { status, ...output };
  } finally {
    vi.unstubAllEnvs();
    process.chdir(before);
  }
}
