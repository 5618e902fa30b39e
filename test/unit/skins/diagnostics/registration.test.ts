import { describe } from 'vitest';
import { adfProject, casesFor, CONFIG, project, SHEET, SKINS } from '../../../support/skin-checks';
import {
  addition,
  below,
  configXml,
  NAMESPACE,
  pomXml,
  skin,
  skinsXml,
} from '../../../support/skin-projects';
import { jarOf } from '../../../support/workspace';

const acme = (fields) => skin('acme.desktop', fields);
const other = (id, fields) => skin(id, { 'style-sheet-name': 'skins/acme.css', ...fields });
const withXml = (xml, files) => project('', { [SKINS]: xml, ...files });
const declaring = (...elements) => withXml(skinsXml(...elements));
const inAdf = (...elements) => ({ ...adfProject(''), [SKINS]: skinsXml(...elements) });

describe('files that Trinidad ignores', () => {
  const xml = casesFor('malformed-xml');
  xml.flags('a wrong end tag', withXml(skinsXml(acme()).replace('</id>', '</di>')), '>');
  xml.flags('trinidad-config.xml', project('', { [CONFIG]: '<trinidad-config>' }), '>');
  const padded = `<?xml version="1.0" encoding="windows-1252"?>\r\n${skinsXml(acme({ id: '\r\n acme.desktop\r\n', family: 'café' }))}`;
  xml.accepts(
    'windows-1252 and padded values',
    withXml(Buffer.from(padded, 'latin1'), { [CONFIG]: configXml('\n café\n') }),
  );

  const namespace = casesFor('wrong-namespace');
  const oracle = 'http://xmlns.oracle.com/adf/view/faces/skin';
  namespace.flags("ADF 10g's", withXml(skinsXml(acme()).replace(NAMESPACE, oracle)), oracle, {
    fixed: NAMESPACE,
  });
  namespace.flags('none', withXml(`<skins>${acme()}</skins>`), 'skins', {
    fixed: `<skins xmlns="${NAMESPACE}">`,
  });
  namespace.accepts(
    'a prefix',
    withXml(
      skinsXml(acme())
        .replace(/<(\/?)/g, '<$1s:')
        .replace('xmlns', 'xmlns:s'),
    ),
  );
  namespace.accepts('look-alikes', {
    'META-INF/adfmf-skins.xml': '<adfmf-skins/>',
    'WEB-INF/adf-faces-skins.xml': '<skins/>',
  });

  casesFor('missing-family').flags(
    'no family',
    withXml(skinsXml(acme({ family: undefined })), { [CONFIG]: configXml('acme') }),
    'skin',
    { fixed: '</id>\n    <family>acme</family>\n' },
  );

  const id = casesFor('missing-skin-id');
  id.flags('a skin', withXml(skinsXml(acme(), acme({ id: undefined, family: 'b' }))), 'skin', {
    fixed: '<id>b.desktop</id>',
  });
  id.flags('an addition', declaring(acme(), '<skin-addition/>'), 'skin-addition');

  const kit = casesFor('unknown-render-kit');
  kit.flags('a short name', declaring(acme({ 'render-kit-id': 'pda' })), 'pda', {
    fixed: 'org.apache.myfaces.trinidad.pda',
  });
  kit.accepts('portlet', declaring(acme({ 'render-kit-id': 'portlet' })));

  const element = casesFor('unknown-element');
  element.flags('a slip', declaring(acme({ extend: 'simple.desktop' })), 'extend', {
    fixed: '<extends>simple.desktop</extends>',
  });
  element.flags('a stranger at the top', declaring(acme(), '<description/>'), 'description', {
    says: 'whole file',
  });
  element.accepts(
    'features and versions',
    declaring(
      acme({
        features: '<feature name="a">b</feature>',
        version: '<name>v1</name><default>true</default>',
      }),
    ),
  );

  const misplaced = casesFor('misplaced-registration');
  misplaced.flags(
    'the top of the web root',
    { 'web/trinidad-skins.xml': skinsXml(acme()) },
    'skins',
  );
});

describe('style sheets', () => {
  const { flags, accepts } = casesFor('missing-style-sheet');
  const naming = (name) => declaring(acme({ 'style-sheet-name': name }));
  flags('another case', naming('Skins/Acme.css'), 'Skins/Acme.css', { fixed: '>skins/acme.css<' });
  flags('backslashes', naming('skins\\acme.css'), 'skins\\acme.css', { fixed: '>skins/acme.css<' });
  flags('the Sass source', naming('skins/acme.scss'), 'skins/acme.scss', {
    says: 'end in .css',
    fixed: '>skins/acme.css<',
  });
  flags('an addition', declaring(acme(), addition('acme.desktop', 'extra.css')), 'extra.css', {
    fixed: null,
  });
  flags('none at all', naming(undefined), 'acme.desktop', { says: 'fails' });
  const library = (name) => ({
    'lib/META-INF/trinidad-skins.xml': skinsXml(acme({ 'style-sheet-name': name })),
    'lib/META-INF/a.css': '',
  });
  flags('META-INF twice', library('META-INF/a.css'), 'META-INF/a.css', { fixed: '>a.css<' });
  accepts(
    'a placeholder for Maven',
    declaring(acme({ 'style-sheet-name': '${theme}', extends: '${parent}' })),
  );
  const builtWith = (plugin) => ({
    ...naming('css/b.css'),
    'pom.xml': pomXml(
      'app',
      [],
      `<build><plugins><plugin><artifactId>${plugin}</artifactId></plugin></plugins></build>`,
    ),
  });
  for (const plugin of ['sass-maven-plugin', 'lesscss-maven-plugin', 'gulp-maven-plugin'])
    accepts(`a file that ${plugin} may write`, builtWith(plugin));
  flags('a plugin whose name only ends in less', builtWith('spotless-maven-plugin'), 'css/b.css');
  flags(
    'a file of another number, which is no slip',
    { ...naming('skins/skin1.css'), 'web/skins/skin2.css': '' },
    'skins/skin1.css',
    { fixed: null },
  );
  const depending = (name, dependency) => ({
    ...naming(name),
    'pom.xml': pomXml('app', [dependency]),
  });
  accepts(
    'a file of a jar that is not at hand',
    depending('META-INF/skins/b.css', 'com.acme:skins:1'),
  );
  accepts(
    'a file of an overlaid war that is not at hand',
    depending('skins/b.css', 'com.acme:base:1:war'),
  );
  flags(
    'a file of the web root, beside a jar that is not at hand',
    depending('skins/b.css', 'com.acme:skins:1'),
    'skins/b.css',
  );
  accepts('a leading slash', naming('/skins/acme.css'));
  accepts("a library that counts on the application's file", library('/skins/a.css'));
  accepts('a file that Less makes', { ...naming('skins/b.css'), 'web/skins/b.less': '' });
  accepts(
    'a skin that is only extended',
    declaring(
      skin('base.desktop', { 'style-sheet-name': undefined }),
      acme({ extends: 'base.desktop' }),
    ),
  );

  casesFor('xss-style-sheet').flags('the old format', naming('skins/acme.xss'), 'skins/acme.xss');
});

describe('parents', () => {
  const unknown = casesFor('unknown-parent');
  unknown.flags(
    'no such skin',
    declaring(acme({ extends: 'corporate.desktop' })),
    'corporate.desktop',
    {
      says: 'No skin has',
      fixed: null,
    },
  );
  unknown.flags('a family', declaring(acme({ extends: 'simple' })), 'simple', {
    fixed: '>simple.desktop<',
  });
  unknown.flags(
    'a near miss in an ADF project',
    inAdf(other('branding.desktop'), acme({ extends: 'brandign.desktop' })),
    'brandign.desktop',
    { fixed: '<extends>branding.desktop' },
  );
  unknown.flags(
    'a bare web root',
    { [SKINS]: skinsXml(acme({ extends: 'corporate.desktop' })), [SHEET]: '' },
    'corporate.desktop',
    { says: 'If a library' },
  );
  unknown.flags("half of one of Oracle's ids", adfProject('', 'alta-v1'), 'alta-v1', {
    fixed: '>alta-v1.desktop<',
  });
  unknown.flags(
    "a slip in one of Oracle's ids",
    adfProject('', 'skyross-v1.desktop'),
    'skyross-v1.desktop',
    {
      fixed: '>skyros-v1.desktop<',
    },
  );
  unknown.accepts(
    "a company's id that is two letters off one of Oracle's",
    adfProject('', 'delta-v1.desktop'),
  );
  unknown.accepts(
    "Oracle's, whatever the layout",
    declaring(acme({ extends: 'fusionFx-simple-v2.1.desktop' })),
  );
  unknown.accepts(
    'an earlier version in a library',
    inAdf(acme(), other('corp-v2.desktop'), other('b.desktop', { extends: 'corp-v1.desktop' })),
  );
  unknown.accepts('a missing dependency', {
    ...declaring(acme({ extends: 'corporate.desktop' })),
    'pom.xml': pomXml('app', ['com.acme:skins:1']),
  });

  const unseen = casesFor('unseen-parent');
  const onSkyros = { extends: 'skyros-v1.desktop' };
  unseen.flags(
    'once for a parent',
    inAdf(
      acme(onSkyros),
      other('b.desktop', onSkyros),
      other('c.desktop', { extends: 'b.desktop' }),
    ),
    'skyros-v1.desktop',
    { says: 'trinidad.classpath' },
  );
  unseen.flags("Trinidad's own", { [SKINS]: skinsXml(acme()), [SHEET]: '' }, 'acme.desktop', {
    says: 'trinidad-impl',
  });
  const oracleJar = jarOf({
    'META-INF/trinidad-skins.xml': skinsXml(skin('skyros-v1.desktop')),
    'META-INF/skins/skyros-v1.css': '',
  });
  unseen.accepts(
    'a parent that is supplied',
    withXml(skinsXml(acme(onSkyros)), { 'web/WEB-INF/lib/adf.jar': oracleJar }),
  );

  const cyclic = casesFor('cyclic-parent');
  cyclic.flags(
    'two skins, and not their child',
    declaring(
      acme({ extends: 'b.desktop' }),
      other('b.desktop', { extends: 'acme.desktop' }),
      other('c.desktop', { extends: 'b.desktop' }),
    ),
    ['b.desktop', 'acme.desktop'],
  );

  const target = casesFor('unknown-addition-target');
  target.flags(
    'a typo',
    declaring(acme(), addition('acne.desktop', 'skins/acme.css')),
    'acne.desktop',
    {
      fixed: '<skin-id>acme.desktop',
    },
  );
  target.accepts(
    "built-in skins and Oracle's",
    declaring(
      addition('simple.desktop', 'skins/acme.css'),
      addition('alta-v1.desktop', 'skins/acme.css'),
    ),
  );

  const duplicate = casesFor('duplicate-skin-id');
  duplicate.flags('in one file', declaring(acme(), acme()), 'acme.desktop', { says: 'line 3' });
  duplicate.flags(
    'in a jar',
    project('', {
      'web/WEB-INF/lib/a.jar': jarOf({ 'META-INF/trinidad-skins.xml': skinsXml(acme()) }),
    }),
    'acme.desktop',
    { says: 'a.jar' },
  );
  duplicate.flags('a built-in id', declaring(other('minimal.desktop')), 'minimal.desktop', {
    says: 'built-in',
  });
  const library = {
    'META-INF/trinidad-skins.xml': skinsXml(skin('b.desktop')),
    'META-INF/skins/b.css': 'af|a { }',
  };
  const built = project('', {
    'pom.xml': pomXml('app'),
    ...below('src/main/resources', library),
    ...below('web/WEB-INF/classes', library),
  });
  duplicate.accepts('a copy that the build has made', built);
  duplicate.accepts(
    'another application',
    project('', {
      'other/WEB-INF/trinidad-skins.xml': skinsXml(acme()),
      'other/skins/acme.css': '',
    }),
  );
});

describe('an empty addition', () => {
  const { flags } = casesFor('empty-addition');
  const empty = '<skin-addition><skin-id/><style-sheet-name/></skin-addition>';
  flags('is removed', declaring(acme(), empty), '<skin-addition>', { fixed: '</skin>' });
});

describe('trinidad-config.xml', () => {
  const selecting = (family, base = project('')) => ({ ...base, [CONFIG]: configXml(family) });
  const { flags, accepts } = casesFor('unknown-skin-family');
  flags('an id', selecting('acme.desktop'), 'acme.desktop', { says: 'skin id', fixed: '>acme<' });
  flags(
    "one of Oracle's ids",
    selecting('skyros-v1.desktop', adfProject('')),
    'skyros-v1.desktop',
    { fixed: '>skyros<' },
  );
  flags('nothing', selecting('corporate'), 'corporate', { fixed: null });
  flags(
    'a result of EL',
    selecting("#{user.theme == 'dark' ? 'acne' : (a.b('c') ? 'simple' : d['e'])}"),
    'acne',
    {
      fixed: "? 'acme' :",
    },
  );
  accepts('another case', selecting('ACME'));
  accepts('EL', selecting("#{prefs.family}-#{'x'}"));
  accepts("Oracle's families", selecting('blafplus-rich', adfProject('')));

  const unseen = casesFor('unseen-skin-family');
  unseen.flags(
    'a family that a library may have',
    selecting('corporate', adfProject('')),
    'corporate',
  );
  unseen.accepts("Oracle's families", selecting('fusionFx', adfProject('')));

  const version = casesFor('unknown-skin-version');
  const versioned = (name) =>
    withXml(skinsXml(acme({ version: '<name>v1</name>' })), { [CONFIG]: configXml('acme', name) });
  version.flags('another case', versioned('V1'), 'V1', {
    says: 'picks acme.desktop',
    fixed: '>v1<',
  });
  version.accepts('"default"', versioned('default'));
  version.accepts('EL', versioned('#{a.b}'));
});

describe('libraries', () => {
  const { flags, accepts } = casesFor('unreadable-library');
  const jar = jarOf({
    'META-INF/trinidad-skins.xml': skinsXml(skin('corporate.desktop')),
    'META-INF/skins/corporate.css': '',
  });
  const using = (bytes) =>
    withXml(skinsXml(acme({ extends: 'corporate.desktop' })), {
      'web/WEB-INF/lib/a.jar': bytes,
      [CONFIG]: configXml('acme'),
    });
  flags('a truncated jar, and not the parent in it', using(jar.slice(0, 100)), 'skins', {
    says: 'a.jar: the jar is truncated',
  });
  flags(
    'malformed XML in a jar',
    using(jarOf({ 'META-INF/trinidad-skins.xml': '<skins>' })),
    'skins',
    { says: 'malformed XML' },
  );
  accepts('a sound jar', using(jar));
});
