import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { CASES, scratchCopy } from '../support/command';
import { runInProcess } from '../support/command-in-process';
import { buildCase } from '../support/component-cases';
import { snapshotOf } from '../support/snapshot';

const FOLDER = join(CASES, 'migration');
const NO_DEPENDENCY = { classpath: [] };

/** Where the outcome leaves a choice: what is refused, and the text on the line that is told. */
const REFUSED = [
  'generic-accessors-introspection',
  'plain-init-via-helper',
  'serializable-plain',
  'widened-for-source-interface',
];
const TOLD = {
  'default-serial-uid': 'implements Serializable',
  'reflects-on-itself': 'getDeclaredFields',
  'static-registration': 'Registry.NAMES.add',
};

const cases = readdirSync(FOLDER)
  .filter((name) => !/^(README\.md|ide)$/.test(name))
  .map((name) => ({
    name,
    ...JSON.parse(readFileSync(join(FOLDER, name, 'expected.json'), 'utf8')),
  }));

const runs = ['templates', 'source'].flatMap((layout) => cases.map((one) => ({ ...one, layout })));

test.each(runs)('$name is $outcome: $layout', async ({ name, outcome, effective, layout }) => {
  const project = join(FOLDER, name, 'project');
  const cwd = scratchCopy(project);
  const { status, stderr } = await runInProcess(['migrate', '--write', '--layout', layout], {
    cwd,
  });
  if (REFUSED.includes(name)) {
    expect([outcome, status]).toEqual(['same-or-refused', 1]);
    expect(stderr).toMatch(/refused \S+\n {2}\S+BoxTemplate\.java:\d+: /);
    expect(snapshotOf(cwd)).toEqual(snapshotOf(project));
    return;
  }
  expect(status, stderr).toBe(0);
  const built = await buildCase(NO_DEPENDENCY, cwd);
  expect(built.errors).toEqual([]);
  if (outcome !== 'same-or-told') return expect(built.effective).toMatchObject(effective);
  const [, path, line] = /^(\S+Box\.java):(\d+): /m.exec(stderr);
  expect(readFileSync(join(cwd, path), 'utf8').split('\n')[line - 1]).toContain(TOLD[name]);
});
