import { expect, test } from 'vitest';
import { componentTagsOf } from '../../../../server/src/skins/project/pages/uses';
import { PAGE, page, styled, TRINIDAD } from '../../../support/pages';
import {
  ACME,
  ask,
  at,
  childOf,
  CONFIG,
  described,
  project,
  textOf,
} from '../../../support/skin-editor';
import { configXml } from '../../../support/skin-projects';
import { applyChanges, jarOf, workspaceOf } from '../../../support/workspace';

const FILES = {
  ...childOf(
    '.banner { top: 0; color: red }\naf|table { left: 0 }',
    '.banner { color: navy }\n.wide .banner {}\naf|table::header {}\naf|tableLayout {}\nmy|chart {}\n.AFOwn, .Name:alias {}',
  ),
  [CONFIG]: configXml('acme'),
  'web/site.css': 'p.plain { margin: 0 }',
};

const inPage = (text, path = PAGE) => at({ ...FILES, [path]: text });

function places(feature, request, ...rest) {
  return ask(feature, request, ...rest).map((place) => described(request.workspace, place));
}

test.each(['jspx', 'jsf', 'jsff', 'xhtml', 'jsp'])(
  'leads from a class in a .%s to its rules',
  (ending) => {
    expect(places('definition', inPage(styled('x ban‸ner'), `web/a.${ending}`))).toEqual([
      'acme.css:1 banner',
      'acme.css:2 banner',
      'base.css:1 banner',
    ]);
  },
);

test.each([
  ["#{a ? 'pl‸ain' : ''}", ['site.css:1 plain']],
  ['af_ta‸ble_header', ['acme.css:3 af|table::header']],
  ["#{a == 'pl‸ain'}", []],
  ['#{a.pl‸ain}', []],
])('the definition in %s', (value, expected) => {
  expect(places('definition', inPage(styled(value)))).toEqual(expected);
});

test.each([
  [page('<tr:ta‸ble/>'), ['acme.css:3 af|table::header', 'base.css:2 af|table']],
  [`<%@ taglib uri="${TRINIDAD}" prefix="t" %></t:table‸Layout>`, ['acme.css:4 af|tableLayout']],
  ['<x:ch‸art xmlns:x="urn:mine"/>', ['acme.css:5 my|chart']],
  ['<af:ta‸ble xmlns:af="urn:mine"/>', []],
])('leads from the tag in %s to its rules', (text, expected) => {
  expect(places('definition', inPage(text))).toEqual(expected);
});

test('the hover has the effective rule and the longer selectors', () => {
  const [{ markdown }] = ask('hover', inPage(styled('ban‸ner')));
  for (const part of ['color: navy', 'top: 0', '.wide .banner']) expect(markdown).toContain(part);
  expect(ask('hover', inPage(page('<tr:ta‸ble/>')))[0].markdown).toMatch(/left: 0[^]*::header/);
  expect(ask('hover', inPage(styled('pl‸ain')))[0].markdown).toContain('p.plain { margin: 0 }');
  expect(ask('hover', inPage(styled('go‸ne')))).toEqual([]);
});

test("the hover does not give a descendant's values as the class's own", () => {
  const [{ markdown }] = ask(
    'hover',
    at(project('.box span { top: 1px }', { [PAGE]: styled('b‸ox') })),
  );
  expect(markdown).toMatch(/^\*\*Styled by\*\*\n- `\.box span`/);
  expect(markdown).not.toContain('1px');
});

test.each(['‸', 'wide ba‸n', "#{a ? '‸' : ''}"])('completes classes in "%s"', (value) => {
  const request = inPage(styled(value));
  const items = ask('completion', request).sort((a, b) => a.sortText.localeCompare(b.sortText));
  expect(items.map(({ label }) => label)).toEqual(['banner', 'wide', 'plain', 'AFOwn']);
  const { start, end } = items[0].span;
  expect(request.file.text.slice(start, end)).toBe(value.includes('ba') ? 'ban' : '');
});

test.each([styled('#{a.‸}'), styled("#{a == '‸'}"), page('<a id="‸"/>')])(
  'completes nothing in %s',
  (text) => expect(ask('completion', inPage(text))).toEqual([]),
);

test('References lists what Rename edits, from a page as from the skin', () => {
  const request = inPage(styled("ban‸ner #{a ? 'banner' : ''}"));
  const listed = ask('references', request, true);
  const [{ changes }] = ask('rename', request, 'head');
  const edited = changes.flatMap(({ path, edits }) => edits.map(({ end }) => `${path} ${end}`));
  expect(listed.map(({ path, end }) => `${path} ${end}`).sort()).toEqual(edited.sort());
  expect(listed).toHaveLength(5);
  applyChanges(request.workspace, changes);
  expect(textOf(request.workspace, PAGE)).toBe(styled("head #{a ? 'head' : ''}"));
});

test.each([
  [{ [PAGE]: styled('row-#{a}') }, 'put together at run time in page.jspx:2'],
  [{ 'src/A.java': 'a.setStyleClass("b row-late");' }, 'A.java:1'],
  [{ 'web/WEB-INF/lib/a.jar': jarOf({ 'a.jsff': styled('row-late') }) }, 'is in a.jar'],
])('Rename refuses where it would leave a use behind (%#)', (files, reason) => {
  expect(ask('rename', at(project('.‸row-late {}', files)), 'b')[0].refusal).toContain(reason);
});

test('Rename passes over a word in Java that has nothing to do with styles', () => {
  const request = at(project('.‸error {}', { 'src/A.java': 'return "error";' }));
  expect(ask('rename', request, 'fault')[0].changes).toHaveLength(1);
});

test('Rename refuses a class that no skin defines', () => {
  expect(ask('rename', inPage(styled('go‸ne')), 'b')[0].refusal).toContain('no skin');
});

test("knows the tags in an application's pages by their namespaces", () => {
  const workspace = workspaceOf(
    project('', {
      [PAGE]: page('<tr:table/><!-- <tr:tree/> -->'),
      'web/b.jsp': `<%@ taglib prefix="t" uri="${TRINIDAD}" %><t:table/><t:icon/>`,
    }),
  );
  expect(componentTagsOf(workspace, ACME.application)).toEqual(
    ['table', 'icon', 'document'].map((name) => ({ namespace: TRINIDAD, name })),
  );
});
