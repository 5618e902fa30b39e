import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { scratchCopy } from '../support/command';
import { runInProcess } from '../support/command-in-process';
import { buildCase, classpathOptions, COMPONENT_CASES } from '../support/component-cases';
import { snapshotOf } from '../support/snapshot';

describe.each(COMPONENT_CASES)('$name', (testCase) => {
  const components = Object.entries(testCase.components);
  const legacy = components
    .map(([, expected]) => expected)
    .filter(({ style }) => style === 'legacy');
  const run = (folder, ...args) =>
    runInProcess([...args, folder, ...classpathOptions(testCase)], { cwd: folder });

  async function expectUnchangedClasses(folder) {
    const { errors, effective } = await buildCase(testCase, folder);
    expect(errors).toEqual([]);
    for (const [className, expected] of components)
      expect(effective[className]).toEqual(expected.effective);
  }

  test('check flags each template once, and each of its marked lines', async () => {
    const { stdout } = await run(testCase.project, 'check', '--format', 'json');
    const { diagnostics } = JSON.parse(stdout);
    const filesWith = (wanted) =>
      diagnostics.filter(({ code }) => code === wanted).map(({ file }) => file);
    const markersIn = (source) =>
      readFileSync(join(testCase.project, source), 'utf8').match(/^\s*\/\*\*\//gm) ?? [];
    expect(filesWith('legacy-template')).toEqual(legacy.map(({ source }) => source));
    expect(filesWith('template-marker')).toEqual(
      legacy.flatMap(({ source }) => markersIn(source).map(() => source)),
    );
    expect(
      diagnostics.filter(
        ({ file, severity, code }) =>
          severity === 'error' ||
          (code !== 'class-in-template-folder' && !filesWith('legacy-template').includes(file)),
      ),
    ).toEqual([]);
  });

  test('the source layout gives the same verdict and the same classes', async () => {
    const folder = scratchCopy(testCase.project);
    await run(folder, 'migrate', '--write', '--layout', 'source');
    for (const { source, migration } of legacy)
      expect(existsSync(join(folder, source))).toBe(migration !== 'safe');
    await expectUnchangedClasses(folder);
  });

  test('migrate gives the expected verdict and leaves every class as it was', async () => {
    const folder = scratchCopy(testCase.project);
    const { status, stderr } = await run(folder, 'migrate', '--write');
    const isMigrated = (path) =>
      legacy.some(({ source, migration }) => source === path && migration === 'safe');
    const untouched = Object.fromEntries(
      Object.entries(snapshotOf(testCase.project)).filter(([path]) => !isMigrated(path)),
    );
    for (const { source, migration } of legacy) {
      expect(existsSync(join(folder, source.replace(/Template\.java$/, '.java')))).toBe(
        migration === 'safe',
      );
      if (migration === 'refuse')
        expect(stderr).toMatch(new RegExp(`refused ${source}\n  \\S+:\\d+: `));
    }
    expect(status).toBe(legacy.some(({ migration }) => migration === 'refuse') ? 1 : 0);
    const migrated = snapshotOf(folder);
    expect(migrated).toMatchObject(untouched);
    await expectUnchangedClasses(folder);
    await run(folder, 'migrate', '--write');
    expect(snapshotOf(folder)).toEqual(migrated);
  });

  for (const { unless } of legacy.filter(({ migration }) => migration === 'refuse')) {
    test(`--edit-build ${unless ? 'lifts' : 'does not lift'} the refusal`, async () => {
      const folder = scratchCopy(testCase.project);
      const { status } = await run(folder, 'migrate', '--write', '--edit-build');
      expect(status).toBe(unless ? 0 : 1);
      if (unless) await expectUnchangedClasses(folder);
      else expect(snapshotOf(folder)).toEqual(snapshotOf(testCase.project));
    });
  }
});
