import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { userOf } from '../topic.mjs';

describe('pages', () => {
  const user = userOf('examples');

  it('goes from a class in a page to its rule, and back', async () => {
    await user.openFile('cart.jspx', 8, 38);
    await user.hover('#0b6e4f', () => user.picture('page-hover'));
    await user.press('Escape');
    await user.press('F12');
    await (await user.see('.peekview-widget .monaco-list-row.focused', '.banner')).dblclick();
    await user.see('.tab.active', /shop(-touch)?\.css/);
    await user.run('References: Find All References');
    await (await user.see('.pane .monaco-list-row', /^cart\.jspx\s*src/)).click();
    await (await user.see('.pane .monaco-list-row', 'styleClass="banner"')).click();
    await user.see('.tab.active', 'cart.jspx');
  });

  it('starts the search for a rule with the word under the cursor', async () => {
    await user.openFile('cart.jspx', 8, 38);
    await user.run('Trinidad: Find skin rule for class');
    await user.see('.quick-input-widget', 'A class as the browser shows it');
    assert.equal(await (await user.see('.quick-input-box input')).inputValue(), 'banner');
    await user.press('Escape');
  });

  it('ignores a class in a tag of several lines', async () => {
    const page = '<tr:document>\n<tr:icon id="a"\n styleClass="baner"/>\n</tr:document>\n';
    writeFileSync(user.path('src/main/webapp/long.jspx'), page);
    await user.openFile('long.jspx', 3, 16);
    await user.see('.squiggly-info');
    await user.takeQuickFix('Ignore on this line');
    await user.seeNo('.squiggly-info');
    await user.saveAll();
    assert.match(user.saved('src/main/webapp/long.jspx'), /undefined-class -->\n<tr:icon/);
  });

  it('checks and completes a fragment, which the editor takes for plain text', async () => {
    writeFileSync(user.path('src/main/webapp/part.jsff'), '<tr:icon styleClass="baner"/>\n');
    await user.openFile('part.jsff', 1, 27);
    await user.hover('Did you mean "banner"?');
    await user.press('Escape');
    await user.press('Space');
    await user.see('.suggest-widget .monaco-list-row', 'banner');
    await user.press('Escape');
    await user.saveAll();
  });

  it('draws a warning that follows more faded classes than the editor has marks', async () => {
    const skin = user.path('src/main/webapp/skins/shop/shop.css');
    const unused = Array.from({ length: 600 }, (_, index) => `.unused-${index} { top: 0; }\n`);
    const before = readFileSync(skin, 'utf8');
    const css = `${before}${unused.join('')}af|a+af|b { top: 0; }`;
    writeFileSync(skin, css);
    await user.openFile('shop.css', css.split('\n').length, 3);
    await user.see('.squiggly-warning');
    await user.hover('unspaced-combinator');
  });
});
