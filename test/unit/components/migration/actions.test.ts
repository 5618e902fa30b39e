import { describe, expect, test } from 'vitest';
import { migrationProviders } from '../../../../server/src/components/features/editor/migration-provider';
import { differences } from '../../../../server/src/components/migration/comparison';
import { migrateAll } from '../../../../server/src/components/migration/migrate-all';
import { assessMigration } from '../../../../server/src/components/migration/plan';
import {
  componentBuild,
  facesConfig,
  METADATA,
  pom,
  property,
} from '../../../support/component-fixtures';
import {
  applyFix,
  BOX,
  BOX_TEMPLATE,
  build,
  component,
  COMPONENTS,
  findings,
  fixesOf,
  inMetadata,
  migratedText,
  modifier,
  moduleOf,
  PLAIN,
  POM,
  pomWith,
  templateOf,
  TEMPLATES,
} from '../../../support/migration';
import { applyChanges, cursorAt } from '../../../support/workspace';

const STUB = '/**/ public abstract int getSize();';

async function actionsAt(workspace, path, snippet, client) {
  const request = cursorAt(workspace, path, snippet, client);
  await migrationProviders[0].prepare(workspace, path);
  return migrationProviders[0].actions(request, { start: request.offset, end: request.offset });
}

describe('the quick fix', () => {
  test.each(['legacy-template', 'template-marker'])(
    'from %s is one change with a rename',
    async (code) => {
      const fixes = await fixesOf(moduleOf({ body: STUB }), code);
      expect(fixes).toMatchObject([
        {
          title: 'Migrate to Box extends PartialBox',
          isPreferred: true,
          changes: [{ path: BOX_TEMPLATE, renameTo: BOX }],
        },
        { title: 'Migrate into src/main/java, to edit and debug Box in a Java IDE' },
      ]);
    },
  );

  test('calls the output stale only if there is some', async () => {
    const noticeWith = async (files) => (await fixesOf(moduleOf({ files })))[0].notice;
    expect(await noticeWith({ 'target/maven-faces-plugin/main/java/ui/Box.java': '' })).toMatch(
      /mvn clean.*stale.*target\/maven-faces-plugin\/main\/java.*<force>/,
    );
    expect(await noticeWith({})).not.toContain('stale');
  });

  test('says what dead text it removed, and that javac rejects a byte-order mark', async () => {
    const text =
      '\uFEFF' +
      templateOf({
        header: '@Gone class BoxTemplate\n\timplements Lost',
        trailer: 'class After {}',
      });
    const [{ notice }] = await fixesOf(moduleOf({ text }));
    expect(notice).toMatch(/never took it: @Gone, implements Lost and After\..*byte-order mark/);
  });

  test.each([
    ['a syntax error', { body: '  int a = ;' }, /^Line 5: .*not valid Java/],
    [
      'half a stub',
      { body: '/**/ public int getSize()\n/**/ {\n  }' },
      /^Line 8: .*not valid Java/,
    ],
    [
      'a brace on the line of the header',
      { text: 'package ui;\nclass BoxTemplate {\n}\n' },
      /no line of it is exactly/,
    ],
    [
      'an unmarked stub',
      { body: '  public abstract int getSize();' },
      /^Line 5: getSize\(\) is generated too/,
    ],
    [
      'an abstract method in a concrete component',
      { body: '  abstract void f();' },
      /is abstract and Box is not/,
    ],
    [
      'both files',
      { files: { [BOX]: 'package ui; class Box {}' } },
      /^Box.java, line 1: .*already exists/,
    ],
    [
      "MyFaces' fork",
      { files: { [POM]: pomWith({ artifactId: 'myfaces-faces-plugin' }) } },
      /fork/,
    ],
    [
      'a version that cannot be seen',
      { files: { [POM]: pomWith({ version: '${unknown}' }) } },
      /version of maven-faces-plugin is "\$\{unknown\}"/,
    ],
    [
      'a supertype that cannot be seen',
      { box: { supertype: 'Far' } },
      /No metadata in sight defines Far.*--classpath/,
    ],
    [
      'a Partial class that would not compile',
      { box: { properties: property('ratio', 'float') } },
      /PartialBox would not build/,
    ],
  ])('is refused for %s', async (_name, description, reason) => {
    const fixes = await fixesOf(moduleOf(description));
    expect(fixes).toHaveLength(1);
    expect(fixes[0].changes).toBeUndefined();
    expect(fixes[0].refusal).toMatch(reason);
  });

  test('is refused for PageTemplate only while Page is a component too', async () => {
    const path = `${TEMPLATES}/PageTemplateTemplate.java`;
    const files = { [path]: templateOf({ header: 'class PageTemplateTemplate' }) };
    const [refused] = await fixesOf(
      moduleOf({ files, others: component('PageTemplate') + component('Page') }),
      'legacy-template',
      path,
    );
    expect(refused.refusal).toMatch(/legacy template of Page too/);
    const workspace = moduleOf({ files, text: null, others: component('PageTemplate') });
    await applyFix(workspace, 'legacy-template');
    expect(workspace.read(`${TEMPLATES}/PageTemplate.java`).text).toContain(
      'class PageTemplate extends PartialPageTemplate',
    );
    expect(await findings(workspace)).toEqual([]);
  });
});

describe('the comparison with the flattened class', () => {
  const description = {
    header: 'class BoxTemplate implements Cloneable',
    body: '  static Object k = TYPE.registerKey("k");\n  public void f() {}',
  };

  test.each([
    ['public class', 'public abstract class', 'would gain the modifier abstract'],
    [' implements Cloneable', '', 'would lose the interface Cloneable'],
    ['public void f', 'void f', 'would lose public void f()'],
    ['protected Box(String', 'protected Box(Object', 'would lose protected Box(String)'],
    [
      '  public void f',
      '  static PropertyKey SIZE_KEY = null; public void f',
      'would lose public static final PropertyKey SIZE_KEY',
    ],
    [
      'return TYPE;',
      'return PartialBox.TYPE;',
      'would lose TYPE.registerKey("k") as step 3 of TYPE',
    ],
    [/TYPE.lockAnd.*/, 'TYPE.lock();', 'would gain TYPE.lock(); as step 4 of TYPE'],
    ['PartialBox implements', 'Other implements', 'would be ui.Box extends Other'],
    ['f() {}', 'f() {', 'would not be valid Java'],
  ])('notices when %s becomes %j', async (right, wrong, difference) => {
    const text = await migratedText(description);
    const { conversion } = assessMigration(moduleOf(description), BOX_TEMPLATE);
    expect(differences(conversion, text)).toEqual([]);
    expect(differences(conversion, text.replace(right, wrong))).toContain(difference);
  });
});

describe('edits to the build', () => {
  test.each([
    ['abstract', {}],
    ['final', {}],
    ['final', PLAIN],
  ])('%s moves to the class in one confirmed step', async (name, style) => {
    const workspace = moduleOf({ box: { ...style, extension: modifier(name) }, body: STUB });
    const before = await build(workspace);
    const fix = await applyFix(workspace, 'legacy-template');
    expect(fix.title).toBe(`Move ${name} from the metadata to the class Box and migrate it`);
    expect(fix.sideEffect).toMatch(/Java API stays the same/);
    expect(workspace.read(COMPONENTS).text).toContain(
      '<component-extension>\n</component-extension>',
    );
    expect(before.errors).toEqual([]);
    expect(await build(workspace)).toEqual(before);
  });

  test('a modifier that another component includes too stays', async () => {
    const shared = '<xi:include href="includes/Abstract.xml"/>';
    const files = {
      [`${METADATA}/includes/Abstract.xml`]: facesConfig(
        `<component><component-extension>${modifier('abstract')}</component-extension></component>`,
      ),
    };
    const fixes = await fixesOf(
      moduleOf({
        box: { properties: shared },
        others: component('Crate', { properties: shared }),
        files,
      }),
    );
    expect(fixes).toMatchObject([
      { refusal: expect.stringMatching(/ui.Crate includes the same element/) },
    ]);
  });

  test('a plugin with no version is pinned, unless a missing parent may give it one', async () => {
    const build = componentBuild({}, { version: undefined });
    const workspace = moduleOf({ files: { [POM]: pom(build) } });
    expect((await applyFix(workspace, 'legacy-template')).title).toBe(
      'Pin maven-faces-plugin to 2.0.8 in pom.xml',
    );
    expect(workspace.read(POM).text).toBe(pomWith({}));

    const parent =
      '<parent><groupId>g</groupId><artifactId>up</artifactId><version>1</version></parent>';
    expect(await fixesOf(moduleOf({ files: { [POM]: pom(parent + build) } }))).toMatchObject([
      { refusal: expect.stringContaining('The parent pom g:up:1 cannot be found') },
    ]);
  });

  test('a malformed pom is named once in the refusal', async () => {
    const [{ refusal }] = await fixesOf(moduleOf({ files: { [POM]: `${pomWith({})}\nstray` } }));
    expect(refusal).toMatch(/^pom.xml, line 1: malformed XML at line 2/);
  });

  test('the plugin is raised first, and then the modifier moves', async () => {
    const workspace = moduleOf({
      box: { extension: modifier('abstract') },
      files: { [POM]: pomWith({ version: '1.2.6' }) },
    });
    const { sideEffect } = await applyFix(workspace, 'legacy-template');
    expect(sideEffect).toMatch(/from 1.2.6 to 2.0.8/);
    expect(workspace.read(POM).text).toBe(pomWith({}));
    await applyFix(workspace, 'legacy-template');
    expect(await findings(workspace)).toEqual([]);
  });

  test.each([
    ['', '<v>2.0.8</v>', '<version>${v}</version>'],
    ['<name>${v}</name>', '<v>2.0.7</v>', '<version>2.0.8</version>'],
  ])(
    'a property is raised only if nothing else uses it: %j',
    async (otherUse, definition, version) => {
      const text = pom(
        `${otherUse}<properties><v>2.0.7</v></properties>${componentBuild({}, { version: '${v}' })}`,
      );
      const workspace = moduleOf({ files: { [POM]: text } });
      await applyFix(workspace, 'legacy-template');
      expect(workspace.read(POM).text).toContain(definition);
      expect(workspace.read(POM).text).toContain(`maven-faces-plugin</artifactId>${version}`);
    },
  );

  test.each([
    ['', false],
    ['<name>${v}</name>', true],
  ])("the side effect tells whether the parent's version stays: %j", async (otherUse, stays) => {
    const parent =
      '<parent><groupId>org.sample</groupId><artifactId>up</artifactId><version>1</version>' +
      '<relativePath>up/pom.xml</relativePath></parent>';
    const files = {
      [POM]: pom(parent + componentBuild({}, { version: '${v}' })),
      'up/pom.xml': pom(`${otherUse}<properties><v>2.0.7</v></properties>`, 'up'),
    };
    const workspace = moduleOf({ files });
    const { sideEffect } = await applyFix(workspace, 'legacy-template');
    expect(sideEffect.includes("in project/pom.xml alone, and the parent's stays")).toBe(stays);
    expect(workspace.read('/project/up/pom.xml').text.includes('2.0.7')).toBe(stays);
  });

  const lines = (configuration) =>
    pom(`<build><plugins><plugin><groupId>org.apache.myfaces.trinidadbuild</groupId><artifactId>maven-faces-plugin</artifactId>
<version>2.0.8</version><configuration><typePrefix>ui</typePrefix></configuration><executions>
\t<execution>
\t\t<goals><goal>generate-master-faces-config</goal><goal>generate-components</goal></goals>${configuration}
\t</execution>
</executions></plugin></plugins></build>`);

  test.each([
    ['', '\n\t\t<configuration>\n\t\t\t<force>true</force>\n\t\t</configuration>'],
    [
      '\n\t\t<configuration/>',
      '\n\t\t<configuration>\n\t\t\t<force>true</force>\n\t\t</configuration>',
    ],
    [
      '<configuration><a>1</a></configuration>',
      '<configuration><a>1</a><force>true</force></configuration>',
    ],
    [
      '<configuration><force> false </force></configuration>',
      '<configuration><force> true </force></configuration>',
    ],
  ])('force is set in %j', async (before, after) => {
    const workspace = moduleOf({ files: { [POM]: lines(before) } });
    await applyFix(workspace, 'legacy-template');
    const [action] = await actionsAt(workspace, BOX, 'class');
    expect(action.sideEffect).toMatch(/Every build/);
    applyChanges(workspace, action.changes);
    expect(workspace.read(POM).text).toBe(lines(after));
    expect(await actionsAt(workspace, BOX, 'class')).toEqual([]);
  });
});

describe('Create hand-written class', () => {
  test.each([
    ['bean style', {}],
    ['plain style', PLAIN],
    ['a deprecated component', { extension: inMetadata('<fmd:deprecated>old</fmd:deprecated>') }],
    ['an abstract component', { extension: modifier('abstract') }],
  ])('leaves the class as it was: %s', async (_name, box) => {
    const workspace = moduleOf({
      text: null,
      box,
      others: component('Big', { supertype: 'ui.Box' }),
    });
    const before = await build(workspace);
    const actions = await actionsAt(workspace, COMPONENTS, '<component>');
    expect(actions[0].title).toBe('Create hand-written class');
    applyChanges(workspace, actions.find(({ changes }) => changes).changes);
    expect(workspace.read(BOX).text).toContain('class Box extends PartialBox');
    expect(before.errors).toEqual([]);
    expect(await build(workspace)).toEqual(before);
    expect(await findings(workspace)).toEqual([]);
  });

  test('is for the component under the cursor, if it has no source, and follows its neighbours', async () => {
    const workspace = moduleOf({
      others: component('Lid'),
      text: '// Licensed\r\n' + templateOf({ body: '\tint a;' }).replaceAll('\n', '\r\n'),
    });
    expect(await actionsAt(workspace, COMPONENTS, 'family.Box')).toEqual([]);
    const [{ changes }] = await actionsAt(workspace, COMPONENTS, 'family.Lid');
    expect(changes[0].text).toMatch(
      /^\/\/ Licensed\r\npackage ui;\r\n\r\npublic class Lid extends PartialLid\r\n\{\r\n\tpublic Lid\(\)\r\n/,
    );
  });
});

describe('Migrate all templates', () => {
  const description = {
    others: component('Lid', { extension: modifier('abstract') }),
    files: { [`${TEMPLATES}/LidTemplate.java`]: templateOf({ header: 'class LidTemplate' }) },
  };

  test('is a source action', async () => {
    expect(await actionsAt(moduleOf(), BOX_TEMPLATE, 'class')).toMatchObject([
      { kind: 'source', command: { id: 'trinidad.migrateAll' } },
    ]);
  });

  test('reports progress, and gives the changes and the refusals', async () => {
    const reports = [];
    const result = await migrateAll(moduleOf(description), {
      report: async (...args) => reports.push(args),
      isCancelled: () => false,
    });
    expect(reports).toEqual([
      [0, 2, 'BoxTemplate.java'],
      [1, 2, 'LidTemplate.java'],
    ]);
    expect(result).toMatchObject({
      changes: [{ path: BOX_TEMPLATE, renameTo: BOX }],
      migrated: [{ name: 'Box' }],
      refused: [
        {
          reason: expect.stringMatching(
            /^Components.xml, line \d+: The metadata declares Lid abstract/,
          ),
        },
      ],
      notices: [expect.stringMatching(/<force>/)],
    });
  });

  test('gives nothing once cancelled', async () => {
    let reports = 0;
    expect(
      await migrateAll(moduleOf(description), {
        report: async () => reports++,
        isCancelled: () => true,
      }),
    ).toBeUndefined();
    expect(reports).toBe(1);
  });
});
