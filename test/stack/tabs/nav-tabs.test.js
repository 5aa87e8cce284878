import { expect } from '@open-wc/testing';
import { openRoot, test } from '../../support/app.js';
import { openStack, QUICK, screen, scrollerOf, shown, tab, TABS } from '../../support/stacks.js';

async function openTabs(body = TABS, at = '/a') {
  const app = await openRoot(QUICK + body, { at });
  app.choose = (label) => app.click(app.visible('nav-link[tab]', label));
  return app;
}

describe('<nav-tabs>', () => {
  test('starts at its first tab, and builds the others on first visit', async () => {
    const app = await openTabs(TABS, '/');
    expect([app.address, app.$('nav-tabs').selected, app.$$('nav-stack').length]).to.eql(['/a', 'a', 1]);
    await app.choose('B');
    expect([app.address, app.navigator.lastAction.action, app.$$('nav-stack').length]).to.eql([
      '/b',
      'select',
      2,
    ]);
    expect(app.$$('a').map((link) => [link.getAttribute('href'), link.ariaCurrent])).to.eql([
      ['/a', null],
      ['/b', 'true'],
      ['/c', null],
    ]);
  });

  const crossings = [
    [['/b', '/a/x'], '/a /a/x', '/b', '/c'],
    [['/b/1', '/c/1'], '/a', '/b /b/1', '/c /c/1'],
    [['/a/1', '/b', '/b/1', '/a/2', '/c', '/b/2'], '/a /a/1 /a/2', '/b /b/1 /b/2', '/c'],
  ];
  for (const [paths, ...stacks] of crossings) {
    test(`gives each tab its own screens from one push of ${paths.join(', ')}`, async () => {
      const app = await openTabs();
      const { status } = await app.navigator.navigate(paths);
      expect([status, app.address]).to.eql(['done', paths.at(-1)]);
      const seen = [];
      for (const name of ['a', 'b', 'c']) {
        if (app.$('nav-tabs').selected !== name) await app.$('nav-tabs').select(name);
        seen.push(app.stack.join(' '));
      }
      expect(seen).to.eql(stacks);
    });
  }

  test('leaves tab A as it was while B is pushed and popped', async () => {
    const app = await openTabs();
    await app.go('/a/1');
    await app.still();
    const input = app.visible('input');
    scrollerOf(input).scrollTop = 300;
    await app.choose('B');
    await app.go('/b/1');
    await app.navigator.pop();
    expect([app.stack, (await app.navigator.pop()).status]).to.eql([['/b'], 'same']);
    await app.choose('A');
    expect([app.stack, app.visible('input') === input, scrollerOf(input).scrollTop]).to.eql([
      ['/a', '/a/1'],
      true,
      300,
    ]);
  });

  test('pops to its root when the chosen tab is chosen again', async () => {
    const app = await openTabs(TABS, '/a/1');
    await app.go('/a/2');
    await app.choose('A');
    expect([app.stack, app.address]).to.eql([['/a'], '/a']);
  });

  test('shows each entry as it was on Back, while other tabs keep their latest stacks', async () => {
    const app = await openTabs();
    await app.go('/a/1');
    await app.choose('B');
    await app.go('/b/1');
    await app.traverse(-2);
    expect(app.stack).to.eql(['/a', '/a/1']);
    await app.reload();
    await app.choose('B');
    expect([app.stack, shown(app)]).to.eql([['/b', '/b/1'], ['/b/1']]);
  });

  test("switches tab for a path in another, and pushes on that tab's stack", async () => {
    const app = await openTabs();
    await app.go('/b/1');
    expect([app.stack, app.window.history.length]).to.eql([['/b', '/b/1'], 2]);
    await app.go('/a');
    await app.go('/b/2');
    expect(app.stack).to.eql(['/b', '/b/1', '/b/2']);
  });

  test('drives a hidden tab without showing it', async () => {
    const app = await openTabs();
    const other = app.$('nav-tabs').navigatorFor('b');
    const seen = [];
    other.subscribe(({ path }) => seen.push(path));
    await other.navigate(['1', '../2']);
    await other.pop();
    expect([seen, app.address, shown(app), app.window.history.length]).to.eql([
      ['/b', '/b/2', '/b/1'],
      '/a',
      ['/a'],
      1,
    ]);
    expect([(await other.navigate('/c')).status, app.takeErrors()]).to.eql(['failed', ['no-screen']]);
    await app.reload();
    await app.$('nav-tabs').select('b');
    expect(app.stack).to.eql(['/b', '/b/1']);
  });

  test('binds the navigator inside a tab to that tab', async () => {
    const app = await openTabs(
      `<nav-switch><nav-route path="login">Login</nav-route><nav-route>${TABS}</nav-route></nav-switch>`,
      '/login',
    );
    await app.go('/a');
    const inA = app.library.getNavigator(app.visible('input'));
    expect([inA.stack.length, (await inA.pop()).status, app.stack]).to.eql([1, 'same', ['/login', '/a']]);
    await app.choose('B');
    await inA.navigate('7');
    expect(app.stack).to.eql(['/login', '/b']);
    await app.choose('A');
    expect(app.stack).to.eql(['/login', '/a', '/a/7']);
  });

  test('leaves closed and hidden tabs out, and starts at the first open one', async () => {
    const tabs = TABS.replace('name="a"', 'name="a" when').replace(
      '</nav-tabs>',
      '<nav-route>Not found</nav-route></nav-tabs>',
    );
    const app = await openTabs(tabs, '/');
    app.$('[name=c]').hidden = true;
    await app.settled();
    expect([app.address, app.text, app.visible('nav-link[tab]').offsetWidth]).to.eql([
      '/b',
      'B /b',
      app.window.innerWidth,
    ]);
  });

  test('reaches the root of a tab that has lost it', async () => {
    const app = await openTabs();
    await app.go('/a/1', { replace: true });
    await app.choose('A');
    expect(app.stack).to.eql(['/a']);
  });

  test('selects a nested tab that has never been shown', async () => {
    const app = await openTabs(
      `<nav-tabs><nav-tab name="x">X</nav-tab><nav-tab name="y"><nav-tabs id="in">${tab('a')}${tab('b')}</nav-tabs></nav-tab></nav-tabs>`,
      '/x',
    );
    await app.$('#in').select('b');
    expect(app.stack).to.eql(['/y/b']);
  });

  test('awaits a sheet that is presented on a hidden tab', async () => {
    const app = await openTabs();
    const result = app.$('nav-tabs').navigatorFor('b').present('/b/1');
    await app.choose('B');
    await app.navigator.dismiss('answer');
    expect([await result, app.stack]).to.eql(['answer', ['/b']]);
  });

  describe('inside a stack', () => {
    const openCovered = (at) =>
      openStack(`${screen('sheet', 'presentation="sheet"')}${screen('full')}<nav-route>${TABS}</nav-route>`, {
        at,
      });

    test("stays on its tab under the sheet that another tab's guard redirects to", async () => {
      const app = await openCovered('/b/1');
      await app.$('nav-tabs').select('a');
      app.$('[name=b]').guard = () => '/sheet';
      await app.$('nav-tabs').select('b');
      expect(app.stack).to.eql(['/a', '/sheet']);
    });

    test('is driven from outside without closing what covers it', async () => {
      const app = await openCovered('/a/1');
      await app.go('/sheet');
      const navigator = app.$('nav-tabs').navigatorFor('a');
      await navigator.navigate('/a/2');
      expect([app.stack, navigator.path]).to.eql([['/a', '/a/1', '/a/2', '/sheet'], '/a/2']);
    });

    test('forgets a screen that was popped while it was covered', async () => {
      const app = await openCovered('/a/1');
      await app.go(['/full', '/a/7']);
      await app.navigator.pop();
      await app.go('/b/1');
      await app.$('nav-tabs').select('a');
      expect(app.stack).to.eql(['/a', '/a/1']);
    });
  });

  test('changes nothing for an unknown tab', async () => {
    const app = await openTabs();
    const tabs = app.$('nav-tabs');
    expect([(await tabs.select('x')).status, app.takeErrors(), app.address]).to.eql([
      'failed',
      ['no-screen'],
      '/a',
    ]);
    expect(() => tabs.navigatorFor('x'))
      .to.throw('a, b, c')
      .with.property('code', 'no-screen');
  });

  test('puts its bar at the bottom, at the top or nowhere, and works by keyboard', async () => {
    const app = await openTabs();
    const link = app.$('nav-link[tab]');
    expect([link.getBoundingClientRect().bottom, app.text.startsWith('A B C')]).to.eql([
      app.window.innerHeight,
      true,
    ]);
    app.$('nav-tabs').bar = 'top';
    await app.settled();
    expect([link.getBoundingClientRect().top, link.offsetHeight >= 44]).to.eql([0, true]);
    app.$$('nav-link[tab]')[1].focus();
    await app.press('Enter');
    await app.settled();
    expect([app.address, app.focused.getAttribute('href')]).to.eql(['/b', '/b']);
    app.$('nav-tabs').bar = 'none';
    await app.settled();
    expect(app.text).to.equal('/b');
  });

  test('nested without a bar, makes steps that each remember their child', async () => {
    const steps = (name, children) =>
      `<nav-tab name="${name}"><nav-tabs id="${name}" bar="none">${children.map((child) => `<nav-tab name="${child}">${child}</nav-tab>`).join('')}</nav-tabs></nav-tab>`;
    const app = await openTabs(
      `<nav-tabs bar="none">${steps('x', ['one', 'two'])}${steps('y', ['three', 'four'])}</nav-tabs>`,
      '/',
    );
    await app.$('#x').select('two');
    await app.$('nav-tabs').select('y');
    expect([app.text, app.stack]).to.eql(['three', ['/y/three']]);
    await app.$('nav-tabs').select('x');
    expect([app.text, app.stack]).to.eql(['two', ['/x/two']]);
  });

  test('inside a cover, keeps it open and its result awaited', async () => {
    const app = await openStack(
      `${screen('/')}<nav-route path="w/*" presentation="cover"><template><nav-tabs>${tab('a')}${tab('b')}</nav-tabs></template></nav-route>`,
    );
    const result = app.navigator.present('/w');
    await app.still();
    await app.$('nav-tabs').select('b');
    expect([app.stack, app.dialogs.length]).to.eql([['/', '/w/b'], 1]);
    await app.library.getNavigator(app.visible('input')).dismiss('done');
    expect([await result, app.address]).to.eql(['done', '/']);
  });

  test('under a sheet, stays alive, and closes the sheet for a path of its own', async () => {
    const app = await openStack(`${screen('sheet', 'presentation="sheet"')}<nav-route>${TABS}</nav-route>`, {
      at: '/sheet',
    });
    expect([app.stack, shown(app)]).to.eql([
      ['/a', '/sheet'],
      ['/a', '/sheet'],
    ]);
    await app.go('/b/1');
    await app.still();
    expect([app.stack, app.dialogs]).to.eql([['/b', '/b/1'], []]);
    await app.go('/sheet');
    await app.go('/b/2');
    await app.still();
    expect([app.stack, app.dialogs]).to.eql([['/b', '/b/1', '/b/2'], []]);
  });
});

describe('covered tabs', () => {
  test('leave a tab out of the bar that was closed meanwhile', async () => {
    const app = await openStack(`<nav-route path="over">Over</nav-route><nav-route>${TABS}</nav-route>`, {
      at: '/a',
    });
    await app.go('/over');
    app.$('[name=b]').when = false;
    await app.settled();
    await app.navigator.pop();
    await app.still();
    expect(app.text).to.equal('A C /a');
  });
});
