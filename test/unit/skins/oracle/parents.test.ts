import { describe, expect, test } from 'vitest';
import { skinCheckers } from '../../../../server/src/skins/features/diagnostics/checkers';
import { skinChain } from '../../../../server/src/skins/project/chain';
import { UNCONFIRMED_NAMES } from '../../../../server/src/skins/project/oracle/assumptions';
import { skinSelection } from '../../../../server/src/skins/project/selection';
import {
  adfProject,
  moduleIn,
  oracleJars,
  REGISTERED,
  unregistered,
} from '../../../support/oracle';
import { addition } from '../../../support/skin-projects';
import { acmeFiles } from '../../../support/skins';
import { diagnosticsOf, ROOT, workspaceOf } from '../../../support/workspace';

const APP = `${ROOT}/View/public_html`;

const chainOf = (files) => skinChain(workspaceOf(files), APP, 'acme.desktop');
const installed = (entries) => oracleJars(moduleIn(ROOT), { entries });
const check = (files) => diagnosticsOf(workspaceOf(files), skinCheckers);

async function findings(files) {
  const all = await check(files);
  return all.filter(({ code }) => code !== 'unseen-parent');
}

describe('a parent that no XML registers', () => {
  const jar = unregistered(
    'fusion-desktop',
    'fusionFx-v1-desktop',
    'fusionFx-v1.2-desktop',
    'fusionFx-v2-desktop',
    'fusionFx-simple-v2-desktop',
    'alta-desktop-v1',
  );

  test.each([
    ['alta-v1', []],
    ['fusionFx-v1.2', ['fusion', 'fusionFx-v1']],
    ['fusionFx-simple-v2', ['fusion', 'fusionFx-v1', 'fusionFx-v1.2', 'fusionFx-v2']],
  ])('%s is found by name, on those ancestors that the jar has', (name, ancestors) => {
    const chain = chainOf({ ...adfProject({ parent: `${name}.desktop` }), ...installed(jar) });
    expect(chain.skins.map(({ id }) => id.text.replace('.desktop', ''))).toEqual([
      'simple',
      ...ancestors,
      name,
      'acme',
    ]);
    expect(chain.missing).toEqual([]);
    expect(chain.assumptions).toEqual([
      expect.stringContaining(`${name}.desktop is inferred`),
      UNCONFIRMED_NAMES,
    ]);
  });

  test('one without a file stays unseen, and the message names the folder', async () => {
    const files = { ...adfProject({ parent: 'skyros-v1.desktop' }), ...installed(jar) };
    const [note, ...others] = await check(files);
    expect(others).toEqual([]);
    expect(note.message).toContain(`is not in Oracle's jars in ${moduleIn(ROOT)}`);
    expect(note.fixes()[0].command.id).toBe('trinidad.chooseOracleHome');
  });

  test("Oracle's aliases count as undefined only beside a registered parent", async () => {
    const project = adfProject({ css: '.a { -tr-rule-ref: selector(".AFElsewhere:alias"); }' });
    const codes = async (jars) => (await check({ ...project, ...jars })).map(({ code }) => code);
    expect(await codes(installed(jar))).toEqual(['inferred-parent']);
    expect(await codes(installed())).toEqual(['undefined-alias']);
  });

  test('a registration wins over a name', () => {
    const { assumptions } = chainOf({ ...adfProject(), ...installed({ ...jar, ...REGISTERED }) });
    expect(assumptions).toEqual([UNCONFIRMED_NAMES]);
  });
});

test('found jars do not make a parent from a shared library a mistake', async () => {
  const files = { ...adfProject({ parent: 'corporate.desktop' }), ...installed() };
  expect(await check(files)).toMatchObject([{ code: 'unseen-parent' }]);
});

test("Oracle's own registration does not make a lone file an unregistered one", async () => {
  const files = { ...adfProject({ css: 'af|button { top: 0; }' }), ...installed() };
  files['View/public_html/WEB-INF/web.xml'] = '<web-app/>';
  delete files['View/public_html/WEB-INF/trinidad-skins.xml'];
  expect(await check(files)).toEqual([]);
});

describe('an addition to a parent that cannot be seen', () => {
  const extra = { 'View/public_html/extra.css': 'af|button { color: teal; }' };

  test.each(['fusionFx-v2.desktop', 'fusion.desktop'])('to %s is part of the skin', async (id) => {
    const more = addition(id, 'extra.css');
    const files = { ...adfProject({ parent: 'fusionFx-v2.desktop', more }), ...extra };
    expect(chainOf(files).entries.map(({ name }) => name)).toEqual(['extra.css', 'skins/acme.css']);
    expect(await findings(files)).toEqual([]);
  });

  test("to another of Oracle's skins is not, and is not called unread", async () => {
    const files = { ...adfProject({ more: addition('skyros-v1.desktop', 'extra.css') }), ...extra };
    expect(chainOf(files).entries.map(({ name }) => name)).toEqual(['skins/acme.css']);
    expect(await findings(files)).toEqual([]);
  });
});

test.each([
  ['../libs/adflibLook.jar', '', 'information'],
  ['../libs/look.jar', '<value n="id" v="ADF Library"/>', 'information'],
  ['../libs/log4j.jar', '', 'warning'],
])('a missing skin file beside the absent %s', async (jar, id, severity) => {
  const files = adfProject();
  files['View/View.jpr'] = `<hash><list n="classPath"><url path="${jar}"/></list>${id}</hash>`;
  delete files['View/public_html/skins/acme.css'];
  const found = await findings(files);
  expect(found).toMatchObject([{ code: 'missing-style-sheet', severity }]);
  expect(found[0].message.includes(jar.slice('../libs/'.length))).toBe(severity === 'information');
});

test('@agent edge is a note on ADF, and a warning on Trinidad', async () => {
  const css = '@agent edge { af|button { color: teal; } }';
  const code = 'unknown-agent';
  expect(await findings(adfProject({ css }))).toMatchObject([{ code, severity: 'information' }]);
  expect(await findings(acmeFiles(css))).toMatchObject([{ code, severity: 'warning' }]);
  expect(await findings(adfProject({ css: css.replace('edge', 'gevko') }))).toMatchObject([
    { code, severity: 'warning' },
  ]);
});

test.each([
  ['', '', 'empty-addition', 'does nothing'],
  ['', 'skins/acme.css', 'unknown-addition-target', '<skin-id> is empty'],
  ['acme.desktop', '', 'missing-style-sheet', '<style-sheet-name> is empty'],
])('an addition of %j and %j gets one finding', async (id, file, code, words) => {
  expect(await findings(adfProject({ more: addition(id, file) }))).toMatchObject([
    { code, message: expect.stringContaining(words) },
  ]);
});

test("an ADF skin on Trinidad's simple skin is pointed to Oracle's folder too", async () => {
  const parent = 'simple.desktop';
  const pointer = expect.stringContaining('trinidad.oracleHome');
  expect(await check(adfProject({ parent }))).toMatchObject([{ message: pointer }]);
  const withoutAdf = { ...adfProject({ parent }), 'View/View.jpr': undefined };
  expect(await check(withoutAdf)).toMatchObject([
    { code: 'unseen-parent', message: expect.not.stringContaining('trinidad.oracleHome') },
  ]);
});

test("without a <skin-family>, Trinidad's default skin is not taken for that of ADF", () => {
  const selected = (files) => skinSelection(workspaceOf(files), APP).ids;
  const withoutAdf = { ...adfProject({ parent: 'simple.desktop' }), 'View/View.jpr': undefined };
  expect(selected(withoutAdf)).toEqual(['casablanca.desktop']);
  expect(selected(adfProject({ parent: 'simple.desktop' }))).toEqual([]);
});
