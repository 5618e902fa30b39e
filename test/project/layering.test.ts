import { join, relative } from 'node:path';
import { Project, SyntaxKind } from 'ts-morph';
import { expect, test } from 'vitest';
import { PROJECT } from '../support/command';

const project = new Project({
  tsConfigFilePath: join(PROJECT, 'tsconfig.json'),
  skipFileDependencyResolution: true,
});
project.addSourceFilesAtPaths([join(PROJECT, 'client/src/**/*.ts'), join(PROJECT, 'test/**/*.ts')]);

const nameOf = (file) => relative(PROJECT, file.getFilePath()).replaceAll('\\', '/');
const layerOf = (name) => (name.startsWith('client/') ? 'client' : name.split('/')[2]);
const sources = project
  .getSourceFiles()
  .filter((file) => /^(client|server)\/src\//.test(nameOf(file)));

function importsOf(file) {
  return file.getImportStringLiterals().map((literal) => {
    const specifier = literal.getLiteralText();
    const target = specifier.startsWith('.')
      ? project.getSourceFile(join(file.getDirectoryPath(), `${specifier}.ts`))
      : undefined;
    return {
      from: nameOf(file),
      to: target ? nameOf(target) : specifier,
      isOurs: target !== undefined,
      statement: literal.getParent(),
    };
  });
}

const imports = sources.flatMap(importsOf);
const describe = (edges) => edges.map(({ from, to }) => `${from} -> ${to}`);

const MAY_USE = {
  workspace: [],
  components: ['workspace'],
  skins: ['workspace'],
  lsp: ['components', 'skins', 'workspace'],
  cli: ['components', 'skins', 'workspace'],
  client: [],
};
const DOORS = [
  'server/src/cli/lsp.ts -> server/src/lsp/server.ts',
  /^client\/.* -> server\/src\/lsp\/messages\.ts$/,
  'client/src/relevance.ts -> server/src/skins/css/skin-syntax.ts',
  /^client\/.* -> server\/src\/skins\/project\/pages\/file-kinds\.ts$/,
];

test('every source file belongs to a layer', () => {
  expect(new Set(sources.map((file) => layerOf(nameOf(file))))).toEqual(
    new Set(Object.keys(MAY_USE)),
  );
});

test('imports point one way', () => {
  const crossing = imports.filter(
    ({ from, to, isOurs }) =>
      isOurs && ![layerOf(from), ...MAY_USE[layerOf(from)]].includes(layerOf(to)),
  );
  expect(describe(crossing).filter((edge) => !DOORS.some((door) => edge.match(door)))).toEqual([]);
});

/** The parts of a folder, from the bottom up. Those on one line do not know each other. */
const FLOORS = {
  'server/src/components': [
    'model',
    'generator',
    'members editing build-edits',
    'migration',
    'features',
  ],
  'server/src/components/model': [
    'build java',
    'metadata templates',
    'appearance.ts type-uses.ts',
    'recognition.ts',
  ],
  'server/src/components/features': ['diagnostics editor doctor'],
  'server/src/skins': ['limits.ts', 'css engine', 'project', 'variants', 'features'],
  'server/src/skins/engine': [
    'text releases',
    'versions',
    'agents',
    'parsing',
    'xss skin.ts',
    'merging',
    'naming output',
  ],
  'server/src/skins/features': [
    'formatting comparison pregeneration',
    'diagnostics editor',
    'doctor',
  ],
};

test.each(Object.entries(FLOORS))('imports inside %s point down', (folder, floors) => {
  const partOf = (name) => name.slice(folder.length + 1).split('/')[0];
  const floorOf = (name) => floors.findIndex((floor) => floor.split(' ').includes(partOf(name)));
  const isInside = (name) => name.startsWith(`${folder}/`);
  expect(sources.map(nameOf).filter((name) => isInside(name) && floorOf(name) < 0)).toEqual([]);
  const crossing = imports.filter(
    ({ from, to }) => isInside(from) && isInside(to) && partOf(from) !== partOf(to),
  );
  expect(describe(crossing.filter(({ from, to }) => floorOf(to) >= floorOf(from)))).toEqual([]);
});

test('the skin engine takes parsed files, and does not look for them', () => {
  const lookups = imports.filter(
    ({ from, to }) =>
      from.includes('/skins/engine/') && /workspace\/(workspace|query)\.ts$/.test(to),
  );
  expect(describe(lookups)).toEqual([]);
});

test('component diagnostics reach the migration only through its plan and its actions', () => {
  const inner = imports.filter(
    ({ from, to }) =>
      from.includes('/diagnostics/') && /migration\/(?!(actions|plan)\.ts)/.test(to),
  );
  expect(describe(inner)).toEqual([]);
});

test('components and skins know neither the protocol nor the disk', () => {
  const forbidden =
    /^(vscode|vscode-language(server|client)(\/.*)?|(node:)?fs(\/.*)?)$|workspace\/files\/(disk|git|revision)/;
  expect(
    describe(
      imports.filter(
        ({ from, to }) => /^(components|skins)$/.test(layerOf(from)) && forbidden.test(to),
      ),
    ),
  ).toEqual([]);
});

test('nothing uses the network, and only the reader of Git revisions starts a process', () => {
  const outward = imports.filter(({ to }) =>
    /^(node:)?(child_process|net|https?|dgram|tls)$/.test(to),
  );
  const git = 'server/src/workspace/files/git.ts -> node:child_process';
  expect(describe(outward).filter((edge) => edge !== git)).toEqual([]);
});

test('there is no import cycle', () => {
  const cycles = [];
  const finished = new Set();
  const visit = (name, trail) => {
    if (trail.includes(name)) cycles.push([...trail.slice(trail.indexOf(name)), name].join(' -> '));
    if (trail.includes(name) || finished.has(name)) return;
    for (const { to } of imports.filter(({ from, isOurs }) => isOurs && from === name))
      visit(to, [...trail, name]);
    finished.add(name);
  };
  for (const file of sources) visit(nameOf(file), []);
  expect(cycles).toEqual([]);
});

test('every export is used', () => {
  const entryPoints = ['client/src/extension.ts', 'server/src/lsp/server.ts'];
  const used = new Set(
    project
      .getSourceFiles()
      .flatMap(importsOf)
      .flatMap(({ to, statement }) => {
        const specifiers = [SyntaxKind.ImportSpecifier, SyntaxKind.ExportSpecifier].flatMap(
          (kind) => statement.getDescendantsOfKind(kind),
        );
        const isDynamic = statement.isKind(SyntaxKind.CallExpression);
        return isDynamic
          ? [`${to}: *`]
          : specifiers.map((specifier) => `${to}: ${specifier.getName()}`);
      }),
  );
  const unused = sources
    .filter((file) => !entryPoints.includes(nameOf(file)) && !used.has(`${nameOf(file)}: *`))
    .flatMap((file) =>
      file.getExportSymbols().map((symbol) => `${nameOf(file)}: ${symbol.getName()}`),
    )
    .filter((name) => !used.has(name));
  expect(unused).toEqual([]);
});
