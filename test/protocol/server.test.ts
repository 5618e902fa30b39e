import { cpSync, existsSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import { CancellationTokenSource } from 'vscode-languageserver/node';
import { runCommand, scratchCopy, writeFiles, scratchFolder } from '../support/command';
import { LanguageClient } from '../support/language-client.mjs';
import { AS_EXTENSION, EXAMPLES, RATING, SHOP, startServer } from '../support/server';
import { configXml, skin, skinsXml } from '../support/skin-projects';
import { jarOf } from '../support/workspace';

const ROOT_SKIN = 'META-INF/adf/styles/simple-desktop.css';
const webRoot = (css) => ({
  'WEB-INF/trinidad-skins.xml': skinsXml(skin('acme.desktop')),
  'skins/acme.css': css,
});

test('it ends with status 0 after shutdown and exit', async () => {
  expect(await (await LanguageClient.start([])).stop()).toBe(0);
});

describe('diagnostics', () => {
  test('of closed files are those that `check` prints', async () => {
    const client = await startServer(EXAMPLES, AS_EXTENSION);
    await client.settled();
    const published = [...client.diagnostics].flatMap(([file, { diagnostics }]) =>
      diagnostics.map(({ range, code, message }) => ({ file, range, code, message })),
    );
    const printed = JSON.parse(
      runCommand(['check', '--format', 'json'], { cwd: EXAMPLES }).stdout,
    ).diagnostics;
    expect(published.length).toBeGreaterThan(5);
    expect(published).toEqual(
      printed.map(({ file, range, code, message }) => ({
        file: join(EXAMPLES, file),
        range,
        code,
        message,
      })),
    );
  });

  test('follow typing, and return to the saved state on closing', async () => {
    const client = await startServer(EXAMPLES);
    await client.type(
      RATING,
      readFileSync(client.path(RATING), 'utf8').replace(
        '/**/ public abstract int getStars();\n',
        '',
      ),
    );
    expect(client.codes(RATING)).toEqual(['legacy-template', 'template-marker']);
    await client.close(RATING);
    await client.until(() => client.codes(RATING).length === 3);
  });

  test('link to their section of the manual', async () => {
    const [{ codeDescription }] = await (await startServer(EXAMPLES)).type(SHOP);
    const link = new URL(codeDescription.href);
    expect(readFileSync(link, 'utf8').split('\n')[Number(link.hash.slice(2)) - 1]).toMatch(
      /^#+ pregeneration-gap$/,
    );
  });

  test('of one file follow an edit to another', async () => {
    const client = await startServer(EXAMPLES);
    const root = `src/main/resources/${ROOT_SKIN}`;
    await client.type(SHOP, '.a { -tr-rule-ref: selector(".AFDefaultFont:alias"); }');
    expect(client.codes(SHOP)).toEqual([]);
    await client.type(root, '.b { top: 0; }');
    await client.until(() => client.codes(SHOP).includes('undefined-alias'));
  });

  test('follow a folder that is moved on disk', async () => {
    const folder = scratchCopy(EXAMPLES);
    const client = await startServer(folder, AS_EXTENSION);
    await client.settled();
    renameSync(join(folder, 'src/main/webapp'), join(folder, 'src/main/site'));
    await client.filesChanged('src/main/webapp');
    await client.settled();
    expect([
      client.codes(SHOP).length,
      client.codes(SHOP.replace('webapp', 'site')).length,
    ]).toEqual([0, 3]);
  });

  test('come for a lone file with no workspace, under the spelling of its URI that the editor used', async () => {
    const client = await startServer([]);
    const uri = `${client.uri(scratchFolder())}/%61%20b.css`;
    await client.notify('textDocument/didOpen', {
      textDocument: { uri, languageId: 'css', version: 1, text: '@agent gevko { a { top: 0; } }' },
    });
    const published = await client.until(() => client.diagnostics.get(fileURLToPath(uri)));
    expect(published).toMatchObject({
      uri,
      diagnostics: expect.arrayContaining([expect.objectContaining({ code: 'unknown-agent' })]),
    });
  });
});

describe('workspace folders', () => {
  test('each have their own settings, may nest, and come and go', async () => {
    const top = scratchFolder();
    const [quiet, loud, late] = ['quiet', 'quiet/loud', 'late'].map((name) => join(top, name));
    for (const folder of [quiet, loud, late]) cpSync(EXAMPLES, folder, { recursive: true });
    const settings = (scope) =>
      scope?.endsWith('/quiet') ? { severity: { 'pregeneration-gap': 'off' } } : {};
    const client = await startServer([quiet, loud], { ...AS_EXTENSION, settings });
    const counts = async () => (
      await client.settled(),
      [quiet, loud, late].map((folder) => client.codes(join(folder, SHOP)).length)
    );
    expect(await counts()).toEqual([0, 3, 0]);
    const event = {
      added: [{ uri: client.uri(late), name: '' }],
      removed: [quiet, loud].map((folder) => ({ uri: client.uri(folder), name: '' })),
    };
    await client.notify('workspace/didChangeWorkspaceFolders', { event });
    expect(await counts()).toEqual([0, 0, 3]);
  });

  test('with nothing of ours give a status that says why', async () => {
    const client = await startServer(
      scratchFolder({ 'a.css': 'a { top: 0; }', 'JdbcTemplate.java': '/**/' }),
      AS_EXTENSION,
    );
    expect(await client.settled()).toEqual({
      headline: 'nothing found',
      skinFiles: [],
      details: [expect.stringContaining('trinidad-skins.xml')],
    });
    expect(client.diagnostics.size).toBe(0);
  });
});

describe('the class path', () => {
  const files = {
    ...webRoot('@agent ie { .a { -tr-rule-ref: selector(".Root:alias"); } }'),
    'lib/impl.jar': jarOf({ [ROOT_SKIN]: '\n.Root:alias { top: 0; }' }),
  };

  test('comes from the initialization options, and a jar entry opens as a copy in a plain editor', async () => {
    const client = await startServer(scratchFolder(files), {
      options: { classpath: ['lib/impl.jar'] },
    });
    expect(await client.hover('skins/acme.css', '@agent')).toMatch(/acme-desktop-\w+--d-ie-/);
    const [{ uri, range }] = await client.request(
      'textDocument/definition',
      client.at('skins/acme.css', '.R‸oot'),
    );
    expect(readFileSync(fileURLToPath(uri), 'utf8').split('\n')[range.start.line]).toContain(
      '.Root:alias',
    );
  });

  test('can be set later, and the extension reads a jar entry through the server', async () => {
    const client = await startServer(scratchFolder(files), AS_EXTENSION);
    expect(await client.hover('skins/acme.css', '@agent')).toContain('trinidad.classpath');
    await client.notify('workspace/didChangeConfiguration', {
      settings: { trinidad: { classpath: ['${workspaceFolder}/lib'] } },
    });
    const [{ uri }] = await client.request(
      'textDocument/definition',
      client.at('skins/acme.css', '.R‸oot'),
    );
    expect([uri.split(':')[0], await client.request('trinidad/documentText', { uri })]).toEqual([
      'trinidad-jar',
      '\n.Root:alias { top: 0; }',
    ]);
  });
});

describe('the migration quick fix', () => {
  test.each(['class ‸RatingTemplate', '‸/**/ public'])(
    'at %s renames first, then edits the new file',
    async (place) => {
      const folder = scratchCopy(EXAMPLES);
      writeFiles(folder, { 'target/maven-faces-plugin/main/java/Old.java': '' });
      const client = await startServer(folder);
      await client.type(RATING);
      const [action] = await client.actions(RATING, place, ['quickfix']);
      const newUri = client.uri(RATING.replace('Template.java', '.java'));
      expect(action.title).toBe('Migrate to Rating extends PartialRating');
      expect(action.edit.documentChanges).toEqual([
        { kind: 'rename', oldUri: client.uri(RATING), newUri },
        { textDocument: { uri: newUri, version: null }, edits: expect.any(Array) },
      ]);
      await client.request('workspace/executeCommand', action.command);
      expect(
        client.notifications.find(({ method }) => method === 'window/showMessage').params.message,
      ).toContain('stale');
    },
  );

  test('is disabled where the editor has misread the encoding', async () => {
    const folder = scratchCopy(EXAMPLES);
    writeFileSync(
      join(folder, RATING),
      `// Caf\xe9\n${readFileSync(join(folder, RATING), 'utf8')}`,
      'latin1',
    );
    const client = await startServer(folder, AS_EXTENSION);
    await client.type(RATING);
    const [blocked, , wayOut] = await client.actions(RATING, 'class ‸RatingTemplate', ['quickfix']);
    expect([blocked.disabled.reason, wayOut.command.command]).toEqual([
      expect.stringContaining('windows-1252'),
      'trinidad.reopenAsWindows1252',
    ]);
    await client.type(RATING, readFileSync(join(folder, RATING), 'latin1'));
    expect(
      (await client.actions(RATING, 'class ‸RatingTemplate', ['quickfix']))[0].edit,
    ).toBeDefined();
  });

  test('asks for confirmation where it edits the pom', async () => {
    const folder = scratchCopy(EXAMPLES);
    writeFileSync(
      join(folder, 'pom.xml'),
      readFileSync(join(folder, 'pom.xml'), 'utf8').replace('2.0.8', '2.0.7'),
    );
    const actions = await (
      await startServer(folder)
    ).actions(RATING, 'class ‸RatingTemplate', ['quickfix']);
    expect(actions.find(({ title }) => title.startsWith('Migrate to')).disabled.reason).toContain(
      '2.0.7',
    );
    expect(Object.values(actions.find(({ edit }) => edit).edit.changeAnnotations)).toMatchObject([
      { needsConfirmation: true },
    ]);
  });
});

describe('a plain editor', () => {
  const lastMessage = (client) =>
    client.notifications.findLast(({ method }) => method === 'window/showMessage').params.message;

  test('gets no command links, and no actions that only the extension can run', async () => {
    const client = await startServer(
      scratchFolder({ ...webRoot('\uFEFF.a { top: 0; } @agent ie { .a { top: 1px; } }') }),
    );
    expect(await client.hover('skins/acme.css', '@a‸gent')).toMatch(
      /^(?![^]*command:).*Internet Explorer/,
    );
    expect((await client.type('skins/acme.css')).map(({ code }) => code)).toContain(
      'byte-order-mark',
    );
    expect((await client.actions('skins/acme.css', '‸.a')).filter(({ edit }) => !edit)).toEqual([]);
  });

  test('migrates all templates through the source action', async () => {
    const client = await startServer(EXAMPLES);
    const renamed = [];
    client.connection.onRequest('workspace/applyEdit', ({ edit }) => {
      renamed.push(
        ...edit.documentChanges.flatMap(({ newUri }) => newUri?.replace(/.*\//, '') ?? []),
      );
      return { applied: true };
    });
    const [{ command }] = await client.actions(RATING, 'package', ['source']);
    await client.request('workspace/executeCommand', command);
    expect([renamed, lastMessage(client)]).toEqual([
      ['Basket.java', 'Rating.java'],
      expect.stringMatching(/^Migrated 2, refused 0\.$/),
    ]);
  });

  test('pregenerates from the fix on a gap, once the user has agreed', async () => {
    const client = await startServer(scratchCopy(EXAMPLES));
    const [{ command }] = await client.actions(SHOP, '@agent ‸ie');
    const isWritten = async () => (
      await client.request('workspace/executeCommand', command),
      existsSync(client.path('target/adf/styles/cache/manifest.json'))
    );
    expect(await isWritten()).toBe(false);
    client.connection.onRequest('window/showMessageRequest', ({ actions }) => actions[0]);
    expect([await isWritten(), lastMessage(client)]).toEqual([
      true,
      expect.stringContaining('Wrote 8 style sheets'),
    ]);
  });
});

test('a request about a file that has vanished is answered with nothing', async () => {
  const folder = scratchCopy(EXAMPLES);
  const client = await startServer(folder);
  const place = client.at(SHOP, '@agent');
  rmSync(join(folder, SHOP));
  await client.filesChanged(SHOP);
  expect(await client.request('textDocument/hover', place)).toBeNull();
});

test('a cancelled pregeneration stops, and writes no manifest', async () => {
  const css = Array.from(
    { length: 300 },
    (_, version) => `@agent ie and (version: ${version}) { a { top: ${version}px; } }`,
  ).join('\n');
  const folder = scratchFolder({
    ...webRoot(css),
    [`WEB-INF/classes/${ROOT_SKIN}`]: 'a { top: 0; }',
  });
  const client = await startServer(folder, AS_EXTENSION);
  const source = new CancellationTokenSource();
  const params = {
    skin: { application: folder, id: 'acme.desktop' },
    folder: 'out',
    contextPath: '',
    progressId: 1,
  };
  const result = client.request('trinidad/pregenerate', params, source.token);
  await client.until(() =>
    client.notifications.some(({ method }) => method === 'trinidad/progress'),
  );
  source.cancel();
  expect((await result).summary).toMatch(/^Cancelled/);
  expect(() => readFileSync(join(folder, 'out/manifest.json'))).toThrow('ENOENT');
});

test('the Skins view names each application briefly, and those with skins first', async () => {
  const skins = skinsXml(skin('acme.desktop', { 'style-sheet-name': 'a.css' }));
  const client = await startServer(
    scratchFolder({
      'old/Admin/View/public_html/WEB-INF/trinidad-config.xml': configXml('alta'),
      'old/Shop/View/public_html/WEB-INF/trinidad-skins.xml': skins,
      'portal/View/public_html/WEB-INF/trinidad-skins.xml': skins,
    }),
  );
  expect(await client.request('trinidad/skinTree', {})).toMatchObject([
    { label: 'Shop', description: '2 skins in old/Shop/View/public_html' },
    { label: 'portal' },
    { label: 'Admin' },
  ]);
});
