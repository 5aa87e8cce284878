import { expect } from '@open-wc/testing';
import { openRoot, test } from '../../support/app.js';
import { openStack, QUICK, screen, scrollerOf, shown, tab, TABS } from '../../support/stacks.js';

async function openTabs(body = TABS, at = '/a') {
  const app = await openRoot(QUICK + body, { at });
  app.choose = (label) => app.click(app.visible('[part~=tab]', label));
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
    expect(app.$$('[part~=tab]').map((link) => [link.getAttribute('href'), link.ariaCurrent])).to.eql([
      ['/a', null],
      ['/b', 'true'],
      ['/c', null],
    ]);
  });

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

  test('puts its bar at the bottom, at the top or nowhere, with icons, and works by keyboard', async () => {
    const app = await openTabs(TABS.replace('<template>', '<i slot="label">Icon</i><template>'));
    const link = app.$('[part~=tab]');
    expect([link.getBoundingClientRect().bottom, app.text.startsWith('Icon A')]).to.eql([
      app.window.innerHeight,
      true,
    ]);
    app.$('nav-tabs').bar = 'top';
    await app.settled();
    expect([link.getBoundingClientRect().top, link.offsetHeight >= 44]).to.eql([0, true]);
    app.$$('[part~=tab]')[1].focus();
    await app.press('Enter');
    await app.settled();
    expect([app.address, app.focused.textContent]).to.eql(['/b', 'B']);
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
