import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { CASES, runCommand, scratchFolder } from '../support/command';
import { readJson, RELEASE_CASES } from '../support/releases';

const ROOTS = ['--classpath', join(RELEASE_CASES, '_roots')];

function onFault(command, webRoot, ...args) {
  return runCommand([command, join(CASES, 'faults', webRoot), '--skin', 'acme.desktop', ...args]);
}

test('the XSS skins of a 1.x jar are read, and the release is named', () => {
  const { status, stdout, stderr } = onFault('sheets', 'trinidad-1x-jar');
  expect(stderr).toContain(
    'Assuming Trinidad 1.0.14 (from trinidad-impl-1.0.14.jar), treated as 1.0.13.',
  );
  expect(stderr).toContain('no pregeneration of its own');
  expect(stdout).toMatch(/^acme-desktop-\w+-cmp\.css\n/);
  expect(status).toBe(0);
});

test('with no evidence the newest release is assumed, and web.xml is noticed', () => {
  const { stderr } = onFault('sheets', 'web-xml-ignored/src/main/webapp', ...ROOTS);
  expect(stderr).toContain('since nothing names a release (see --trinidad-version)');
  expect(stderr).toMatch(/web\.xml turns compression off.*--uncompressed/);
});

test('a PDA is told of the skin that its pages get', () => {
  const engine = readJson(CASES, 'faults/pda-agent-other-skin/engine.json');
  const [[header, { skin }]] = Object.entries(engine);
  const webRoot = 'pda-agent-other-skin/src/main/webapp';
  const { stderr } = onFault('resolve', webRoot, ...ROOTS, '--user-agent', header);
  expect(stderr).toContain(`its pages get the skin ${skin}`);
});

test('a User-Agent on which Trinidad throws gets no sheet', () => {
  const webRoot = 'user-agent-throws/src/main/webapp';
  expect(onFault('resolve', webRoot, ...ROOTS, '--user-agent', 'Safari')).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining('Trinidad throws on this request'),
  });
});

test('no compressed name is made up while a parent is missing', () => {
  const { stdout } = onFault('resolve', 'invented-compressed-names', '--agent', 'unknown');
  expect(stdout).toBe('.af_button {color:teal}\n.note {color:gray}\n');
});

test('pregenerate takes versions and User-Agents for short names', () => {
  const out = scratchFolder();
  const { status } = runCommand([
    ...['pregenerate', join(RELEASE_CASES, 'settings/webapp'), '--skin', 'one.desktop', ...ROOTS],
    ...['--out', out, '--mode', 'standards', '--agent', 'ie', '--trinidad-version', '2.0.1'],
    ...['--agent-version', 'ie:7.1', '--user-agent', 'Mozilla/4.0 (compatible; MSIE 7.5)'],
  ]);
  const versions = readdirSync(out).flatMap((name) => /-ie-([\d.]+)-/.exec(name)?.[1] ?? []);
  expect([status, versions.sort()]).toEqual([0, ['7.1', '7.5']]);
});

test.each(['old', '11.1.1.7'])('the release %s makes the call unusable', (version) => {
  expect(onFault('sheets', 'trinidad-1x-jar', '--trinidad-version', version)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--trinidad-version must be a version such as 2.0.2'),
  });
});
