import { expect, test } from 'vitest';
import { examine } from '../../../server/src/skins/features/doctor/examination';
import { reportText } from '../../../server/src/skins/features/doctor/report';
import { CONFIG, project, SHEET, SKINS } from '../../support/skin-checks';
import { configXml, skin, skinsXml } from '../../support/skin-projects';
import { jarOf, ROOT, workspaceOf } from '../../support/workspace';

const FILTER = `<filter><filter-name>t</filter-name>
  <filter-class>org.apache.myfaces.trinidad.webapp.TrinidadFilter</filter-class></filter>`;
const FILTER_MAPPING = '<filter-mapping><filter-name>t</filter-name></filter-mapping>';
const servlet = (pattern) => `<servlet><servlet-name>r</servlet-name></servlet>
  <servlet-mapping><servlet-name>r</servlet-name><url-pattern>${pattern}</url-pattern></servlet-mapping>`;
const check = (value) => `<context-param><param-value>${value}</param-value>
  <param-name>org.apache.myfaces.trinidad.CHECK_FILE_MODIFICATION</param-name></context-param>`;
const webXml = (...parts) => ({ 'web/WEB-INF/web.xml': `<web-app>${parts.join('')}</web-app>` });
const SOUND = [FILTER, FILTER_MAPPING, servlet('/adf/*')];
const adfSkin = (fields) => ({
  'View.jpr': '<project/>',
  [SKINS]: skinsXml(skin('acme.desktop', fields)),
});
const workspaceWith = (files) =>
  workspaceOf(
    project('', { [CONFIG]: configXml('acme'), ...webXml(...SOUND, check('true')), ...files }),
  );

test.each([
  ['a sound application', {}, []],
  ['an unmapped filter', webXml(FILTER, servlet('/adf/*'), check('true')), ['no-filter']],
  [
    'a servlet elsewhere',
    webXml(FILTER, FILTER_MAPPING, servlet('/afr/*'), check('true')),
    ['no-resource-servlet'],
  ],
  [
    'a library that maps both',
    {
      ...webXml(check('true')),
      'web/WEB-INF/lib/a.jar': jarOf({
        'META-INF/web-fragment.xml': `<web-fragment>${SOUND.join('')}</web-fragment>`,
      }),
    },
    [],
  ],
  ['no check for edits', webXml(...SOUND), ['no-modification-check']],
  [
    'TRUE, which Trinidad does not take for true',
    webXml(...SOUND, check('TRUE')),
    ['no-modification-check'],
  ],
  ['a value that the build fills in', webXml(...SOUND, check('${dev}')), []],
  ['a web.xml that is cut off', { 'web/WEB-INF/web.xml': '<web-app><filter>' }, []],
  ['no selection', { [CONFIG]: undefined }, ['not-selected']],
  ['another selection', { [CONFIG]: configXml('simple') }, ['not-selected']],
  ['a selection at run time', { [CONFIG]: configXml('#{user.skin}') }, []],
  ['an id for a family', { [CONFIG]: configXml('acme.desktop') }, ['id-as-family']],
  ['a misspelt family', { [CONFIG]: configXml('acne') }, ['unknown-family']],
  [
    'a skin for PDAs only',
    {
      [SKINS]: skinsXml(
        skin('acme.desktop', { 'render-kit-id': 'org.apache.myfaces.trinidad.pda' }),
      ),
    },
    ['no-desktop-skin', 'unseen-built-in'],
  ],
  [
    'a registration that Trinidad ignores',
    { [SKINS]: skinsXml(skin('acme.desktop'), '<skin/>') },
    ['fault'],
  ],
  ['a skin file that is not there', { [SHEET]: undefined }, ['skipped']],
  [
    'a discarded skin file',
    { [SHEET]: '@agent ie and (size: 1) { .a { top: 0 } }' },
    ['discarded'],
  ],
  [
    "Oracle's parent",
    { [SKINS]: skinsXml(skin('acme.desktop', { extends: 'alta-v1.desktop' })) },
    ['unseen-oracle'],
  ],
  ['a rule on which Trinidad throws', { [SHEET]: '.a { background: url(); }' }, ['fails']],
  [
    "a slip in a file's name, beside Oracle's parent",
    adfSkin({ extends: 'alta-v1.desktop', 'style-sheet-name': 'skins/acne.css' }),
    ['skipped', 'unseen-oracle'],
  ],
  ["half the id of Oracle's parent", adfSkin({ extends: 'alta-v1' }), ['skipped']],
  ["Oracle's parent in another case", adfSkin({ extends: 'Alta-v1.desktop' }), ['skipped']],
])('advice on %s', (_name, files, codes) => {
  const { advice } = examine(workspaceWith(files), `${ROOT}/web`);
  expect(advice.map(({ code }) => code)).toEqual(codes);
});

test('the report says where the release is from, and what it is treated as', () => {
  const workspace = workspaceWith({ 'trinidad-tools.json': '{ "trinidadVersion": "2.1.3" }' });
  expect(reportText(workspace, [examine(workspace, `${ROOT}/web`)], String)).toContain(
    'Trinidad 2.1.3 (from trinidad-tools.json), treated as 2.2.1',
  );
});

test('without an application, a misplaced registration is pointed out', () => {
  const workspace = workspaceOf({ 'conf/trinidad-skins.xml': skinsXml() });
  expect(reportText(workspace, [], String).replace(/\s+/g, ' ')).toContain(
    'not in WEB-INF or META-INF',
  );
});
