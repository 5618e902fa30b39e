import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { skinCheckers } from '../../../../server/src/skins/diagnostics/checkers';
import { PROJECT } from '../../../support/command';

test('the manual has one section for each skin diagnostic, which starts with its severity', () => {
  const page = readFileSync(join(PROJECT, 'docs/skin-diagnostics.md'), 'utf8');
  const documented = [...page.matchAll(/^### (\S+)\s+(\w+)/gm)].map(([, code, severity]) => `${code} ${severity.toLowerCase()}`);
  const defined = skinCheckers.flatMap(({ rules }) => rules.map(({ code, severity }) => `${code} ${severity}`));
  expect(documented.sort()).toEqual(defined.sort());
});
