import { chmodSync, copyFileSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';

process.chdir(`${import.meta.dirname}/..`);
const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
const common = {
  bundle: true,
  minify: true,
  metafile: true,
  logLevel: 'warning',
  define: { PACKAGE_VERSION: JSON.stringify(version) },
};
const node = { ...common, platform: 'node', target: 'node20', mainFields: ['module', 'main'] };

const results = await Promise.all([
  build({
    ...node,
    entryPoints: ['server/src/cli/main.ts'],
    outfile: 'dist/cli.js',
    banner: { js: '#!/usr/bin/env node' },
  }),
  build({ ...node, entryPoints: ['server/src/lsp/server.ts'], outfile: 'dist/server.js' }),
  build({ ...node, entryPoints: ['client/src/extension.ts'], outfile: 'dist/extension.js', external: ['vscode'] }),
  build({ ...common, entryPoints: ['client/src/map/page/main.ts'], outfile: 'dist/map.js' }),
  build({ ...common, entryPoints: ['client/src/map/page/map.css'], outfile: 'dist/map.css' }),
]);
chmodSync('dist/cli.js', 0o755);

mkdirSync('dist', { recursive: true });
for (const name of ['tree-sitter.wasm', 'tree-sitter-java.wasm']) {
  copyFileSync(`node_modules/@vscode/tree-sitter-wasm/wasm/${name}`, `dist/${name}`);
}

const bundledPackages = results
  .flatMap(({ metafile }) => Object.keys(metafile.inputs))
  .flatMap((input) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(input)?.[0] ?? []);
const notices = [...new Set(bundledPackages)].sort().map((folder) => {
  const manifest = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
  const licence = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
  return `${manifest.name} ${manifest.version} (${manifest.license})\n\n${licence ? readFileSync(`${folder}/${licence}`, 'utf8') : ''}`;
});
writeFileSync('dist/THIRD-PARTY-NOTICES.txt', notices.join(`\n${'-'.repeat(80)}\n`));
