import { expect } from '@open-wc/testing';
import { openRoot, test } from '../support/app.js';
import { logLoader } from '../support/loaders.js';
import { ECHO, pages } from '../support/pages.js';

const SHOP = pages(`<nav-route path="shop/:shop/*" loader="data" page-title="Shop [[data]]"><template>
  <nav-route path=":item" page-title="Item [[params.item]]"><template>[[title]] of [[parent.data]]</template></nav-route>
</template></nav-route>`);

describe('the active routes', () => {
  test('have their parents and titles, and are the same array until they change', async () => {
    const app = await openRoot(SHOP);
    logLoader(app, 'data', (_, count) => `no. ${count}`);
    await app.go('/shop/1/2');
    const { routes } = app.navigator;
    expect([app.text, ...routes.map(({ title }) => title)]).to.eql([
      'Item 2 of no. 1',
      'Shop no. 1',
      'Item 2',
    ]);
    expect([routes[0].parent, routes[1].parent === routes[0]]).to.eql([null, true]);
    app.$('[path="/"]').keepAlive = true;
    await app.settled();
    expect(app.navigator.getSnapshot().routes === routes).to.equal(true);
    await app.navigator.refresh();
    expect(app.text).to.equal('Item 2 of no. 2');
  });

  test('raise nav-update while they stay, and never on entering', async () => {
    const app = await openRoot(pages('<nav-route path="user/:id"></nav-route>'));
    const seen = [];
    app.document.addEventListener('nav-update', ({ detail }) => seen.push(detail.route.screen.address), true);
    for (const to of ['/user/1', '/user/2', '?q', '?q', '/']) await app.go(to);
    expect(seen).to.eql(['/user/2', '/user/2?q']);
  });
});

describe('remount', () => {
  test('makes the content anew for other parameters, not for another query', async () => {
    const app = await openRoot('<nav-route path=":id" remount><template><input></template></nav-route>', {
      at: '/1',
    });
    app.$('input').value = 'draft';
    const values = [];
    for (const to of ['?q=1', '/2']) values.push((await app.go(to), app.$('input').value));
    expect(values).to.eql(['draft', '']);
  });
});

describe('manual, on one navigation', () => {
  test('leaves scroll and focus alone, that once', async () => {
    const app = await openRoot(
      `<div style="height: 3000px"></div><nav-link to="/a" manual="scroll focus">A</nav-link>${ECHO}`,
    );
    const state = () => [app.window.scrollY > 0, app.focused.localName];
    app.$('nav-link').focus();
    await app.press('Enter');
    await app.settled();
    expect(state()).to.eql([true, 'a']);
    await app.go('/b', { manual: 'scroll' });
    expect(state()).to.eql([true, 'nav-route']);
    await app.go('/c');
    expect(state()).to.eql([false, 'nav-route']);
  });
});
