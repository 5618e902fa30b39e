import { describe, expect, test } from 'vitest';
import { migrateAll } from '../../../../server/src/components/migration/migrate-all';
import {
  execution,
  facesPlugin,
  MASTER_EXECUTION,
  pom,
  property,
} from '../../../support/component-fixtures';
import {
  applyFix,
  BOX,
  component,
  findings,
  fixesOf,
  inMetadata,
  moduleOf,
  PLAIN,
  POM,
  pomWith,
  superclass,
} from '../../../support/migration';

const REGISTRY = {
  Registry: `class Registry { static java.util.List<Object> ALL; static int count;
    static Object note(Object o) { ALL.add(o); return o; } static Object name(Object o) { return "" + o; }
    static Object keys(Class<?> c) { return c.getDeclaredFields(); } }`,
};
const SERIALISABLE = {
  imports: 'import java.io.Serializable;',
  header: 'class BoxTemplate implements Serializable',
};
const VERSION = 'static final long serialVersionUID = 1;';

describe('a line that can tell the difference is named before and after', () => {
  test.each([
    ['Object f() { return getClass().getDeclaredMethods(); }', /getDeclaredMethods/],
    ['Object f() { Class<?> c = BoxTemplate.class; return c.getSuperclass(); }', /getSuperclass/],
    [
      'Object f() throws Exception { return Box.class.getDeclaredField("SIZE_KEY"); }',
      /PartialBox/,
    ],
    [
      'Object f() throws Exception { return getClass().getMethod("getSize").getDeclaringClass(); }',
      /getDeclaringClass/,
    ],
    ['Object f() { return Registry.keys(getClass()); }', /leads to reflection/],
    ['static { Registry.count++; }', /no longer runs/],
    ['static { Elsewhere.announce(COMPONENT_TYPE); }', /no longer runs/],
    ['Object f() { return TYPE + "" + getClass().getFields().length; }', /getFields/],
    ['static { System.setProperty("a", "b"); }', /no longer runs/],
    ['static final Object NOTED = Registry.note("box");', /no longer runs/],
    [
      VERSION,
      /read back without them/,
      {
        box: { ...PLAIN, extension: superclass('ui.Frame') },
        sources: {
          Frame:
            'class Frame extends javax.faces.component.UIComponentBase implements java.io.Serializable {}',
        },
      },
    ],
  ])('%s', async (line, message, rest = {}) => {
    const workspace = moduleOf({
      body: `/**/ int a;\n  int b;\n  ${line}`,
      sources: REGISTRY,
      ...rest,
    });
    expect(await findings(workspace, 'migration-difference')).toMatchObject([
      { line: 7, message: expect.stringMatching(message) },
    ]);
    const { notice } = await applyFix(workspace, 'legacy-template');
    const after = Number(/^Box\.java:(\d+): /.exec(notice)[1]);
    expect(
      workspace
        .read(BOX)
        .lineText(after - 1)
        .trim(),
    ).toBe(line.replace('Template', ''));
  });

  test.each([
    ['Object f() throws Exception { return getClass().getDeclaredField("b"); }'],
    ['Object f(Object o) { return o.getClass().getDeclaredFields(); }'],
    ['Object f() { return getClass().getFields().length + "" + getClass().getInterfaces(); }'],
    ['static final Object NAME = Registry.name(Box.class);'],
    [
      'static final java.util.Set<String> OWN = new java.util.HashSet<>(); static { OWN.add("a"); }',
    ],
    ['static final int[] OWN = { 2, 1 }; static { Arrays.sort(OWN); }'],
    ['static { TYPE.registerKey("k"); }'],
    ['static { Registry.count++; }', { box: PLAIN }],
    [VERSION, SERIALISABLE],
  ])('but not %s', async (line, rest = {}) => {
    const workspace = moduleOf({ body: `  int b;\n  ${line}`, sources: REGISTRY, ...rest });
    expect(await findings(workspace, 'migration-difference')).toEqual([]);
    expect((await applyFix(workspace, 'legacy-template')).notice).not.toContain('Box.java');
  });

  test.each([
    [SERIALISABLE, /^Box\.java:5: .*serialver ui\.Box/],
    [
      { header: 'class BoxTemplate implements Far', imports: 'import org.away.Far;' },
      /org\.away\.Far cannot be seen/,
    ],
    [
      { sources: { Tool: 'class Tool {\n  Object o = Box.class.getDeclaredFields(); }' } },
      /^Tool\.java:3: /,
    ],
    [
      { text: Buffer.from('// Köln\npackage ui;\nclass BoxTemplate\n{\n}\n', 'latin1') },
      /^Box\.java:1: .*sourceEncoding/,
    ],
  ])('"Migrate all templates" tells of %j', async (description, notice) => {
    const progress = { report: () => {}, isCancelled: () => false };
    expect((await migrateAll(moduleOf(description), progress)).notices[0]).toMatch(notice);
  });
});

test("a string that is not in the module's encoding is refused", async () => {
  const text = Buffer.from('package ui;\nclass BoxTemplate\n{\n  String s = "ö";\n}\n', 'latin1');
  const compiler =
    '<plugin><artifactId>maven-compiler-plugin</artifactId><configuration><encoding>UTF-8</encoding></configuration></plugin>';
  const files = { [POM]: pomWith().replace('<plugins>', `$&${compiler}`) };
  expect((await fixesOf(moduleOf({ text, files })))[0].refusal).toMatch(
    /^Line 4: .*not valid UTF-8/,
  );
});

test('a checker of the API is named with the way to accept the move', async () => {
  const clirr =
    '<plugin><groupId>org.codehaus.mojo</groupId><artifactId>clirr-maven-plugin</artifactId></plugin>';
  const files = { [POM]: pomWith().replace('<plugins>', `$&${clirr}`) };
  expect((await fixesOf(moduleOf({ files })))[0].notice).toMatch(/clirr.*ignoredDifferencesFile/);
  expect((await fixesOf(moduleOf()))[0].notice).not.toContain('clirr');
});

describe('raising the plugin', () => {
  const fixesFrom = (version, description, goals = '') => {
    const executions =
      MASTER_EXECUTION + execution('generate-components', { typePrefix: 'ui' }) + goals;
    return fixesOf(
      moduleOf({ ...description, files: { [POM]: pom(facesPlugin(executions, { version })) } }),
    );
  };
  const withProperty = (details) => ({ box: { properties: property('old', 'int', details) } });

  test.each([
    ['1.2.6', '1.2.7', withProperty({ metadata: '<mfp:no-op/>' }), /only logs \(Box\.old\)/],
    [
      '1.2.9',
      '1.2.10',
      withProperty({ metadata: '<fmd:value-expression>PROHIBITED</fmd:value-expression>' }),
      /no longer takes an expression/,
    ],
    [
      '1.2.12',
      '1.2.13',
      {
        box: { supertype: 'ui.Crate' },
        others: component('Crate', { properties: property('size', 'int') }),
      },
      /loses its own key.*Box\.size/,
    ],
    [
      '1.2.13',
      '2.0.1',
      { box: { extension: inMetadata('<fmd:event-names>open</fmd:event-names>') } },
      /needs JSF 2/,
    ],
    ['2.0.5', '2.0.6', withProperty({ mutable: 'often' }), /PropertyKey\.Mutable/],
    ['1.2.13', '2.0.0', {}, /jsfVersion/, execution('generate-jsp-taglibs')],
  ])('is refused from %s and offered from %s', async (older, newer, description, reason, goals) => {
    expect(await fixesFrom(older, description, goals)).toEqual([
      expect.objectContaining({ refusal: expect.stringMatching(reason) }),
    ]);
    expect((await fixesFrom(newer, description, goals))[1].sideEffect).toContain(
      'No known difference',
    );
  });

  test('states the side effects that this project has, and no others', async () => {
    const goals = execution('generate-faces-config');
    const [, { sideEffect }] = await fixesFrom(
      '1.2.6',
      withProperty({ metadata: '<mfp:deprecated>x</mfp:deprecated>' }),
      goals,
    );
    expect(sideEffect).toMatch(/@Deprecated \(Box\.old\); faces-config\.xml gains/);
    expect(sideEffect).not.toContain('tag');
  });

  test.each([
    ['<pre><ui:box/></pre>', true],
    ['<pre>box.open()</pre> <b>Note</b>', false],
  ])('tells whether the Javadoc of %s changes', async (description, isChanged) => {
    const extension = `<mfp:long-description><![CDATA[${description}]]></mfp:long-description>`;
    const [, { sideEffect }] = await fixesFrom('1.2.6', { box: { extension } });
    expect(sideEffect.includes('Javadoc is escaped (Box)')).toBe(isChanged);
  });
});

describe("a superclass's own supertypes are found wherever its first brace is", () => {
  const BASE = 'extends javax.faces.component.UIComponentBase';
  const noticesWith = (Frame) =>
    findings(
      moduleOf({
        body: VERSION,
        box: { ...PLAIN, extension: superclass('ui.Frame') },
        sources: { Frame },
      }),
      'migration-difference',
    );

  test.each([
    '/** A {@link Box} sits in it. */ class Frame HEADER {}',
    '// class Frame {\nclass Frame HEADER {}',
    '@SuppressWarnings({"serial"}) class Frame HEADER {}',
    '@SuppressWarnings("http://a") class Frame HEADER {\n void f() {} }',
    'class Helper {} class Frame HEADER {}',
    'class Frame HEADER \\u007b void f() {} }',
  ])('%s', async (text) => {
    const serialisable = text.replace('HEADER', `${BASE} implements java.io.Serializable`);
    expect(await noticesWith(serialisable)).toMatchObject([
      { message: expect.stringContaining('read back without them') },
    ]);
    expect(await noticesWith(text.replace('HEADER', BASE))).toEqual([]);
  });
});
