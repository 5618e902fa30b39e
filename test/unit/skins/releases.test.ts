import { describe, expect, test } from 'vitest';
import { readUserAgent } from '../../../server/src/skins/engine/agents/user-agent';
import { parseSkinFile } from '../../../server/src/skins/engine/parsing/parse';
import { releaseFor } from '../../../server/src/skins/engine/releases/placement';
import { NEWEST_RELEASE } from '../../../server/src/skins/engine/releases/release';
import { parseVersion } from '../../../server/src/skins/engine/versions/version';
import { parseXss } from '../../../server/src/skins/engine/xss/parse';
import { parsedSkinFile } from '../../../server/src/skins/project/parsed-files';
import { describeRelease, runtimeOf } from '../../../server/src/skins/project/runtime';
import { gapsBehind } from '../../../server/src/skins/variants/gaps';
import { sheetCatalog } from '../../../server/src/skins/variants/sheet-catalog';
import { readSettings } from '../../../server/src/workspace/configuration';
import { TextFile } from '../../../server/src/workspace/files/text-file';
import { CASES } from '../../support/command';
import { readJson } from '../../support/releases';
import { acmeFiles, answerOf, COMPRESSED, pregenerated } from '../../support/skins';
import { jarOf, ROOT, save, workspaceOf } from '../../support/workspace';

const GROUP = 'org.apache.myfaces.trinidad';
const STYLES = 'META-INF/adf/styles';

const pom = (body) =>
  `<project><groupId>acme</groupId><artifactId>shop</artifactId><version>9.0</version>${body}</project>`;
const dependingOn = (version) =>
  `<dependencies><dependency><groupId>${GROUP}</groupId><artifactId>trinidad-impl</artifactId>
    <version>${version}</version></dependency></dependencies>`;
const compiledFor = (java) =>
  `<properties><maven.compiler.target>${java}</maven.compiler.target></properties>`;

function catalogOf(css, settings, files = {}) {
  return sheetCatalog(workspaceOf({ ...acmeFiles(css), ...files }, settings), ROOT, 'acme.desktop');
}

test.each([
  ['1.0.7', '1.0.13'],
  ['1.0.14-SNAPSHOT', '1.0.13'],
  ['1.2.9', '1.2.12'],
  ['1.2.14-rc-1', '1.2.14'],
  ['1.2', '1.2.15'],
  ['2.0.0-alpha', '1.2.12'],
  ['2.0.0-alpha-2', '1.2.13'],
  ['2.0.0-beta-2', '2.0.0'],
  ['2.0.3', '2.0.2'],
  ['2.1.0.1-acme', '2.1.0'],
  ['2.1.1', '2.2.1'],
  ['3.0.0', '2.2.1'],
])('%s is treated as %s', (version, name) => {
  expect(releaseFor(version).name).toBe(name);
});

describe('the release is found', () => {
  const rootSkin = { [`${STYLES}/simple-desktop.css`]: '' };
  const manifest = { 'META-INF/MANIFEST.MF': 'Specification-Version: 2.1.0\r\n' };
  const properties = {
    [`META-INF/maven/${GROUP}/trinidad-impl/pom.properties`]: 'version=2.0.1\n',
  };
  const lib = (name, entries) => ({ [`WEB-INF/lib/${name}.jar`]: jarOf(entries) });
  const runtimeIn = (files, settings) =>
    runtimeOf(workspaceOf({ 'WEB-INF/web.xml': '<web-app/>', ...files }, settings), ROOT);

  test.each([
    ['2.2.1, since nothing names a release', lib('other-1.0', manifest)],
    ['2.0.2 (from pom.xml)', { 'pom.xml': pom(dependingOn('2.0.2')) }],
    ['2.2.1, since nothing names a release', { 'pom.xml': pom(dependingOn('${unknown}')) }],
    ['2.0.1 (from all.jar)', lib('all', { ...rootSkin, ...properties, ...manifest })],
    ['2.1.0 (from trinidad-impl.jar)', lib('trinidad-impl', { ...rootSkin, ...manifest })],
    ['2.1.0 (from trinidad-api.jar)', lib('trinidad-api', manifest)],
    [
      '2.1.4 (from trinidad-impl-2.1.4.jar), treated as 2.2.1',
      lib('trinidad-impl-2.1.4', rootSkin),
    ],
    [
      '1.0.13 (from the XSS skins in old.jar, a guess)',
      lib('old', { [`${STYLES}/simple-desktop.xss`]: '' }),
    ],
    [
      '2.0.0 (from trinidad-tools.json)',
      {
        'pom.xml': pom(dependingOn('2.0.2')),
        'trinidad-tools.json': '{"trinidadVersion":"2.0.0"}',
      },
    ],
  ])('as %s', (words, files) => {
    expect(describeRelease(runtimeIn(files))).toBe(`Trinidad ${words}`);
  });

  test('in the pom of a source checkout', () => {
    const files = {
      '/impl/pom.xml': pom('').replace('shop', 'trinidad-impl').replace('9.0', '2.1.0'),
      [`/impl/src/main/resources/${STYLES}/simple-desktop.css`]: '',
    };
    expect(runtimeIn(files, { classpath: ['/impl/src/main/resources'] }).release.name).toBe(
      '2.1.0',
    );
  });

  test('in a setting first, and built-in skins of another release are noticed', () => {
    const files = {
      'trinidad-tools.json': '{"trinidadVersion":"2.0.0"}',
      ...lib('trinidad-impl-2.2.1', rootSkin),
    };
    expect(runtimeIn(files, { trinidadVersion: '2.0.2' })).toMatchObject({
      release: { name: '2.0.2' },
      foreignSkins: { version: '2.2.1' },
    });
  });

  test('anew when the pom changes, also for a single file', () => {
    const workspace = workspaceOf({ ...acmeFiles(''), 'pom.xml': pom(dependingOn('2.0.2')) });
    const parsed = () => parsedSkinFile(workspace, `${ROOT}/skins/acme.css`);
    expect(parsed().release.name).toBe('2.0.2');
    save(workspace, 'pom.xml', pom(dependingOn('2.1.0')));
    expect(parsed().release.name).toBe('2.1.0');
    const { files } = sheetCatalog(workspace, ROOT, 'acme.desktop').document;
    expect(files.at(-1).parsed).toBe(parsed());
  });

  test('not in a setting that is no version', () => {
    expect(readSettings({ trinidadVersion: 'old', javaVersion: 8 }, '/')).toMatchObject({
      javaVersion: '8',
      problems: [`"trinidadVersion" must be a version such as 2.0.2 (Trinidad's, not ADF's)`],
    });
  });
});

test.each([
  ['2.0.2', '@media print { .a { b: c } }', 'dropped-at-rule', '@media'],
  ['2.0.2', '.a { b: -tr-property-ref(x) c }', 'moved-property-ref', '-tr-property-ref(x) c'],
  ['2.1.0', '.AIcon:alias { b: c }', 'icon-as-selector', '.AIcon:alias'],
  ['2.0.1', '.a { b: url(data:x;base64,A) }', 'split-data-url', ';base64'],
  ['2.0.1', '@agent ie and (min-version: 9) {}', 'version-as-text', '(min-version: 9)'],
  ['2.0.0', '@agent (touchScreen) {}', 'ignored-touch-term', '(touchScreen)'],
  ['1.2.15', '@import "a.css";', 'dropped-at-rule', '@import'],
  ['1.2.15', '@platform android {}', 'later-platform', 'android'],
  ['1.2.15', '.a { b: -tr-property-ref(x) }', 'unread-property-ref', '-tr-property-ref(x)'],
  ['1.2.15', '.AIcon:alias { width: 1px }', 'dropped-icon-rule', '.AIcon:alias'],
  ['1.2.14', '@agent googlebot {}', 'later-agent', 'googlebot'],
  ['1.0.13', '@agent ie and (max-version: 7) {}', 'ignored-version-term', '(max-version: 7)'],
])('what %s makes of %s is recorded', (version, css, kind, text) => {
  const issuesIn = (release) =>
    parseSkinFile(new TextFile('/a.css', css), release).releaseIssues.map((issue) => [
      issue.kind,
      css.slice(issue.start, issue.end),
    ]);
  expect(issuesIn(releaseFor(version))).toEqual([[kind, text]]);
  expect(issuesIn(NEWEST_RELEASE)).toEqual([]);
});

test.each([
  [
    'an unknown render kit',
    '<skin><id>b</id><family>b</family><render-kit-id>x</render-kit-id></skin>',
    undefined,
  ],
  ['a skin that extends itself', '', 'acme.desktop'],
])('%s breaks nothing up to 2.0.2', (_title, other, parent) => {
  const path = 'WEB-INF/trinidad-skins.xml';
  const xml = acmeFiles('', { parent })[path].replace('</skins>', `${other}</skins>`);
  const isComplete = (trinidadVersion) =>
    catalogOf('.a { b: c }', { trinidadVersion }, { [path]: xml }).document.isComplete;
  expect([isComplete('2.0.2'), isComplete('2.1.0')]).toEqual([true, false]);
});

test('an XSS file keeps its positions', () => {
  const xml = `<styleSheetDocument xmlns="http://myfaces.apache.org/uix/style">
    <import href="base.xss"/>
    <styleSheet><style name='Dark'>
      <includeStyle selector="af|table"/>
      <property name="color">navy</property><property name="font-size">1rem</property>
    </style></styleSheet></styleSheetDocument>`;
  const { rules, atRules, releaseIssues } = parseXss(
    new TextFile('/a.xss', xml),
    releaseFor('1.2'),
  );
  const [{ selectors, declarations }] = rules;
  const [included, color] = declarations;
  const spans = [atRules[0].target, selectors[0], included.references[0], color.name, color.value];
  expect([...spans, ...releaseIssues].map(({ start, end }) => xml.slice(start, end))).toEqual(
    'base.xss Dark af|table color navy 1rem'.split(' '),
  );
  expect(selectors[0].key).toBe('.Dark:alias');
});

test('in Trinidad 1.x the last icon and the last skin property win whole', () => {
  const css = `.A:alias { -tr-open: yes } .b { -tr-rule-ref: selector(".A:alias") }
    .c-icon { content: "x"; color: red } .c-icon { content: "y" }`;
  const rootSkin = `<styleSheetDocument xmlns="http://myfaces.apache.org/uix/style"><styleSheet>
    <style selector="a"><property name="b">c</property></style></styleSheet></styleSheetDocument>`;
  const files = { [`WEB-INF/classes/${STYLES}/simple-desktop.xss`]: rootSkin };
  const answerIn = (trinidadVersion) => answerOf(catalogOf(css, { trinidadVersion }, files));
  expect(answerIn('1.2.15').icons).toEqual({ '.c-icon': { content: 'y' } });
  expect(answerIn('1.2.15').skinProperties).toEqual({ '.A:alias-tr-open': 'yes' });
  expect(answerIn('2.2.1').icons).toEqual({ '.c-icon': { content: 'y', color: 'red' } });
  expect(answerIn('2.2.1').skinProperties).toHaveProperty(['.b-tr-open'], 'yes');
});

test.each(Object.keys(readJson(CASES, 'faults/user-agent-throws/engine.json')))(
  'Trinidad throws on %s',
  (header) => {
    expect(readUserAgent(header, NEWEST_RELEASE).fault).toContain('no version');
  },
);

test('a platform mark at the start of the header does not count', () => {
  const [header] = Object.keys(readJson(CASES, 'faults/user-agent-mac-at-start/engine.json'));
  expect(readUserAgent(header, NEWEST_RELEASE).browser.platform).toBe('unknown');
});

describe('pregeneration', () => {
  const RANGE = '.a { b: c } @agent ie and (min-version: 7) { .a { b: d } }';
  const namesWith = (mark, { files }) => [...files.keys()].filter((name) => name.includes(mark));
  const endings = (names) => names.map((name) => name.split('-').slice(3).join('-')).sort();

  test('writes short names for the versions given, and says that others are left out', async () => {
    const versions = ['7.0', '9.5', '10.0'].map((text) => ({
      agent: 'ie',
      version: parseVersion(text),
    }));
    const catalog = catalogOf(RANGE, { trinidadVersion: '2.0.1' });
    const result = await pregenerated(catalog, { ...COMPRESSED, versions });
    // As text, 10.0 is below 7, so it gets the name without a version.
    expect(endings(namesWith('-ie-', result))).toEqual([
      'ie-7.0-cmp.css',
      'ie-9.5-cmp.css',
      'ie-cmp.css',
    ]);
    expect(endings(namesWith('safari', result))).toEqual(['safari-cmp.css']);
    expect(result.manifest.openEnded).toMatchObject([{ agents: ['ie'] }]);
    expect(result.caveats).toMatchObject([{ message: expect.stringContaining('left out') }]);
  });

  test('takes a sample of each range if no version is given', async () => {
    const result = await pregenerated(catalogOf(RANGE, { trinidadVersion: '2.0.1' }), COMPRESSED);
    expect(endings(namesWith('-ie-', result))).toContain('ie-7.0-cmp.css');
  });

  test('writes a name once where https does not change it', async () => {
    const options = { ...COMPRESSED, protocols: ['http', 'https'], scope: { agents: ['ie'] } };
    const catalog = catalogOf('.a { b: c }', { trinidadVersion: '2.0.0' });
    const { manifest } = await pregenerated(catalog, options);
    expect([manifest.files.length, manifest.sheets.length]).toEqual([1, 2]);
  });

  test.each([
    ['2.0.2', 1],
    ['2.0.1', 0],
  ])('of Trinidad %s has %i gaps', (trinidadVersion, count) => {
    const css = `.a { b: c } @agent ie and (min-version: 1) { .a { b: d } }
      @agent ie and (max-version: 3) { .a { b: e } } @agent ie and (min-version: 8) { .a { b: f } }`;
    const catalog = catalogOf(css, { trinidadVersion });
    const gaps = gapsBehind(catalog, catalog.document.files.at(-1).parsed.atRules);
    expect(gaps.filter(({ kind }) => kind === 'content')).toHaveLength(count);
  });

  test.each([
    ['he iw', {}, {}],
    ['he iw', {}, { 'pom.xml': pom(compiledFor('1.8')) }],
    ['he', {}, { 'pom.xml': pom(compiledFor('17')) }],
    ['iw', { javaVersion: '16' }, {}],
    ['he', { javaVersion: '17' }, { 'pom.xml': pom(compiledFor('1.8')) }],
  ])('writes Hebrew as %s', async (codes, settings, files) => {
    const catalog = catalogOf('.a { b: c } @locale he { .a { b: d } }', settings, files);
    const { manifest } = await pregenerated(catalog);
    const written = manifest.files.flatMap(({ name }) => /-(he|iw)-/.exec(name)?.[1] ?? []);
    expect(written.sort().join(' ')).toBe(codes);
  });

  test('is refused where names change with each start of the server', async () => {
    const files = { [`WEB-INF/classes/${STYLES}/simple-desktop.xss`]: '<styleSheetDocument/>' };
    const catalog = catalogOf(RANGE, { trinidadVersion: '1.2.13' }, files);
    await expect(pregenerated(catalog)).rejects.toThrow('each start of the server');
  });

  test('never compresses a portlet skin for a portlet', async () => {
    const registration = acmeFiles('')['WEB-INF/trinidad-skins.xml'].replace(
      '</family>',
      '</family><render-kit-id>portlet</render-kit-id>',
    );
    const catalog = catalogOf('af|a { b: c }', {}, { 'WEB-INF/trinidad-skins.xml': registration });
    const options = { ...COMPRESSED, containers: ['servlet', 'portlet'] };
    const { files } = await pregenerated(catalog, options);
    const sheets = [...files].slice(0, -1).map(([name, text]) => [name.slice(-9), text]);
    expect(sheets).toEqual([
      ['s-n-c.css', '.x0 {b:c}'],
      ['p-n-u.css', '.af_a {b:c}\n'],
    ]);
  });
});
