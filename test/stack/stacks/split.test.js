import { expect } from '@open-wc/testing';
import { test, until } from '../../support/app.js';
import { drag, touchTest } from '../../support/finger.js';
import { openStack, screen, scrollerOf, shown } from '../../support/stacks.js';

const LINKS = ['item/1', 'item/2', 'sheet', '?q=1']
  .map((to, index) => `<nav-link id="l${index + 1}" to="${to}">Link</nav-link>`)
  .join(' ');
const ROUTES = `<b slot="empty">Empty</b>${screen('/', '', LINKS)}${screen('item/:id', '', '<nav-bar back-label="Back"><i slot="title"></i></nav-bar>')}${screen('sheet', 'presentation="sheet"')}`;

async function openSplit(at) {
  const app = await openStack(ROUTES, {
    at,
    size: [900, 600],
    stack: 'split="40rem" swipe-back style="--nav-split-width: 200px"',
  });
  app.resize = async (width, count) => {
    app.$('nav-stack').style.width = `${width}px`;
    await until(() => shown(app).length === count);
    await app.still();
  };
  return app;
}

describe('a split view', () => {
  test('shows the column beside the empty slot, and then beside the open screen', async () => {
    const app = await openSplit();
    expect(app.visible('b').getBoundingClientRect().left).to.equal(200);
    await app.click('#l1');
    const boxes = app.$$('input').map((input) => scrollerOf(input).getBoundingClientRect());
    expect([boxes.map(({ left }) => left), boxes[0].width, app.visible('b'), app.visible('[inert]')]).to.eql([
      [0, 200],
      200,
      undefined,
      undefined,
    ]);
  });

  test('has a link in the column replace what is beside it, and be active', async () => {
    const app = await openSplit('/item/1');
    expect([app.$('#l1').active, app.visible('[part=back]')]).to.eql([true, undefined]);
    await app.go('/item/3');
    await app.still();
    expect(app.visible('[part=back]').textContent).to.include('Back');
    await app.click('#l2');
    expect([app.stack, app.$('#l1').active, app.$('#l2').active]).to.eql([['/', '/item/2'], false, true]);
  });

  test('keeps what is open for its own link, a query of the column, and a sheet over both', async () => {
    const app = await openSplit('/item/1');
    await app.write(app.visible('input'), 'kept');
    for (const link of ['#l1', '#l4', '#l3']) await app.click(link);
    expect([app.stack, shown(app), app.$$('input')[1].value]).to.eql([
      ['/', '/item/1', '/sheet'],
      ['/', '/item/1', '/sheet'],
      'kept',
    ]);
    expect(app.dialogs[0].matches(':modal')).to.equal(true);
  });

  test('has both columns in Tab order', async () => {
    const app = await openSplit('/item/1');
    const [first, second] = app.$$('input');
    first.focus();
    await app.press('Tab');
    // Firefox also stops at a box that scrolls.
    if (app.focused.matches('[part~=view]')) await app.press('Tab');
    expect(app.focused === second).to.equal(true);
  });

  for (const [name, at] of [
    ['that opened it', '/'],
    ['that is active, after a deep link', '/item/1'],
  ]) {
    test(`has Shift+Tab go from the open screen to the row ${name}`, async () => {
      const app = await openSplit(at);
      if (at === '/') {
        app.$('#l1').focus();
        await app.press('Enter');
        await app.still();
      }
      const [, detail] = app.$$('input');
      detail.focus();
      // Firefox also stops at a box that scrolls.
      do await app.pressWith('Shift', 'Tab');
      while (app.focused === scrollerOf(detail));
      const stops = [app.document.activeElement.id];
      await app.press('Tab');
      expect([...stops, app.document.activeElement.id, app.$$('div[tabindex="0"]')]).to.eql(['l1', 'l2', []]);
    });
  }

  for (const replace of [true, false]) {
    for (const [name, disturb] of Object.entries({
      '': () => {},
      ', after a reload too': (app) => app.reload(),
    })) {
      test(`keeps a search that the column ${replace ? 'replaced' : 'pushed'} through Back and Forward${name}`, async () => {
        const app = await openSplit();
        await app.click('#l1');
        app.$('#l4').replace = replace;
        await app.click('#l4');
        await disturb(app);
        const addresses = () => [app.address, Array.from(app.navigator.stack, ({ address }) => address)];
        await app.back();
        expect(addresses()).to.eql(['/?q=1', ['/?q=1']]);
        await app.go('?q=2', { replace: true });
        await app.forward();
        expect(addresses()).to.eql(['/item/1', ['/?q=2', '/item/1']]);
      });
    }
  }

  test('lets a guard change the query of the column on the way back', async () => {
    const app = await openSplit();
    await app.click('#l1');
    await app.resize(600, 1);
    app.$('[path="/"]').guard = ({ to }) => to.query.has('page') || '/?page=1';
    await app.back();
    expect(app.address).to.equal('/?page=1');
  });

  test("still has Back undo the column's own earlier steps", async () => {
    const app = await openSplit('/?q=0');
    for (const link of ['#l4', '#l1']) await app.click(link);
    await app.traverse(-2);
    expect(app.address).to.equal('/?q=0');
    await app.traverse(2);
    expect(app.navigator.stack[0].address).to.equal('/?q=1');
  });

  test('loses nothing in a resize, and changes no address', async () => {
    const app = await openSplit();
    app.$('nav-stack').keep = 1;
    await app.click('#l1');
    for (const input of app.$$('input')) await app.write(input, 'x');
    const { lastAction } = app.navigator;
    await app.resize(639, 1);
    expect([shown(app), !!app.visible('[part=back]')]).to.eql([['/item/1'], true]);
    await app.resize(640, 2);
    expect([
      app.$$('input').map(({ value }) => value),
      app.address,
      app.navigator.lastAction === lastAction,
    ]).to.eql([['x', 'x'], '/item/1', true]);
  });

  touchTest('swipes back beside the column, but not off the first screen there', async () => {
    const app = await openSplit('/item/1');

    await app.go('/item/2');
    await app.still();
    for (let round = 0; round < 2; round++) await drag(app, [210, 300], [500, 0]);
    expect([app.stack, shown(app)]).to.eql([
      ['/', '/item/1'],
      ['/', '/item/1'],
    ]);
  });
});
