import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { userOf } from '../topic.mjs';

describe('the commands for skins', () => {
  const user = userOf('examples');

  it('pregenerates from the fix on a gap', async () => {
    await user.openFile('shop.css', 1, 9);
    await user.takeQuickFix('Pregenerate style sheets');
    await user.pick('Into a folder');
    await user.answer('The folder to write to', 'sheets');
    await user.answer('The context path', '/shop');
    await user.see('.notification-toast', 'Wrote 8 style sheets');
    assert.equal(readdirSync(user.path('sheets')).length, 9);
    await user.run('Notifications: Clear All Notifications');
  });

  it('pregenerates into the war, for both protocols', async () => {
    await user.openFile('shop.css');
    await user.see('.statusbar-item', /Trinidad: \d/);
    await user.run('Trinidad: Pregenerate style sheets');
    await user.pick('Into the war');
    await user.answer('The classes folder', 'target/classes');
    await user.answer('The context path', '/shop');
    await user.see('.notification-toast', 'Wrote 16 style sheets');
    assert.equal(readdirSync(user.path('target/classes/META-INF/adf/styles/cache')).length, 17);
    await user.run('Notifications: Clear All Notifications');
  });

  it('finds the rule behind a class, and overrides it in a child skin', async () => {
    await user.run('Trinidad: Find skin rule for class');
    await user.answer('A class as the browser shows it', 'af_inputText_label');
    await user.see('.tab.active', 'simple-desktop.css');
    await user.run('Trinidad: Override in this skin');
    await user.pick('shop-touch.desktop');
    await user.see('.tab.active', 'shop-touch.css');
    await user.see('.editor-instance', 'af|inputText::label');
    await user.saveAll();
  });

  it('goes to that override when it is asked for again', async () => {
    await user.run('Trinidad: Find skin rule for class');
    await user.answer('A class as the browser shows it', 'af_inputText_label');
    await (await user.see('.quick-input-list .monaco-list-row', 'simple-desktop.css')).click();
    await user.see('.tab.active', 'simple-desktop.css');
    await user.run('Trinidad: Override in this skin');
    await user.pick('shop-touch.desktop');
    await user.see('.notification-toast', 'already overrides af|inputText::label');
    await user.see('.tab.active', 'shop-touch.css');
  });

  it('lists skins in the Skins view, also one that is created with New skin', async () => {
    await user.togglePanes('workspace', 'Skins');
    assert.match(
      await (await user.see('.pane .monaco-list-row', /^shop\.desktop/)).innerText(),
      /selected/,
    );
    await user.see('.pane .monaco-list-row', 'extends simple.desktop');
    await user.run('Trinidad: New skin');
    await user.answer('The skin family', 'night');
    await user.pick('shop.desktop');
    await user.pick('Use it now');
    await user.see('.tab.active', 'night.css');
    await user.saveAll();
    await user.see('.pane .monaco-list-row', /^night\.desktop.*selected/);
    await (await user.see('.pane .monaco-list-row', 'extends shop.desktop')).click();
    await user.see('.tab.active', 'trinidad-skins.xml');
    await user.togglePanes('workspace', 'Skins');
  });
});
