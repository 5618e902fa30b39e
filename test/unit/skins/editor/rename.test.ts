import { describe, expect, test } from 'vitest';
import { adfProject } from '../../../support/skin-checks';
import {
  ask,
  at,
  BASE,
  childOf,
  childOfJar,
  project,
  SHEET,
  SKINS,
  textOf,
} from '../../../support/skin-editor';
import { EMPTY_ROOT, skin, skinsXml } from '../../../support/skin-projects';
import { applyChanges, cursorAt, workspaceOf } from '../../../support/workspace';

function renamed(input, newName) {
  const request = at(input);
  const [result] = ask('rename', request, newName);
  expect(result.refusal).toBeUndefined();
  applyChanges(request.workspace, result.changes);
  return request.workspace;
}

const USED = '.‸Old:alias { top: 0 } .x { -tr-rule-ref: selector(".Old:alias") }';

test('offers the bare name for editing', () => {
  expect(ask('prepareRename', at('.O‸ld:alias:rtl {}'))).toEqual([
    { span: { start: 1, end: 4 }, placeholder: 'Old' },
  ]);
  expect(ask('prepareRename', at('.x { t‸op: 0 }'))).toEqual([]);
});

test.each(['New', '.New', '.New:alias'])(
  'renames an alias to %s in parent and child, and nothing else',
  (newName) => {
    const child = `.Old:alias:rtl, .Old, .Older:alias {} /* .Old:alias */\r\n@agent ie { .x { top: 0 -tr-property-ref( '.Ol‸d:alias', "top") } }`;
    const workspace = renamed(
      childOf('.Old:alias { top: 0 } .y { -tr-rule-ref: selector("Old:alias") }', child),
      newName,
    );
    expect(textOf(workspace, BASE)).toBe(
      '.New:alias { top: 0 } .y { -tr-rule-ref: selector("New:alias") }',
    );
    expect(textOf(workspace)).toBe(
      `.New:alias:rtl, .Old, .Older:alias {} /* .Old:alias */\r\n@agent ie { .x { top: 0 -tr-property-ref( '.New:alias', "top") } }`,
    );
  },
);

test('reaches a sibling through the parent, but not another application with the same ids', () => {
  const files = childOf('.Old:alias {}', USED);
  const skins = skinsXml(
    skin('base.desktop'),
    ...['acme', 'twin'].map((name) => skin(`${name}.desktop`, { extends: 'base.desktop' })),
  );
  const other = {
    'second/WEB-INF/trinidad-skins.xml': skins,
    'second/skins/base.css': '.Old:alias {}',
  };
  const workspace = renamed(
    { ...files, [SKINS]: skins, 'web/skins/twin.css': '.Old:alias {}', ...other },
    'New',
  );
  expect([
    textOf(workspace, 'web/skins/twin.css'),
    textOf(workspace, 'second/skins/base.css'),
  ]).toEqual(['.New:alias {}', '.Old:alias {}']);
});

test.each(['utf8', 'utf16le'])(
  'renames the first rule of a %s file with a byte-order mark',
  (encoding) => {
    const workspace = workspaceOf(project(Buffer.from(`\uFEFF${USED.replace('‸', '')}`, encoding)));
    applyChanges(workspace, ask('rename', cursorAt(workspace, SHEET, 'Old'), 'Größe')[0].changes);
    expect(textOf(workspace)).toBe(
      '.Größe:alias { top: 0 } .x { -tr-rule-ref: selector(".Größe:alias") }',
    );
  },
);

test('renames a whole selector and keeps its direction', () => {
  const workspace = renamed(
    'my|‸old::a:rtl, my|old {} .x { -tr-rule-ref: selector("my|old::a") }',
    'my|old::b',
  );
  expect(textOf(workspace)).toBe(
    'my|old::b:rtl, my|old {} .x { -tr-rule-ref: selector("my|old::b") }',
  );
});

test('renames a class in longer selectors, in every skin of the application and in its pages', () => {
  const page = (name) =>
    `<a styleClass="x ${name} old-x" class='${name}' id="old" rowClasses="${name},b" styleClass="#{b.old == 'old' ? '${name}' : ''}">old</a>`;
  const files = project('.‸old, af|a.old::b > .old-x, a[href$=".old"], .old:alias {}', {
    [SKINS]: skinsXml(skin('acme.desktop'), skin('other.desktop')),
    'web/skins/other.css': '.old {}',
    'web/page.jspx': page('old'),
  });
  const workspace = renamed(files, 'new');
  expect(textOf(workspace)).toBe('.new, af|a.new::b > .old-x, a[href$=".old"], .old:alias {}');
  expect([textOf(workspace, 'web/skins/other.css'), textOf(workspace, 'web/page.jspx')]).toEqual([
    '.new {}',
    page('new'),
  ]);
});

test("an ADF skin's own alias can be renamed although Oracle's parent is unseen", () => {
  expect(textOf(renamed(adfProject(USED), 'New'))).not.toContain('Old');
});

describe('refuses', () => {
  const [builtIn] = Object.keys(EMPTY_ROOT);
  test.each([
    [
      'a name that a jar defines',
      childOfJar('.Old:alias {}', USED),
      'New',
      'lib.css:1, which is in lib.jar',
    ],
    [
      'a name that a jar refers to',
      childOfJar('.y { -tr-rule-ref: selector(".Old:alias") }', USED),
      'New',
      'lib.jar',
    ],
    [
      "one of Trinidad's own",
      project(USED, { [builtIn]: '.Old:alias {}' }),
      'New',
      'is part of Trinidad',
    ],
    [
      'an AF alias of an unseen parent',
      adfProject(USED.replaceAll('Old', 'AFOld')),
      'New',
      'skyros-v1.desktop',
    ],
    [
      'what may be an override',
      adfProject('.‸Old:alias { top: 0 }'),
      'New',
      'nothing here refers to it',
    ],
    [
      'an alias without a rule',
      adfProject('.x { -tr-rule-ref: selector(".‸Old:alias") }'),
      'New',
      'it has no rule here',
    ],
    ['a component of an unseen parent', adfProject('af|‸button {}'), 'af|link', 'cannot be seen'],
    [
      'anything under an unknown parent',
      adfProject(USED, 'corporate.desktop'),
      'New',
      'corporate.desktop',
    ],
    ['a new name that the unseen parent may have', adfProject(USED), 'AFNew', 'may be taken'],
    [
      'a new name that is taken',
      childOfJar('\n.New:alias {}', USED),
      'New',
      'already used in lib.css:2',
    ],
    [
      'a new name that is only referred to',
      `${USED} .z { -tr-rule-ref: selector(".New:alias") }`,
      'New',
      'already used',
    ],
    ['a new name that makes an icon', USED, 'NewIcon', 'for an icon'],
    ['CSS that Sass writes', project(USED, { 'web/skins/acme.scss': '' }), 'New', 'compiled from'],
    ...['skins/_scss', 'sass'].map((folder) => [
      `CSS that Sass writes from ${folder}`,
      project(USED, { [`web/${folder}/acme.scss`]: '' }),
      'New',
      'compiled from',
    ]),
    [
      'a new name that a page uses',
      project('.‸old {}', { 'web/a.jspx': '<tr:icon styleClass="new"/>' }),
      'new',
      'already used in a.jspx:1',
    ],
    ['an invalid name', USED, 'a b', 'not a valid alias name'],
    ['an invalid selector', 'af|‸a {}', 'a, b', 'not a valid selector name'],
    [
      'a class that a script uses',
      project('.‸old {}', { 'web/a.js': '\n$(".old")' }),
      'new',
      'a.js:2',
    ],
    [
      'a class that plain CSS has too',
      project('.‸old {}', { 'web/site.css': 'p.old {}' }),
      'new',
      'site.css:1',
    ],
  ])('%s', (_name, files, newName, reason) =>
    expect(ask('rename', at(files), newName)[0].refusal).toContain(reason),
  );

  test('before a new name is asked for', () => {
    expect(ask('prepareRename', at(childOfJar('.Old:alias {}', USED)))[0].refusal).toContain(
      'lib.jar',
    );
  });
});

test('leaves alone the pages that a server has copied', () => {
  const [copy, page] = ['web/WEB-INF/temp/page.jspx', '<a styleClass="old"/>'];
  expect(textOf(renamed(project('.‸old {}', { [copy]: page }), 'new'), copy)).toBe(page);
});

test('does not take @font-face for a selector', () => {
  expect(ask('prepareRename', at('@font-‸face { font-family: a }'))).toEqual([]);
});
