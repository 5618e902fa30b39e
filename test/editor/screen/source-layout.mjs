import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { userOf } from '../topic.mjs';

const inTemplates = (name) => `src/main/java-templates/com/example/shop/${name}.java`;
const inSources = (name) => `src/main/java/com/example/shop/${name}.java`;

const filesOf = (user, name) =>
  [inTemplates(`${name}Template`), inTemplates(name), inSources(name), 'pom.xml'].map((path) =>
    user.saved(path),
  );

async function seeOnDisk(user, name, files) {
  await user.until(() => filesOf(user, name).every((text, index) => text === files[index]));
  await user.nothingIsUnsaved();
}

async function seeInSourceLayout(user, name) {
  await user.until(() => {
    const [template, placeholder, source, pom] = filesOf(user, name);
    const isMoved = template === undefined && source?.includes(`extends Partial${name}`);
    return isMoved && placeholder?.includes('placeholder') && pom.includes('add-source');
  });
  await user.nothingIsUnsaved();
  return filesOf(user, name);
}

async function confirm(user, button) {
  await user.see('.monaco-dialog-box', 'add-source');
  await (await user.see('.monaco-dialog-box .monaco-button', button)).click();
}

describe('the quick fixes for the source layout', () => {
  const user = userOf('examples');

  it('migrate after a confirmation, and one Undo takes all of it back', async () => {
    const before = filesOf(user, 'Rating');
    await user.openFile('RatingTemplate.java', 8, 25);
    await user.takeQuickFix('Migrate into src/main/java');
    await confirm(user, 'Apply');
    await user.see('.notification-toast', 'Build');
    const after = await seeInSourceLayout(user, 'Rating');
    await user.see('.tab.active', /Rating\.java/);
    await user.see('.editor-instance', 'extends PartialRating');
    assert.equal(await user.page.locator('.tab').count(), 1);

    await user.undo();
    await seeOnDisk(user, 'Rating', before);
    await user.redo();
    await seeOnDisk(user, 'Rating', after);
  });
});

describe('the hint in a migrated class', () => {
  const user = userOf('examples');

  it('moves it, and one Undo takes that back', async () => {
    await user.openFile('RatingTemplate.java', 8, 25);
    await user.takeQuickFix('Migrate to Rating extends');
    await user.until(() => user.saved(inTemplates('Rating'))?.includes('extends PartialRating'));
    const before = filesOf(user, 'Rating');
    const line = before[1].split('\n').findIndex((text) => text.includes('class Rating')) + 1;
    await user.openFile('Rating.java', line, 16);
    await user.hover('class-in-template-folder');
    await user.takeQuickFix('Move to src/main/java');
    await confirm(user, 'Apply');
    await seeInSourceLayout(user, 'Rating');
    await user.see('.editor-instance', 'extends PartialRating');

    await user.undo();
    await seeOnDisk(user, 'Rating', before);
  });
});

describe('"Migrate all templates" into the source layout', () => {
  const user = userOf('examples');

  it('leaves no new tab, and Undo removes the placeholders', async () => {
    const before = ['Basket', 'Rating'].map((name) => filesOf(user, name).slice(0, 3));
    await user.openFile('RatingTemplate.java');
    await user.run('Trinidad: Migrate all templates');
    await user.see('.quick-input-list .monaco-list-row.focused', 'recommended');
    await user.press('Enter');
    await confirm(user, /^Migrate$/);
    await user.see('.notification-toast', 'Migrated 2, refused 0');
    await seeInSourceLayout(user, 'Basket');
    await seeInSourceLayout(user, 'Rating');
    await user.until(async () => (await user.page.locator('.tab').count()) === 1);

    await user.undo();
    await (await user.see('.notification-toast .monaco-button', 'Undo the rest')).click();
    const now = () => ['Basket', 'Rating'].map((name) => filesOf(user, name).slice(0, 3));
    await user.until(() => JSON.stringify(now()) === JSON.stringify(before));
    await user.nothingIsUnsaved();
  });
});

describe('"Migrate all templates" under an old plugin', () => {
  const user = userOf('examples');

  it('names the one edit that all templates wait for', async () => {
    writeFileSync(user.path('pom.xml'), user.saved('pom.xml').replace('2.0.8', '2.0.7'));
    await user.openFile('RatingTemplate.java', 8, 25);
    await user.hover('2.0.7');
    await user.run('Trinidad: Migrate all templates');
    await user.pick('Into src/main/java');
    await user.see('.notification-toast', /refused 2.*same edit first.*Raise maven-faces-plugin/);
  });
});
