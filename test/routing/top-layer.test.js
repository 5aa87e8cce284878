import { expect } from '@open-wc/testing';
import { openRoot, test } from '../support/app.js';
import { QUICK } from '../support/stacks.js';

const DIALOG = '<dialog><nav-link to="/b">Go</nav-link></dialog>';
const NEXT = '<nav-route path="b"><button onclick="this.textContent = `Clicked`">B</button></nav-route>';

describe('a hidden view holds nothing of the page', () => {
  const APPS = {
    'plain children': `<nav-switch><nav-route path="/">${DIALOG}</nav-route>${NEXT}</nav-switch>`,
    'a kept-alive view': `<nav-switch><nav-route path="/" keep-alive><template>${DIALOG}</template></nav-route>${NEXT}</nav-switch>`,
    "a stack's screen": `<nav-stack><nav-route path="/"><template>${DIALOG}</template></nav-route>${NEXT}</nav-stack>`,
    'a tab': `<nav-tabs><nav-tab path="/">${DIALOG}</nav-tab>${NEXT}</nav-tabs>`,
    "a component's shadow root": `<nav-switch><nav-route path="/"><div><template shadowrootmode="open"><dialog><slot></slot></dialog></template><nav-link to="/b">Go</nav-link></div></nav-route>${NEXT}</nav-switch>`,
  };
  for (const [name, body] of Object.entries(APPS)) {
    test(`after a link in a modal dialog of ${name}`, async () => {
      const app = await openRoot(QUICK + body);
      app.$('dialog').showModal();
      await app.click('nav-link');
      await app.click('button');
      expect([app.dialogs, app.$('button').textContent]).to.eql([[], 'Clicked']);
    });
  }

  test('closes its popovers, and nothing of the views that stay', async () => {
    const app = await openRoot(
      '<nav-route><p id="toast" popover="manual"></p><nav-route path="/"><p id="menu" popover="manual"></p><dialog open></dialog></nav-route></nav-route>',
    );
    for (const popover of app.$$('[popover]')) popover.showPopover();
    await app.go('/b');
    expect([app.$$(':popover-open').map(({ id }) => id), app.$('dialog').open]).to.eql([['toast'], true]);
  });
});
