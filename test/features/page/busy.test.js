import { expect } from '@open-wc/testing';
import { deferred, openRoot, test, until } from '../../support/app.js';
import { loaded, logLoader } from '../../support/loaders.js';
import { pages } from '../../support/pages.js';
import { openStack, SCREENS } from '../../support/stacks.js';

/** Records what is announced, and takes the place of the page's timer for half a second. */
function listen(app) {
  const { setTimeout, clearTimeout, MutationObserver } = app.window;
  const timers = new Map();
  app.window.setTimeout = (call, ms) => {
    const id = setTimeout(ms === 500 ? () => {} : call, ms);
    if (ms === 500) timers.set(id, call);
    return id;
  };
  app.window.clearTimeout = (id) => (timers.delete(id), clearTimeout(id));
  app.passHalfASecond = async () => {
    await app.frame();
    for (const [id, call] of timers) timers.delete(id) && call();
    await app.frame();
  };
  const spoken = [];
  const observer = new MutationObserver((records) =>
    spoken.push(...records.flatMap(({ addedNodes }) => Array.from(addedNodes, ({ data }) => data))),
  );
  for (const region of app.$$('[aria-live]')) observer.observe(region, { childList: true });
  app.state = () => [app.root.getAttribute('aria-busy'), ...spoken];
}

async function openSlow(routes = loaded(':id', 'page-title="Item"'), options) {
  const app = await openRoot(pages(routes), options);
  const calls = logLoader(app, 'data');
  await app.settled();
  listen(app);
  return [app, calls];
}

describe('a navigation that waits', () => {
  test('is announced after half a second, and the root is busy until it ends', async () => {
    const [app, calls] = await openSlow();
    for (const id of [1, 2]) {
      const before = app.state().slice(1);
      const going = app.go(`/${id}`);
      await app.frame();
      expect(app.state()).to.eql([null, ...before]);
      await app.passHalfASecond();
      expect(app.state()).to.eql(['true', ...before, 'Loading…']);
      calls.at(-1).resolve();
      await going;
      expect(app.state()).to.eql([null, ...before, 'Loading…', 'Item']);
    }
  });

  test('is busy by the real clock too, and says its language’s word', async () => {
    const app = await openRoot(pages(loaded(':id')), { attributes: 'lang="de"' });
    app.library.defineLabels('de', { loading: 'Lädt' });
    logLoader(app, 'data');
    app.go('/1');
    await until(() => app.root.ariaBusy === 'true');
    expect(app.$('[aria-live]').textContent).to.equal('Lädt');
  });

  test('is announced once through a redirect, a later navigation and a pending slot', async () => {
    const [app, calls] = await openSlow(
      loaded('slot', 'pending-after="0"', '<p slot="pending">Wait</p>') + loaded(':id'),
    );
    app.go('/1');
    await app.passHalfASecond();
    calls[0].reject(app.library.redirect('/2'));
    await app.passHalfASecond();
    app.go('/slot');
    await until(() => app.text === 'Wait');
    await app.passHalfASecond();
    expect(app.state()).to.eql(['true', 'Loading…']);
    await app.go('/');
    expect(app.state()[0]).to.equal(null);
  });

  test('says nothing if it ends in time', async () => {
    const [app, calls] = await openSlow();
    const going = app.go('/1');
    calls[0].resolve();
    await going;
    await app.passHalfASecond();
    expect(app.state()).to.eql([null, 'Item']);
  });

  test('is no refresh, and no question before leaving', async () => {
    const [app, calls] = await openSlow();
    await Promise.all([app.go('/1'), calls[0].resolve()]);
    app.navigator.refresh();
    await app.passHalfASecond();
    const stop = app.navigator.beforeLeave(() => deferred().promise);
    app.go('/');
    await app.passHalfASecond();
    stop();
    expect([calls.length, app.state()]).to.eql([2, [null, 'Item']]);
  });

  test('is busy but silent on first load', async () => {
    const app = await openRoot(pages(loaded(':id')), {
      at: '/1',
      settle: false,
      setup: ({ defineLoader }) => defineLoader('data', () => new Promise(() => {})),
    });
    await until(() => app.root.ariaBusy === 'true');
    expect(app.$('[aria-live]').textContent).to.equal('');
  });

  test('is announced inside an open sheet, since all else is inert', async () => {
    const app = await openStack(loaded('slow') + SCREENS, { at: '/sheet' });
    logLoader(app, 'data');
    app.go('/slow');
    await until(() => app.dialogs[0].querySelector('[aria-live]').textContent === 'Loading…');
    expect(app.root.shadowRoot.querySelector('[aria-live]').textContent).to.equal('');
  });
});
