import { execFileSync } from 'node:child_process';
import { existsSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { CLEAN_ENVIRONMENT, runCommand, scratchFolder, writeFiles } from '../support/command';
import { AS_EXTENSION, startServer } from '../support/server';
import { adfProject, CONFIG, project, SHEET, SKINS } from '../support/skin-checks';
import { below, configXml, skin, skinsXml } from '../support/skin-projects';
import { jarOf } from '../support/workspace';

const CSS = `.Brand:alias { color: red; }
af|button { -tr-rule-ref: selector(".Brand:alias"); top: 0; }
@agent ie and (max-version: 7) { af|link { -tr-rule-ref: selector(".Brand:alias"); } }
`;
const BLUE = CSS.replace('red', 'blue');

const diff = (cwd, ...args) => runCommand(['diff', ...args], { cwd });
const twoFolders = (before, after) =>
  scratchFolder({ ...below('old', before), ...below('new', after) });

function git(cwd, ...args) {
  const identity = ['-c', 'user.name=test', '-c', 'user.email=test@example.org'];
  return execFileSync('git', [...identity, ...args], {
    cwd,
    env: CLEAN_ENVIRONMENT,
    stdio: 'pipe',
  }).toString();
}

function repository(files, settings = {}) {
  const folder = scratchFolder(files);
  git(folder, 'init', '-q');
  for (const [key, value] of Object.entries(settings)) git(folder, 'config', key, value);
  git(folder, 'add', '-A');
  git(folder, 'commit', '-qm', 'First');
  return folder;
}

describe('between two folders', () => {
  test('shows all that an alias reaches, for whom, and the file names', () => {
    const { status, stdout } = diff(twoFolders(project(CSS), project(BLUE)), 'old', 'new');
    expect(status).toBe(1);
    expect(stdout).toContain(
      'For any browser: 1 rule\n  af|button\n-   color: red\n+   color: blue\n',
    );
    expect(stdout).toContain(
      'For IE up to 7: 1 rule\n  af|link\n-   color: red\n+   color: blue\n',
    );
    expect(stdout).toMatch(/File names\n[^]*- {3}acme-desktop-\w+--.*\n\+ {3}acme-desktop-\w+--/);
  });

  test('gives in JSON the names that `sheets` gives for each side', () => {
    const cwd = twoFolders(project(CSS), project(BLUE));
    const [{ sheets }] = JSON.parse(diff(cwd, 'old', 'new', '--format', 'json').stdout).skins;
    const listed = (path) =>
      JSON.parse(runCommand(['sheets', path, '--format', 'json'], { cwd }).stdout).sheets.map(
        ({ file }) => file,
      );
    expect(sheets.map(({ oldFile }) => oldFile)).toEqual(listed('old'));
    expect(sheets.map(({ newFile }) => newFile)).toEqual(listed('new'));
  });

  test('takes a comment for no change', () => {
    const { status, stdout } = diff(
      twoFolders(project(CSS), project(`/* new */ ${CSS}`)),
      'old',
      'new',
    );
    expect([status, stdout]).toEqual([0, '']);
  });

  const THROWS = '.a { background: url(); }\n';
  test.each([
    [
      'an alias of an unseen parent',
      adfProject,
      '',
      '.AFText:alias { color: red; }',
      '.AFText:alias',
    ],
    ['what an unseen parent may set', adfProject, '', 'af|a { -tr-inhibit: color; }', 'af|a'],
    ['a rule of a skin that fails', project, THROWS, '.b { top: 0; }', '.b'],
  ])('tells of an edit whose effect it cannot show: %s', (_name, projectOf, more, added, name) => {
    const against = (edit, ...args) =>
      diff(twoFolders(projectOf(CSS + more), projectOf(CSS + more + edit)), 'old', 'new', ...args);
    expect(against(added)).toMatchObject({
      status: 1,
      stdout: expect.stringContaining(`${name} changed, but the whole effect cannot be shown`),
    });
    expect(against(`/* ${added} */`).status).toBe(0);
    expect(against(`@agent ie { ${added} }`, '--agent', 'gecko').status).toBe(0);
  });

  test('doubts no edit if all of the skin is seen', () => {
    const cwd = twoFolders(project(CSS), project(`${CSS}.Idle:alias { top: 0; }`));
    const { skins } = JSON.parse(diff(cwd, 'old', 'new', '--format', 'json').stdout);
    expect(skins[0]).toMatchObject({ changes: [], unshownEdits: [] });
  });

  test('tells that another skin is selected', () => {
    const selecting = (family) => project(CSS, { [CONFIG]: configXml(family) });
    expect(diff(twoFolders(selecting('acme'), selecting('other')), 'old', 'new')).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('no longer selects this skin'),
    });
  });

  test('compares the other skins beside one that cannot be used', () => {
    const loop = skin('loop.desktop', { extends: 'loop.desktop' });
    const broken = { [SKINS]: skinsXml(skin('acme.desktop'), loop) };
    const files = { ...below('a', project(CSS, broken)), ...below('b', project(BLUE, broken)) };
    const cwd = scratchFolder({
      ...files,
      ...below('c', project(Buffer.from(`\uFEFF${CSS}`, 'utf16le'), broken)),
    });
    expect(diff(cwd, 'a', 'b')).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('color: blue'),
    });
    expect(diff(cwd, 'a', 'c')).toMatchObject({
      status: 2,
      stdout: expect.stringContaining('UTF-16'),
    });
  });

  test('refuses a call or a registration that it cannot use', () => {
    const cwd = twoFolders(project(CSS), project(CSS, { [SKINS]: '<skins' }));
    expect(diff(cwd, 'old')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('give two folders'),
    });
    expect(diff(cwd, 'old', 'new')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('trinidad-skins.xml'),
    });
  });
});

describe('since a revision', () => {
  test('compares with the commit, from a folder inside the repository', () => {
    const folder = repository(project(CSS));
    writeFiles(folder, { [SHEET]: BLUE });
    git(folder, 'commit', '-qam', 'Second');
    expect(diff(folder, '--since', 'HEAD').status).toBe(0);
    expect(diff(join(folder, 'web'), '--since', 'HEAD~1').stdout).toContain('+   color: blue');
  });

  test('follows a renamed file, and tells of a new skin', () => {
    const folder = repository(project(CSS));
    renameSync(join(folder, SHEET), join(folder, 'web/skins/moved.css'));
    const moved = skin('acme.desktop', { 'style-sheet-name': 'skins/moved.css' });
    writeFiles(folder, {
      [SKINS]: skinsXml(moved, skin('other.desktop')),
      'web/skins/other.css': CSS,
    });
    const { skins } = JSON.parse(diff(folder, '--since', 'HEAD', '--format', 'json').stdout);
    expect(skins.slice(0, 2).map(({ skin: id, status }) => `${id} ${status}`)).toEqual([
      'acme.desktop unchanged',
      'other.desktop added',
    ]);
  });

  test('sees an imported file that is not added yet as new', () => {
    const folder = repository(project(`@import "more.css";\n${CSS}`));
    writeFiles(folder, { 'web/skins/more.css': '.more { top: 1px; }' });
    expect(diff(folder, '--since', 'HEAD').stdout).toContain('  .more\n+   top: 1px');
  });

  test('finds a parent in a jar that Git does not have', () => {
    const folder = repository(
      project(CSS, { [SKINS]: skinsXml(skin('acme.desktop', { extends: 'lib.desktop' })) }),
    );
    const jar = jarOf({
      'META-INF/trinidad-skins.xml': skinsXml(skin('lib.desktop')),
      'META-INF/skins/lib.css': '.lib { top: 0; }',
    });
    writeFiles(folder, { 'web/WEB-INF/lib/lib.jar': jar, [SHEET]: BLUE });
    const { stdout } = diff(folder, '--since', 'HEAD');
    expect(stdout).toMatch(/- {3}acme-desktop-/);
    expect(stdout).not.toContain('.lib');
  });

  test('takes line ends for a change only where Git does not convert them', () => {
    const css = '.a { font-family: a,\n b; }\n';
    const statusWith = (autocrlf) => {
      const folder = repository(project(css), { 'core.autocrlf': autocrlf });
      writeFiles(folder, { [SHEET]: css.replaceAll('\n', '\r\n') });
      return diff(folder, '--since', 'HEAD').status;
    };
    expect([statusWith('true'), statusWith('false')]).toEqual([0, 1]);
  });

  test("runs no program that the repository's configuration names", () => {
    const folder = repository(project(CSS, { '.gitattributes': '*.css filter=x diff=x text' }));
    const marker = join(folder, 'ran');
    const keys = [
      'core.fsmonitor',
      'core.pager',
      'filter.x.smudge',
      'filter.x.clean',
      'diff.x.textconv',
    ];
    for (const key of keys) git(folder, 'config', key, `touch ${marker}; false`);
    writeFiles(folder, { [SHEET]: BLUE });
    expect([diff(folder, '--since', 'HEAD').status, existsSync(marker)]).toEqual([1, false]);
    git(folder, 'status');
    expect(existsSync(marker)).toBe(true);
  });

  test('does not fetch what a partial clone lacks', () => {
    const folder = repository(project(CSS));
    const blob = git(folder, 'rev-parse', `HEAD:${SHEET}`).trim();
    const marker = join(folder, 'ran');
    rmSync(join(folder, '.git/objects', blob.slice(0, 2), blob.slice(2)));
    const remote = { url: folder, promisor: 'true', uploadpack: `touch ${marker}; false` };
    for (const [key, value] of Object.entries(remote))
      git(folder, 'config', `remote.origin.${key}`, value);
    const { status, stderr } = diff(folder, '--since', 'HEAD');
    expect([status, existsSync(marker)]).toEqual([2, false]);
    expect(stderr).toContain('its history cannot be read');
  });

  test.each([
    ['--since=nope', repository, 'has no revision "nope"'],
    ['--since=--output=x', repository, 'has no revision'],
    ['--since=HEAD', scratchFolder, 'not a git repository'],
  ])('explains %s', (option, make, cause) => {
    expect(diff(make(project(CSS)), option)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(cause),
    });
  });

  test('the editor compares what is not saved yet', async () => {
    const folder = repository(project(CSS));
    const client = await startServer(folder, AS_EXTENSION);
    const order = { skin: { application: `${folder}/web`, id: 'acme.desktop' }, revision: 'HEAD' };
    const compare = () => client.request('trinidad/compareWithRevision', order);
    expect((await compare()).notice).toContain('No style sheet of acme.desktop has changed');
    await client.type(SHEET, BLUE);
    const { before, after } = await compare();
    expect(before).toContain('/* For IE up to 7: 1 rule */\naf|link {\n  color: red;\n}');
    expect(after).toContain('/* For IE up to 7: 1 rule */\naf|link {\n  color: blue;\n}');
    expect(await client.request('trinidad/revisions', order)).toContainEqual(
      expect.objectContaining({ description: 'First' }),
    );
  });
});
