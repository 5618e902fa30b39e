import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { CASES, runCommand, scratchCopy, scratchFolder } from '../support/command';
import { adfProject } from '../support/skin-checks';
import { acmeFiles } from '../support/skins';

const DOCTOR = join(CASES, 'doctor');
const ROOTS = ['--classpath', join(CASES, 'releases/_roots')];

const compare = (folder, ...args) =>
  runCommand(['doctor', join(DOCTOR, 'webapp'), '--compare', folder, ...args]);
const asJson = (folder, ...args) => JSON.parse(compare(folder, '--format', 'json', ...args).stdout);

function changedCopy(release, change) {
  const folder = scratchCopy(join(DOCTOR, release));
  for (const name of readdirSync(folder))
    writeFileSync(join(folder, name), change(readFileSync(join(folder, name), 'utf8')));
  return folder;
}

test('forty applications fit one screen, and JSON has them all', () => {
  const files = Array.from({ length: 40 }, (_, index) =>
    Object.entries(
      acmeFiles('', { id: `skin${index}.desktop`, parent: `alta-v${index}.desktop` }),
    ).map(([path, text]) => [`app${index}/${path}`, text]),
  );
  const cwd = scratchFolder(Object.fromEntries(files.flat()));
  const { status, stdout } = runCommand(['doctor'], { cwd });
  expect([status, stdout]).toEqual([0, expect.stringContaining('40 applications with 40 skins')]);
  expect(stdout.split('\n').length).toBeLessThan(40);
  expect(stdout.split('\n').filter((line) => line.length > 100)).toEqual([]);
  const { applications } = JSON.parse(runCommand(['doctor', '--format', 'json'], { cwd }).stdout);
  expect(applications).toHaveLength(40);
  expect(applications[0]).toMatchObject({
    release: { isAssumed: true, treatedAs: '2.2.1' },
    skins: [{ id: 'skin0.desktop', ancestors: [{ id: 'alta-v0.desktop', isFound: false }] }],
  });
});

test('a project with components and no skin is told first which plugin generates them', () => {
  const cwd = join(CASES, 'components/26-old-plugin/project');
  expect(runCommand(['doctor'], { cwd }).stdout).toMatch(
    /^maven-faces-plugin 2\.0\.7 generates components for pom\.xml\.\n\nNo application/,
  );
});

test("JDeveloper's project file stands for its folder", () => {
  const cwd = scratchFolder(adfProject('af|a { top; }'));
  expect(runCommand(['doctor', 'View.jpr'], { cwd }).stdout).toContain('acme.desktop');
  expect(runCommand(['check', 'View.jpr'], { cwd }).stdout).toContain('[syntax-error]');
});

test('a configuration file that is ignored is named, also from a folder below it', () => {
  const configuration = String.raw`{ "oracleHome": "C:\Oracle" }`;
  const cwd = scratchFolder({ ...adfProject(''), 'trinidad-tools.json': configuration });
  expect(runCommand(['doctor', 'web'], { cwd }).stderr).toMatch(
    /^trinidad-tools\.json: warning: it is not valid JSON .*write \/ for \\ in paths/,
  );
});

describe('--compare', () => {
  test.each(['1.2.15', '2.0.0', '2.0.1', '2.0.2', '2.2.1'])('finds and confirms %s', (release) => {
    const folder = join(DOCTOR, release);
    // This skin has nothing in which the last two differ.
    const best = release === '2.2.1' ? ['2.1.0', release] : [release];
    expect(asJson(folder, ...ROOTS).bestReleases).toEqual(best);
    const { status, stdout } = compare(folder, ...ROOTS, '--trinidad-version', release);
    const count = readdirSync(folder).length;
    expect([status, stdout]).toEqual([0, expect.stringContaining(`${count} of ${count} agree`)]);
  });

  test('names the option where another release fits', () => {
    const { status, stdout } = compare(join(DOCTOR, '2.0.2'), ...ROOTS);
    expect([status, stdout.replace(/\s+/g, ' ')]).toEqual([
      1,
      expect.stringContaining('try --trinidad-version 2.0.2'),
    ]);
  });

  test('shows a value that differs', () => {
    const folder = changedCopy('2.2.1', (css) => css.replace('color:black', 'color:navy'));
    expect(compare(folder, ...ROOTS)).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('.banner: color is navy in the sheet, and black here'),
    });
  });

  test("compares the skin's own rules while its parent is missing", () => {
    const { sheets, bestReleases } = asJson(join(DOCTOR, '2.0.0'));
    expect(new Set(sheets.map(({ name, scope }) => `${name} ${scope}`))).toEqual(
      new Set(['unknown own']),
    );
    expect(bestReleases).toEqual(['2.0.0']);
  });

  test("takes no release from JDeveloper's previews, and allows for their classes", () => {
    const folder = changedCopy('2.2.1', (css) =>
      css.replace('url(/app', 'url(/ora_jdev_dt').replace(':last-child', '.p_AFLastChild'),
    );
    const { sheets, bestReleases } = asJson(folder, ...ROOTS);
    expect(bestReleases).toEqual([]);
    for (const sheet of sheets) expect(sheet).toMatchObject({ isPreview: true, differences: [] });
    expect(sheets[0].selectors).toBeGreaterThan(1);
  });

  test('refuses a folder without sheets', () => {
    const folder = scratchFolder({
      'plain.css': '.a {}',
      'acme-desktop-1--d-d-d-d-d-d--s-n-c.css': '',
    });
    expect(compare(folder)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('holds no style sheet'),
    });
  });
});
