import { expect } from '@open-wc/testing';
import { openRoot, test, until } from '../../support/app.js';
import { pages } from '../../support/pages.js';
import { openStack, QUICK, screen, SCREENS, shown, TABS } from '../../support/stacks.js';

describe('clear()', () => {
  test('releases the views of hidden tabs', async () => {
    const app = await openRoot(QUICK + TABS, { at: '/b' });
    await app.write(app.visible('input'), 'draft');
    await app.go('/a');
    await app.write(app.visible('input'), 'mine');
    await app.navigator.clear();
    expect(app.$$('input').map(({ value }) => value)).to.eql(['mine']);
    await app.$('nav-tabs').select('b');
    expect([shown(app), app.visible('input').value]).to.eql([['/b'], '']);
  });

  test('releases kept-alive views, and the data of other screens', async () => {
    const app = await openRoot(
      pages('<nav-route path="a" keep-alive><template><p>[[data]]</p></template></nav-route>'),
    );
    let user = 'Ann';
    app.$('[path=a]').loader = () => user;
    await app.go('/a');
    await app.go('/');
    user = 'Bo';
    await app.navigator.clear();
    expect(app.$('p')).to.equal(null);
    await app.back();
    expect(app.text).to.equal('Bo');
  });
});

describe("each screen's controls are its own", () => {
  const BOX = '<label for="done">Done</label><input type="checkbox" id="done">';
  const ticks = (app) => app.$$('[type=checkbox]').map(({ checked }) => checked);

  test('under a label, on one route, on another, and after going back', async () => {
    const app = await openStack(
      screen('/') + screen('item/:id', '', BOX) + screen('new', 'presentation="sheet"', BOX),
      { at: '/item/1' },
    );
    await app.go('/item/2');
    await app.still();
    await app.click('label');
    expect(ticks(app)).to.eql([false, true]);
    await app.go('/new');
    await app.still();
    await app.click('label');
    expect(ticks(app)).to.eql([false, true, true]);
    await app.navigator.pop(2);
    await app.still();
    await app.click('label');
    expect([ticks(app), app.$('[type=checkbox]').outerHTML]).to.eql([
      [true],
      '<input type="checkbox" id="done">',
    ]);
  });

  test('in a group of radios', async () => {
    const radios = '<input type="radio" name="size" checked><input type="radio" name="size">';
    const app = await openStack(screen('/') + screen('item/:id', '', radios), { at: '/item/1' });
    const state = () =>
      app
        .$$('[type=radio]')
        .map(({ checked }) => +checked)
        .join('');
    app.$$('[type=radio]')[1].click();
    await app.go('/item/2');
    expect(state()).to.equal('0110');
    await app.navigator.pop();
    await app.still();
    expect([state(), app.$('[type=radio]').name]).to.eql(['01', 'size']);
  });
});

describe('a sheet over a page of the same route shows only its own', () => {
  const open = (slot, answer, attributes = '') =>
    openStack(
      `${screen('/')}<nav-route path="item/:id" fetch="/api" ${attributes}><template>Item</template>
        <template slot="${slot}"><p>${slot} [[params.id]]</p></template></nav-route>`,
      { files: { '/api': answer } },
    );
  const messages = (app) => app.text.match(/(error|pending) \d/g);

  test('error, and the page has its own again afterwards', async () => {
    const app = await open('error', { status: 500, body: '' });
    await app.go('/item/1');
    app.navigator.present('/item/2');
    await app.still();
    expect(messages(app)).to.eql(['error 2']);
    await app.navigator.dismiss();
    await app.still();
    expect([messages(app), [...new Set(app.takeErrors())]]).to.eql([['error 1'], ['load-failed']]);
  });

  test('pending slot', async () => {
    const app = await open('pending', { held: true }, 'pending-after="0"');
    app.navigator.navigate('/item/1');
    await until(() => messages(app));
    app.navigator.present('/item/2');
    await until(() => app.address === '/item/2');
    expect(messages(app)).to.eql(['pending 2']);
  });
});

test('a page whose loader finds nothing shows its fallback when it comes to lie behind a sheet', async () => {
  const app = await openStack(`<nav-route path="gone" fetch="/api"></nav-route>${SCREENS}`, {
    files: { '/api': { status: 404, body: '' } },
  });
  for (const to of ['/gone', '/item', '/sheet']) await app.go(to);
  await app.navigator.refresh();
  await app.navigator.remove('/item');
  await app.still();
  expect(app.text).to.include('Not found');
});

describe('other props for the same address', () => {
  for (const call of ['navigate', 'present']) {
    test(`show after ${call}(), and the same ones change nothing`, async () => {
      const app = await openStack(
        `${screen('/')}<nav-route path="m"><template><b>[[props.n]]</b></template></nav-route>`,
      );
      const seen = [];
      for (const n of [1, 2, 2]) {
        app.navigator[call]('/m', { props: { n } });
        await app.settled();
        seen.push([app.$('b').textContent, app.window.history.length]);
      }
      expect(seen).to.eql([
        ['1', 2],
        ['2', 3],
        ['2', 3],
      ]);
    });
  }
});
