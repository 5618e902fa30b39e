import { renameSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { scratchCopy } from '../support/command';
import {
  buildCase,
  COMPONENT_CASES,
  generateCase,
  ordinarySourcesOf,
  partialNameOf,
} from '../support/component-cases';
import { compileAndDump } from '../support/java';

/** A Partial class takes nothing from `Foo.java`, so the rename alone brings it about. */
function withTemplateRenamed(testCase, source) {
  const project = scratchCopy(testCase.project);
  renameSync(join(project, source), join(project, source.replace(/Template\.java$/, '.java')));
  return project;
}

describe.each(COMPONENT_CASES)('$name', (testCase) => {
  const components = Object.entries(testCase.components);

  test('the generated classes are the plugin’s', async () => {
    const built = await buildCase(testCase);
    expect(built).toMatchObject({ status: 0, errors: [] });
    const partials = components
      .filter(([, { style }]) => style === 'partial')
      .map(([name]) => partialNameOf(name));
    expect(built.classes).toEqual([...Object.keys(testCase.components), ...partials].sort());
    for (const [name, { style, legacy, partial, effective }] of components) {
      if (style === 'partial') expect(built.declared[partialNameOf(name)]).toEqual(partial);
      else expect(built.declared[name]).toEqual(legacy);
      expect(built.effective[name]).toEqual(effective);
    }
  });

  const legacyComponents = components.filter(([, { style }]) => style === 'legacy');
  test.each(legacyComponents)('the Partial class of %s', async (name, { source, partial }) => {
    const partialName = partialNameOf(name);
    const { status, stderr, out, classes } = await generateCase(
      testCase,
      withTemplateRenamed(testCase, source),
    );
    expect(status).toBe(partial.error ? 1 : 0);
    expect(classes.includes(partialName)).toBe(partial.error !== 'not generated');
    if (partial.error === 'not generated') return;

    // The flattened classes supply whatever the Partial class refers to.
    const flattened = await generateCase(testCase);
    const file = join(out, `${partialName.replaceAll('.', '/')}.java`);
    const { errors, declared } = await compileAndDump(
      [file, flattened.out, ...ordinarySourcesOf(testCase)],
      [partialName],
    );
    if (!partial.error) return expect(declared[partialName], errors.join()).toEqual(partial);
    expect(stderr).toContain('does not compile');
    const [, cause] = /^does not compile: (.*?)(;| in class|$)/.exec(partial.error);
    expect(errors[0]).toContain(cause);
  });
});
