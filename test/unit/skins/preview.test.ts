import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { sheetsTable } from '../../../server/src/cli/skins/sheets-table';
import { skinCheckers } from '../../../server/src/skins/features/diagnostics/checkers';
import { conditionHover } from '../../../server/src/skins/features/editor/sheets/condition-hover';
import { sheetLenses } from '../../../server/src/skins/features/editor/sheets/lenses';
import { sheetDocuments } from '../../../server/src/skins/features/editor/sheets/sheet-document';
import { sheetMap } from '../../../server/src/skins/features/editor/sheets/sheet-map';
import { showSkin } from '../../../server/src/skins/project/membership';
import { sheetCatalog } from '../../../server/src/skins/variants/sheet-catalog';
import { parseVirtualPath } from '../../../server/src/workspace/analysis/virtual-document';
import { adfProject, childOf, project, SHEET } from '../../support/skin-checks';
import { acmeCatalog, acmeFiles, EMPTY_ROOT, readSkinCase, SKIN_CASES } from '../../support/skins';
import { countsByPlace } from '../../support/tallies';
import {
  cursorAt,
  diagnosticsOf,
  extensionClient,
  plainClient,
  ROOT,
  save,
  workspaceAt,
  workspaceOf,
} from '../../support/workspace';

const rule = (condition, value = 1) => `${condition} { .a { top: ${value}px; } }\n`;
const sheet = (...conditions) =>
  `.a { left: 0; }\n${conditions.map((condition, index) => rule(condition, index)).join('')}`;
const RANGES = sheet(
  '@agent ie and (min-version: 1)',
  '@agent ie and (max-version: 3)',
  '@agent ie and (min-version: 8)',
);

const open = (input) => workspaceOf(typeof input === 'string' ? project(input) : input);
const hoverIn = (workspace, snippet, client = plainClient, path = SHEET) =>
  conditionHover.hover(cursorAt(workspace, path, snippet, client))?.markdown;
const hover = (input, snippet = '@', client = plainClient) => hoverIn(open(input), snippet, client);

/** The cells of the table, with links reduced to their labels. */
function rowsOf(markdown) {
  const lines = markdown.split('\n').filter((line) => line.startsWith('|'));
  return lines.slice(2).map((line) =>
    line
      .replace(/\[([^\]]*)\]\([^)]*\)|\*\*/g, '$1')
      .slice(2, -2)
      .split(' | '),
  );
}

const summaryOf = (markdown) => rowsOf(markdown).map(([who, , ...rest]) => [who, ...rest]);
const TOUCH = sheet('@agent (touchScreen:none)', '@agent webkit');

describe('the hover', () => {
  test('opens with who and how many, and has a row for each content', () => {
    const markdown = hover(RANGES);
    expect(markdown.split('  \n', 1)).toEqual(['**Internet Explorer** · no current browser']);
    expect(markdown.split('\n')[1]).toBe("3 style sheets · ⚠ Trinidad's pregeneration misses 1");
    expect(summaryOf(markdown)).toEqual([
      ['IE 1 to 3', 'yes', '1 rule'],
      ['IE 4 to 7', '⚠ no', '1 rule'],
      ['IE 8 and later', 'yes', '1 rule'],
    ]);
    expect(markdown).toContain('Not counted: 2 rare cases, such as IE 3.3.');
  });

  test('says which versions of a row lack their file', () => {
    const css = sheet('@agent ie', '@agent ie and (version: 7), ie and (version: 8)');
    expect(summaryOf(hover(css, '@agent ie and'))).toEqual([
      ['IE 7 to 8', '⚠ not for IE 8', '1 rule'],
    ]);
  });

  test('names an enclosing condition, and no earlier one that is alike', () => {
    const css = `${sheet('@agent gecko', '@agent  gecko')}@locale de { ${rule('@agent ie')} }`;
    expect(hover(css, '@agent  gecko')).toMatch(/^\*\*Firefox\*\* {2}\n1 style sheet.*\n\n\|/);
    expect(hover(css, '@agent ie')).toContain('Only within `@locale de`');
  });

  test('drops old versions for the last IE, where rows must go', () => {
    const old = [3, 5, 7, 9].map((version) => `@agent gecko and (version: ${version})`);
    const markdown = hover(
      sheet('@locale de', ...old, '@agent gecko', '@agent ie', '@agent webkit'),
    );
    expect(rowsOf(markdown).map(([who]) => who.split(' ')[0])).toEqual([
      'Chrome,',
      'Firefox',
      'IE',
    ]);
  });

  test('has a row for the gap that a rule causes among those it leaves out', () => {
    expect(summaryOf(hover(TOUCH))).toContainEqual([
      'iPhone, Android (without these rules)',
      '⚠ no',
      '1 rule',
    ]);
  });

  test('counts a current browser, however odd its version is to Trinidad', () => {
    const [row] = summaryOf(
      hover(
        sheet('@agent webkit', '@agent webkit and (version: 533), webkit and (version: 537)'),
        '@agent webkit and',
      ),
    );
    expect(row.slice(0, 2)).toEqual([
      'Chrome, Edge (WebKit 537)',
      expect.stringMatching(/^⚠ not for Chrome/),
    ]);
  });

  test('keeps gaps and current browsers when it cuts rows, each on a short line', () => {
    const versions = [5, 6, 7, 8, 9].map((version) => `@agent ie and (version: ${version})`);
    const markdown = hover(
      TOUCH + versions.map((head) => rule(head, 9)).join('') + rule('@agent gecko'),
    );
    const rows = rowsOf(markdown);
    expect(rows).toHaveLength(4);
    expect(rows[0][0]).toContain('iPhone');
    expect(rows.map(([who]) => who)).toEqual(
      expect.arrayContaining(['desktop Chrome, Edge, Safari', 'Firefox']),
    );
    expect(Math.max(...rows.map((cells) => cells.join(' | ').length))).toBeLessThanOrEqual(90);
    expect(markdown).toMatch(/^5 more sheets for IE 5 to 9\./m);
  });

  test.each([
    [
      '01-seed',
      '@agent ie and (min-version: 1)',
      ({ agent, version }) => agent === 'ie' && !version.startsWith('0'),
    ],
    ['06-name-padding', '@agent webkit {', ({ agent }) => agent === 'webkit'],
    ['07-comma-lists', '@agent ie {', ({ agent }) => agent === 'ie'],
    ['12-touch-screen', '@agent webkit', ({ agent }) => agent === 'webkit'],
  ])("has the engine's file names and verdicts in %s", (name, snippet, matches) => {
    const webRoot = join(SKIN_CASES, name, 'webapp');
    const workspace = workspaceAt(webRoot, { classpath: [EMPTY_ROOT] });
    const markdown = hoverIn(workspace, snippet, plainClient, `${webRoot}/skins/acme/acme.css`);
    const isListed = ({ file }) => markdown.includes(file.replace(/u\.css$/, 'c.css'));
    const requests = readSkinCase(name, 'expected.json').requests.filter(matches).filter(isListed);
    expect(requests.length).toBeGreaterThan(2);
    for (const [, hash, verdict] of rowsOf(markdown)) {
      const own = requests.filter(({ file }) => file.includes(`-${hash}--`));
      if (own.some(({ pregenerated }) => !pregenerated)) expect(verdict).toContain('⚠');
      if (own.some(({ pregenerated }) => pregenerated)) expect(verdict).not.toBe('⚠ no');
    }
  });

  test.each([
    [
      '@agent webkit and (max-version: 600)',
      '(WebKit up to 600)** · of current browsers only Chrome, Edge and Android',
    ],
    [
      '@agent ie and (min-version: 6) and (max-version: 8), gecko',
      'Internet Explorer 6 to 8; Firefox**',
    ],
    ['@agent gecko and (version: 1.9)', 'Firefox (Gecko 1.9)'],
    [
      '@agent (touchScreen:none)',
      'Browsers without a touch screen** · all current browsers except iPhone and Android',
    ],
    ['@agent ice', '| ICEbrowser |'],
    ['@agent safari', 'Trinidad knows no agent `safari`'],
    ['@platform windows, mac', 'Any browser on Windows**'],
    ['@platform mac', 'Every request'],
    ['@locale fr-CA, ar', 'Counted for locale fr\\_CA or ar, left to right or right to left'],
    ['@accessibility-profile large-fonts', 'left to right, large-fonts and standards mode'],
    ['@mode quirks', '⚠ no'],
    ['@agent ie and (touchScreen: single)', 'touch single, which the application must set'],
    ['@agent ie and (min-version: 9) and (max-version: 7)', 'No request matches it'],
    ['@agent ie and (versoin: 9)', 'Trinidad discards the whole file'],
  ])('on %s says "%s"', (condition, words) => {
    expect(hover(sheet(condition))).toContain(words);
  });

  test('gives a bare list a row for each sheet', () => {
    expect(summaryOf(hover(sheet('@agent webkit, gecko, ie', '@agent gecko')))).toEqual([
      ['Chrome, Edge, Safari; IE', 'yes', '1 rule'],
      ['Firefox', 'yes', '1 rule'],
    ]);
  });

  test('follows a release that compares versions as text and has no pregeneration', () => {
    const settings = { 'trinidad-tools.json': '{ "trinidadVersion": "2.0.1" }' };
    const markdown = hover(project(sheet('@agent ie and (max-version: 7)'), settings));
    expect(markdown).toContain('**Internet Explorer up to 7, versions such as 10**');
    expect(markdown).not.toMatch(/pregenerat|⚠/i);
  });

  test('names the rule at fault where Trinidad throws', () => {
    const markdown = hover(sheet('@agent gecko, (touchScreen:none)', '@agent ie'));
    expect(rowsOf(markdown)).toContainEqual(['IE', 'none', '⚠ Trinidad throws', '']);
    expect(markdown).toMatch(/Trinidad throws because .*no agent in common/);
  });

  test.each([
    ["Oracle's parent", adfProject(RANGES), 'skyros-v1.desktop'],
    ['a registration', { [SHEET]: RANGES }, 'No skin in trinidad-skins.xml uses this file'],
  ])('without %s shows the ranges and no hash', (_name, files, missing) => {
    const markdown = hover(files);
    expect(rowsOf(markdown)[1]).toEqual(['IE 4 to 7', '⚠ probably not', '1 rule']);
    expect(markdown).toContain(missing);
    expect(markdown).not.toMatch(/--s-n-c/);
  });

  test('without the parent claims no gap for a touch rule', () => {
    const markdown = hover(adfProject(TOUCH));
    expect(markdown).toContain('pregeneration not checked: the parent skin was not found');
    expect(markdown).not.toContain('⚠');
  });

  test('has links that run commands for the extension alone', () => {
    expect(hover(RANGES, '@', extensionClient)).toMatch(
      /\[\w+\]\(command:\S+ "acme-desktop-\w+--d-ie-d/,
    );
    expect(hover(RANGES)).not.toContain('](');
  });

  test('says which skin it shows, and follows the choice', () => {
    const workspace = open(childOf(rule('@agent ie'), '.b { top: 0; }'));
    expect(hoverIn(workspace, '@', plainClient, 'web/skins/base.css')).toMatch(
      /`base-desktop-[^]*`base.desktop`, one of 2/,
    );
    showSkin(workspace, `${ROOT}/web/skins/base.css`, {
      application: `${ROOT}/web`,
      id: 'acme.desktop',
    });
    expect(hoverIn(workspace, '@', plainClient, 'web/skins/base.css')).toMatch(
      /`acme-desktop-[^]*`acme.desktop`, one of 2/,
    );
  });

  test('keeps skin text as text', () => {
    const markdown = hover(
      '@agent ie and (version: [x](command:run)), ![y](z) { .a { content: "\n```\n[x](command:run)"; } }',
    );
    expect(markdown.replace(/^(`{4,})css[^]*?^\1|`[^`\n]*`|\\./gm, '')).not.toMatch(
      /\]\((command|z)/,
    );
  });

  test('is absent in the body, on other at-rules and in ordinary CSS', () => {
    expect([
      hover(RANGES, 'top'),
      hover('@media print { .a { top: 0; } }'),
      hover({ [SHEET]: '@media print {}' }),
    ]).toEqual([undefined, undefined, undefined]);
  });
});

test('a row links to its live CSS, and to a diff of the rules that differ', () => {
  const workspace = open(`${RANGES} af|same { top: 0; } @media print { .a { top: 5px; } }`);
  const row = hoverIn(workspace, '@', extensionClient)
    .split('\n')
    .find((line) => line.startsWith('| IE 4 to 7'));
  const argumentsOf = (command) =>
    JSON.parse(decodeURIComponent(row.split(`${command}?`)[1].split(' ')[0]));
  const textOf = (path) => sheetDocuments.virtualText(workspace, parseVirtualPath(path));
  const rulesOf = (path) => textOf(path).replace(/^\/\*.*\n/gm, '');
  const [before, after, title] = argumentsOf('compareSheets');
  expect([title, rulesOf(before), rulesOf(after)]).toEqual([
    'Default sheet ↔ IE 4 to 7',
    '.a {\n  /* the rest is the same */\n}\n',
    '.a {\n  top: 0px;\n  /* the rest is the same */\n}\n',
  ]);
  const [whole] = argumentsOf('openSheet');
  expect(rulesOf(whole)).toContain(
    'af|same {\n  top: 0;\n}\n@media print {\n  .a {\n    top: 5px;',
  );
  save(workspace, SHEET, RANGES.replace('top: 0px', 'top: 9px'));
  expect(textOf(whole)).toContain('top: 9px');
});

test('a lens counts the sheets and gaps of each block', () => {
  const titles = sheetLenses
    .lenses(cursorAt(open(`${RANGES}${rule('@agent gecko')}${rule('@agent chrome')}`), SHEET, '@'))
    .map(({ title }) => title);
  expect(titles).toEqual([
    '3 sheets, 1 missed by pregeneration',
    '1 sheet, rare cases missed by pregeneration',
    '1 sheet, rare cases missed by pregeneration',
    '1 sheet',
    'in no sheet',
  ]);
});

test.each([
  ['version ranges', project(RANGES), [3, 1]],
  ['a touch rule', project(TOUCH), [3, 2]],
  ['version ranges without the parent', adfProject(RANGES), [3, 1]],
])('every place has the same count for %s', async (_name, files, counts) => {
  const [{ message, ...places }] = await countsByPlace(open(files));
  expect(places).toMatchObject({
    hover: counts,
    lens: counts,
    mapSummary: counts,
    mapBoxes: counts,
  });
  expect(message).toContain(`misses ${counts[1]} of ${counts[0]} sheets`);
});

test('the table of `sheets` has a line for each file of an ordinary browser', () => {
  const catalog = acmeCatalog(RANGES);
  const table = sheetsTable(catalog, catalog.variants(), ({ file }) => file, false);
  expect(table).toMatch(/^IE 4 to 7 +⚠ no +acme-desktop-\w+--d-ie-d-d-d-d--s-n-c\.css$/m);
  expect(table).toMatch(/^⚠ no +acme-desktop-\S+ +IE versions such as 3\.3$/m);
  for (const { file } of catalog.variants()) expect(table).toContain(file);
});

test('on a narrow terminal, each file goes below its row', () => {
  const catalog = acmeCatalog(RANGES);
  const table = sheetsTable(catalog, catalog.variants(), ({ file }) => file, false, 72);
  expect(table).toMatch(/^IE 4 to 7 +⚠ no\n {4}acme-desktop-\w+--d-ie-d-d-d-d--s-n-c\.css$/m);
  expect(table.split('\n').filter((line) => line.length > 72)).toEqual([]);
});

describe('pregeneration-gap', () => {
  async function gaps(input) {
    const all = await diagnosticsOf(open(input), skinCheckers);
    return all
      .filter(({ code }) => code === 'pregeneration-gap')
      .map(({ text, message }) => [text, message]);
  }
  const says = (...words) => expect.stringMatching(new RegExp(words.join('.*')));

  test('names the browsers in one line, and rare cases where there is nothing else', async () => {
    expect(await gaps(RANGES)).toEqual([
      ['ie and (min-version: 1)', 'Pregeneration misses 1 of 3 sheets: IE 4 to 7.'],
      ['ie and (max-version: 3)', says('rare cases', 'IE 3\\.3')],
      ['ie and (min-version: 8)', says('rare cases', 'unknown version')],
    ]);
  });

  test('reports a skin that has nothing but @agent rules', async () => {
    const found = await gaps(RANGES.replace('.a { left: 0; }', ''));
    expect(found).toContainEqual(['ie and (min-version: 1)', says('IE 4 to 7')]);
  });

  test('blames the range next to a gap that no range covers', async () => {
    const found = await gaps(
      sheet('@agent ie', '@agent ie and (max-version: 3)', '@agent ie and (min-version: 8)'),
    );
    expect(found).toContainEqual(['ie and (max-version: 3)', says('IE 4 to 7')]);
  });

  test('blames one touch rule of a file, and no bare agent', async () => {
    const found = await gaps(
      sheet('@agent webkit', '@agent (touchScreen)', '@agent (touchScreen)'),
    );
    expect(found).toEqual([['(touchScreen)', says('iPhone, Android')]]);
  });

  test('with an unseen parent reports only missing versions, as probable', async () => {
    expect(await gaps(adfProject(RANGES + rule('@agent (touchScreen:none)')))).toEqual([
      ['ie and (min-version: 1)', says('probably', '4 to 7')],
    ]);
  });

  test.each([
    ['ranges that meet', sheet('@agent ie and (max-version: 8)', '@agent ie and (min-version: 9)')],
    ['bare agents', sheet('@agent ie', '@agent webkit, gecko')],
    [
      'a miss that is due to the mode',
      `.a { left: 0; } @mode quirks { ${rule('@agent ie and (min-version: 6)')} }`,
    ],
  ])('is silent on %s', async (_name, css) => {
    expect(await gaps(css)).toEqual([]);
  });
});

describe('the map', () => {
  const laneOf = (map, agent) => map.lanes.find((lane) => lane.agent === agent);
  const mapOf = (css, choices) => {
    const workspace = workspaceOf(acmeFiles(css));
    return sheetMap(workspace, sheetCatalog(workspace, ROOT, 'acme.desktop'), choices);
  };

  test('names the line of a rule that Trinidad throws on', () => {
    expect(mapOf('.a { background: url(); }', {}).notes).toContainEqual(
      expect.stringMatching(/aborts: .*url.* \(acme\.css:1\)\.$/),
    );
  });

  test('has a bar for each range over the intervals that it covers', () => {
    const { columns, bars } = laneOf(
      mapOf(RANGES + rule('@agent ie and (version: 2), ie and (version: 9)'), {}),
      'ie',
    );
    expect(columns.map(({ versions }) => versions).join('|')).toBe(
      'below 1|1|2|3|4 to 7|8|9|10 and later|',
    );
    expect(bars.map(({ label, stretches }) => [label, stretches])).toEqual([
      ['ie ≥1', [[1, 8]]],
      ['ie ≤3', [[0, 3]]],
      ['ie ≥8', [[5, 8]]],
      [
        'ie 2/9',
        [
          [2, 2],
          [6, 6],
        ],
      ],
    ]);
  });

  test('calls written only the versions whose name is written', () => {
    const css = sheet('@agent ie', '@agent ie and (version: 7), ie and (version: 8)');
    const [, { sheets }] = laneOf(mapOf(css, {}), 'ie').columns;
    expect(sheets.map(({ versions, isMissed }) => [versions, isMissed])).toEqual([
      ['7', false],
      ['8', true],
      ['versions such as 7.3, 8.3', true],
    ]);
  });

  test('highlights the rule that opened it, also after an edit above that', () => {
    const workspace = open(RANGES);
    const [, reference] = sheetLenses.lenses(cursorAt(workspace, SHEET, '@'))[2].command.arguments;
    save(workspace, SHEET, `/* A comment. */ ${RANGES}`);
    const catalog = sheetCatalog(workspace, `${ROOT}/web`, 'acme.desktop');
    const { rule: heading, lanes } = sheetMap(workspace, catalog, { rule: reference });
    expect(heading).toBe('Internet Explorer 8 and later');
    expect(lanes[0].bars.filter(({ isHighlighted }) => isHighlighted)).toMatchObject([
      { label: 'ie ≥8' },
    ]);
  });

  test('follows the pickers', () => {
    const css = sheet('@agent (touchScreen)', '@locale de');
    expect(laneOf(mapOf(css, {}), 'gecko').bars).toEqual([]);
    const { columns, bars } = laneOf(mapOf(css, { touch: 'single', locale: 'de' }), 'gecko');
    expect([bars[0].label, columns[0].sheets[0].name]).toEqual([
      'touch',
      expect.stringContaining('-de-'),
    ]);
  });

  test('marks where a User-Agent falls', () => {
    const map = mapOf(RANGES, {
      userAgent: 'Mozilla/4.0 (compatible; MSIE 5.5; Windows 98)',
    });
    const current = map.lanes.flatMap(({ columns }) =>
      columns.filter(({ isCurrent }) => isCurrent),
    );
    expect(current).toMatchObject([
      { versions: '4 to 7', sheets: [{ name: map.browser.sheet.name, isMissed: true }] },
    ]);
  });
});
