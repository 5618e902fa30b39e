import { TextDocument } from 'vscode-languageserver-textdocument';
import { describe, expect, test } from 'vitest';
import { scratchFolder } from '../support/command';
import { startServer } from '../support/server';
import { skin, skinsXml } from '../support/skin-projects';

function edited(text, edits) {
  return TextDocument.applyEdits(TextDocument.create('', '', 0, text), edits);
}

/** Gives the action with this title at `snippet`, and the `text` of the file that it edits. */
async function take(files, snippet, title, only) {
  const client = await startServer(scratchFolder(files));
  const [name] = Object.keys(files);
  await client.type(name);
  const action = (await client.actions(name, snippet, only)).find((each) =>
    each.title.startsWith(title),
  );
  const change = action?.edit?.documentChanges.at(-1);
  const before = files[change?.textDocument.uri.split('/').at(-1)] ?? '';
  return action && { ...action, text: change && edited(before, change.edits) };
}

test('skins are formatted, and other CSS is left to others', async () => {
  const files = { 'skin.css': 'af|a + b{top:0}', 'plain.css': 'a{top:0}' };
  const client = await startServer(scratchFolder(files));
  const format = (name) =>
    client.request('textDocument/formatting', {
      textDocument: { uri: client.uri(name) },
      options: { tabSize: 3, insertSpaces: true },
    });
  expect(edited(files['skin.css'], await format('skin.css'))).toBe('af|a + b {\n   top: 0;\n}\n');
  expect(await format('plain.css')).toBeNull();
});

test.each([
  [
    'above the line',
    'af|a {\r\n  top;\r\n}',
    'af|a {\r\n  /* trinidad-ignore syntax-error */\r\n  top;\r\n}',
  ],
  [
    'in a comment that is there',
    'af|a { top; } /* trinidad-ignore a */',
    'af|a { top; } /* trinidad-ignore a, syntax-error */',
  ],
  [
    'after the line, if a comment ends on it',
    '/*\n*/ af|a { top; }',
    '/*\n*/ af|a { top; } /* trinidad-ignore syntax-error */',
  ],
])('a line is ignored %s', async (_where, before, after) => {
  expect((await take({ 'a.css': before }, 'top', 'Ignore on this line')).text).toBe(after);
});

describe('a line of a page', () => {
  const lines = [
    '<tr:document>',
    '  <tr:icon rendered="#{a > b}"',
    '           styleClass="nowhere"/>',
    '  <tr:icon styleClass="absent"/>',
    '</tr:document>',
  ];
  const applicationWith = (name) => ({
    [name]: lines.join('\n'),
    'WEB-INF/trinidad-skins.xml': skinsXml(skin('acme.desktop', { 'style-sheet-name': 'a.css' })),
    'a.css': '',
  });

  test('is ignored with a comment above its tag, which covers no other tag', async () => {
    const { text } = await take(applicationWith('a.jspx'), 'nowhere', 'Ignore on this line');
    expect(text.split('\n')).toEqual(
      lines.toSpliced(1, 0, '  <!-- trinidad-ignore undefined-class -->'),
    );
    const client = await startServer(scratchFolder(applicationWith('a.jspx')));
    const asJsp = text.replace('<!--', '<%--').replace('-->', '--%>');
    for (const silenced of [text, asJsp])
      expect(await client.type('a.jspx', silenced)).toMatchObject([
        { message: expect.stringContaining('"absent"') },
      ]);
  });

  test('gets no comment where Facelets would render it', async () => {
    const files = applicationWith('a.jsf');
    expect(await take(files, 'nowhere', 'Turn off')).toBeDefined();
    expect(await take(files, 'nowhere', 'Ignore on this line')).toBeUndefined();
  });
});

test('a check is turned off in the configuration file, whose other text stays', async () => {
  const files = {
    'a.css': 'af|a { top; }',
    'trinidad-tools.json':
      '{\n\t"severity": {\n\t\t"unknown-agent": "off"\n\t},\n\t"classpath": [ ]\n}',
  };
  expect((await take(files, 'top', 'Turn off')).text).toBe(
    '{\n\t"severity": {\n\t\t"unknown-agent": "off",\n\t\t"syntax-error": "off"\n\t},\n\t"classpath": [ ]\n}',
  );
  const broken = await take({ ...files, 'trinidad-tools.json': '{' }, 'top', 'Turn off');
  expect(broken.disabled.reason).toContain('not valid JSON');
});

test('fix-all takes the safe fixes and no guess', async () => {
  const files = { 'a.css': 'af|a+af|b { top 0; }\naf|c>d { top: 0; }' };
  expect((await take(files, 'top', 'Fix all', ['source.fixAll'])).text).toBe(
    'af|a + af|b { top 0; }\naf|c > d { top: 0; }',
  );
});
