import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { runCommand, scratchFolder } from '../support/command';
import { acmeFiles, EMPTY_ROOT, readSkinCase, SKIN_CASES } from '../support/skins';

const CHROME =
  'Mozilla/5.0 (Windows NT 10.0; Win64; x64) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/126.0.0.0 Safari/537.36';

function onCase(command, name, ...args) {
  const common = ['--skin', 'acme.desktop', '--classpath', EMPTY_ROOT, '--context-path', '/app'];
  return runCommand([command, join(SKIN_CASES, name, 'webapp'), ...common, ...args]);
}

/** Runs in a scratch web root. `out` lists what is then in its folder of that name. */
function onFiles(command, files, ...args) {
  const cwd = scratchFolder(files);
  const result = runCommand([command, '.', '--skin', 'acme.desktop', ...args], { cwd });
  return {
    ...result,
    cwd,
    out: existsSync(join(cwd, 'out')) ? readdirSync(join(cwd, 'out')) : undefined,
  };
}

const contentsOf = (folder) =>
  Object.fromEntries(
    readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), 'utf8')]),
  );

describe('sheets', () => {
  test('says who gets each sheet and which Trinidad misses', () => {
    const { status, stdout, stderr } = onCase('sheets', '01-seed');
    expect(stdout).toContain(
      'acme-desktop-eb2x65--d-ie-d-d-d-d--s-n-c.css  (MISSED by Trinidad: the content)\n    ie 4 to 7\n',
    );
    expect([status, stderr]).toEqual([0, expect.stringContaining('7 sheets')]);
  });

  test('marks in JSON exactly what Trinidad pregenerates', () => {
    const { sheets } = JSON.parse(
      onCase('sheets', '07-comma-lists', '--format', 'json', '--uncompressed').stdout,
    );
    const expected = readSkinCase('07-comma-lists', 'expected.json');
    const marked = (flag) =>
      sheets
        .filter((sheet) => sheet[flag])
        .map(({ file }) => file)
        .sort();
    expect([marked('pregenerated'), marked('pregeneratedCommon')]).toEqual([
      expected.stockPregeneration,
      expected.stockPregenerationCommon,
    ]);
  });

  test("says why Trinidad's pregeneration stops", () => {
    expect(onCase('sheets', '09-empty-range').stderr).toMatch(
      /stops early: the version range .* is empty \(.*acme\.css:\d+:\d+\)/,
    );
  });

  test('invents no name without the parent', () => {
    const { status, stdout, stderr } = onFiles(
      'sheets',
      acmeFiles('@agent ie { .a { x: 1 } }', { parent: 'alta-v1.desktop' }),
    );
    expect([status, stdout, stderr]).toEqual([
      1,
      expect.not.stringContaining('.css'),
      expect.stringContaining('alta-v1.desktop'),
    ]);
  });
});

describe('resolve', () => {
  test.each(['15-locale', '17-accessibility', '26-icons-and-properties'])(
    'answers the last request of %s',
    (name) => {
      const {
        agent,
        version,
        platform,
        touch,
        locale,
        direction,
        accessibility,
        mode = 'standards',
        file,
        rules,
      } = readSkinCase(name, 'expected.json').requests.at(-1);
      const options = Object.entries({
        agent,
        'agent-version': version,
        platform,
        touch,
        locale,
        direction,
        mode,
      }).map(([option, value]) => `--${option}=${value}`);
      const { stdout } = onCase(
        'resolve',
        name,
        ...options,
        ...accessibility.map((item) => `--accessibility=${item}`),
        '--uncompressed',
        '--format=json',
      );
      const answer = JSON.parse(stdout);
      expect([answer.file, answer.rules]).toEqual([file, rules]);
    },
  );

  test('takes a User-Agent, and prints only the CSS on stdout', () => {
    const { status, stdout, stderr } = onFiles(
      'resolve',
      acmeFiles('@agent webkit { af|a { top: url(a.png) } }'),
      '--user-agent',
      CHROME,
      '--context-path',
      'shop/',
    );
    expect([status, stdout, stderr]).toEqual([
      0,
      '.x0 {top:url(/shop/skins/a.png)}',
      expect.stringContaining('webkit 537.36'),
    ]);
  });

  test('names the rule at fault where Trinidad throws', () => {
    const { status, stdout } = onFiles(
      'resolve',
      acmeFiles('\n.a { top: url() }'),
      '--agent',
      'unknown',
      '--format',
      'json',
    );
    expect([status, JSON.parse(stdout)]).toMatchObject([
      1,
      { file: null, error: expect.stringContaining('skins/acme.css:2:6') },
    ]);
  });

  test.each([
    [[], 'give --user-agent'],
    [['--agent', 'ie'], '--agent-version'],
    [['--agent', 'ie', '--agent-version', 'ie:8.0'], 'only a version'],
    [['--agent', 'chrome', '--agent-version', '1'], 'are webkit'],
    [['--agent', 'ie', '--user-agent', CHROME], 'either'],
    [['--user-agent', CHROME, '--locale', 'german'], '--locale'],
    [['--user-agent', CHROME, '--context-path', 'C:/app'], '--context-path'],
    [['--user-agent', CHROME, '--skin', 'acme'], 'acme.desktop'],
  ])('rejects %j', (args, words) => {
    expect(onCase('resolve', '01-seed', ...args)).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining(words),
    });
  });
});

describe('pregenerate', () => {
  test('writes the same bytes each time, lists them in the manifest and leaves other files alone', () => {
    const [first, second] = [
      scratchFolder({ 'other.css': 'mine' }),
      join(scratchFolder(), 'new földer'),
    ];
    for (const out of [first, first, second])
      expect(onCase('pregenerate', '01-seed', '--out', out).status).toBe(0);
    const { 'manifest.json': manifest, ...sheets } = contentsOf(second);
    expect(contentsOf(first)).toEqual({ ...contentsOf(second), 'other.css': 'mine' });
    expect(sheets).toMatchObject(readSkinCase('01-seed', 'expected.json').compressedSheets);
    expect(JSON.parse(manifest).formatVersion).toBe(1);
    expect(
      JSON.parse(manifest)
        .files.map(({ name }) => name)
        .sort(),
    ).toEqual(Object.keys(sheets).sort());
  });

  test('reports the requests that throw and writes the rest', () => {
    const out = scratchFolder();
    const { status, stderr } = onCase('pregenerate', '10-name-throws', '--out', out);
    expect([status, stderr]).toEqual([
      1,
      expect.stringMatching(/throws on these requests.*acme\.css:\d+:\d+/),
    ]);
    expect(contentsOf(out)).toMatchObject(
      readSkinCase('10-name-throws', 'expected.json').compressedSheets,
    );
  });

  test('options narrow the set and select the names', () => {
    const files = acmeFiles(
      '.a { x: 0 } .a:rtl { x: 1 } @agent opera { .a { x: 2 } } @locale de { .a { x: 3 } }',
    );
    const fields = (...args) =>
      onFiles('pregenerate', files, '--out', 'out', ...args)
        .out.flatMap((name) => /--(.*)\.css/.exec(name)?.[1] ?? [])
        .sort();
    expect(fields()).toHaveLength(8);
    expect(fields('--variants', 'common', '--locale', 'de-AT')).toEqual(['d-d-d-de-d-d--s-n-c']);
    expect(
      fields('--variants=common', '--container=portlet', '--protocol=http', '--protocol=https'),
    ).toEqual(['d-d-d-d-d-d--p-n-c', 'd-d-d-d-d-d--p-s-c']);
  });

  test('refuses too many variants and names the options that narrow them', () => {
    const versions = Array.from(
      { length: 150 },
      (_item, index) => `@agent ie and (version: ${index}) { .a { x: ${index} } }`,
    );
    const locales = [...'abcdefghijklmnop'].flatMap((first) =>
      [...'abcdefghijklmnop'].map((second) => `@locale ${first}${second} { .a { x: 1 } }`),
    );
    const files = acmeFiles(['.a { x: 0 }', ...versions, ...locales].join('\n'));
    expect(onFiles('pregenerate', files, '--out', 'out')).toMatchObject({
      status: 2,
      out: undefined,
      stderr: expect.stringMatching(/limit of 50000.*--variants common.*--locale/),
    });
    expect(
      onFiles('pregenerate', files, '--out', 'out', '--agent', 'gecko', '--locale', 'none').out,
    ).toHaveLength(2);
  });

  test.each([
    ['a missing parent', acmeFiles('.a { x: 1 }', { parent: 'alta-v1.desktop' }), '--classpath'],
    [
      'UTF-16',
      acmeFiles(Buffer.from('\uFEFF.a { x: 1 }', 'utf16le')),
      'skins/acme.css: is saved as UTF-16',
    ],
    [
      'a remote import',
      acmeFiles('@import "https://fonts.invalid/a.css"; .a { x: 1 }'),
      'never fetched',
    ],
  ])('refuses %s and writes nothing', (_name, files, words) => {
    expect(onFiles('pregenerate', files, '--out', 'out')).toMatchObject({
      status: 2,
      out: undefined,
      stderr: expect.stringContaining(words),
    });
  });

  test('warns of a file that Trinidad discards', () => {
    const { status, stderr } = onCase('pregenerate', '29-invalid-query', '--out', scratchFolder());
    expect([status, stderr]).toEqual([
      0,
      expect.stringMatching(/\.css:\d+:\d+: warning: Trinidad discards/),
    ]);
  });

  test('a file that cannot be written ends the run with its name, and leaves no part of it', () => {
    const out = scratchFolder();
    mkdirSync(join(out, 'manifest.json', 'taken'), { recursive: true });
    expect(onCase('pregenerate', '01-seed', '--out', out)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('manifest.json'),
    });
    expect(readdirSync(out).filter((name) => !name.endsWith('.css'))).toEqual(['manifest.json']);
  });

  test.each(['../../escape', 'link/escape'])('the skin id %s leads nowhere outside --out', (id) => {
    const cwd = scratchFolder({
      ...acmeFiles('.a { x: 1 }', { id }),
      'out/kept': '',
      'elsewhere/kept': '',
    });
    symlinkSync(join(cwd, 'elsewhere'), join(cwd, 'out/link'), 'junction');
    runCommand(['pregenerate', '.', '--skin', id, '--out', 'out'], { cwd });
    expect([readdirSync(cwd).sort(), readdirSync(join(cwd, 'elsewhere'))]).toEqual([
      ['WEB-INF', 'elsewhere', 'out', 'skins'],
      ['kept'],
    ]);
  });
});
