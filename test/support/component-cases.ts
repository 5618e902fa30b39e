import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { CASES, scratchFolder } from './command';
import { runInProcess } from './command-in-process';
import { compileAndDump } from './java';

const FOLDER = join(CASES, 'components');

/**
 * Each is its expected.json, with `name`, `project` (work on a copy) and `classpath` (a list of
 * folders).
 */
export const COMPONENT_CASES = readdirSync(FOLDER)
  .filter((name) => /^\d/.test(name))
  .map((name) => ({
    ...JSON.parse(readFileSync(join(FOLDER, name, 'expected.json'), 'utf8')),
    name,
    project: join(FOLDER, name, 'project'),
    classpath: [join(FOLDER, name, 'dependency')].filter(existsSync),
  }));

export function classpathOptions({ classpath }) {
  return classpath.flatMap((folder) => ['--classpath', folder]);
}

export function partialNameOf(className) {
  return className.replace(/[^.]+$/, 'Partial$&');
}

/**
 * Runs `generate` on a case, or on a changed copy of it. Gives `status`, `stderr`, the folder `out`
 * and its `classes`.
 */
export async function generateCase(testCase, project = testCase.project) {
  const out = scratchFolder();
  const { status, stderr } = await runInProcess([
    'generate',
    project,
    '--out',
    out,
    ...classpathOptions(testCase),
  ]);
  const classes = readdirSync(out, { recursive: true })
    .filter((path) => path.endsWith('.java'))
    .map((path) => path.slice(0, -'.java'.length).replace(/[/\\]/g, '.'))
    .sort();
  return { status, stderr, out, classes };
}

/** What a case compiles besides the generated sources. */
export function ordinarySourcesOf(testCase, project = testCase.project) {
  return [
    ...['', ...readdirSync(project)].map((module) => join(project, module, 'src/main/java')),
    ...testCase.classpath,
  ];
}

/** Generates, then compiles and dumps every class that was written. Gives the results of both. */
export async function buildCase(testCase, project = testCase.project) {
  const generated = await generateCase(testCase, project);
  return {
    ...generated,
    ...(await compileAndDump(
      [generated.out, ...ordinarySourcesOf(testCase, project)],
      generated.classes,
    )),
  };
}
