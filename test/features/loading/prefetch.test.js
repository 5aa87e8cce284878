import { expect } from '@open-wc/testing';
import { openRoot, test, until } from '../../support/app.js';
import { loaded, logLoader } from '../../support/loaders.js';
import { pages } from '../../support/pages.js';

const link = (id) => `<p><nav-link id="to-${id}" to="/${id}" prefetch>Link</nav-link></p>`;
const linger = (app) => new Promise((resolve) => app.window.setTimeout(resolve, 80));
const touch = (app, selector) =>
  app.$(selector).dispatchEvent(new Event('touchstart', { bubbles: true, composed: true }));

async function openLinks(body = link(1) + link(2) + pages(loaded(':id')), options) {
  const app = await openRoot(`<br><br>${body}`, options);
  await app.hover([1, 1]);
  return { app, calls: logLoader(app, 'data') };
}

describe('prefetch', () => {
  test('loads only what the user lingers on, and the click uses that, once', async () => {
    const { app, calls } = await openLinks();
    app.$('#to-1').focus();
    app.$('#to-1').blur();
    await app.hover('#to-2');
    await until(() => calls.length);
    calls[0].resolve('Two');
    await linger(app);
    expect(calls.map(({ to, prefetch }) => [to.path, prefetch])).to.eql([['/2', true]]);
    const going = app.go('/2');
    expect([app.$('h1').textContent, await going, calls.length]).to.eql(['Two', 'done', 1]);
    await app.go('/');
    app.go('/2');
    expect(calls.map(({ prefetch }) => !!prefetch)).to.eql([true, false]);
  });

  test('on the root covers plain anchors and nested templates, by focus too', async () => {
    const { app, calls } = await openLinks(
      `<a href="/a/1">Link</a>${pages(`<nav-route path="a/*" loader="data"><template>${loaded(':id')}</template></nav-route>`)}`,
      { attributes: 'prefetch' },
    );
    await app.press('Tab');
    await until(() => calls.length === 2);
    const going = app.go('/a/1');
    for (const call of calls) call.resolve('Shared');
    expect([await going, app.$('h1').textContent, calls.length]).to.eql(['done', 'Shared', 2]);
  });

  const SPOILERS = {
    'that failed': (_, call) => call.reject(new Error()),
    'that redirected': (app, call) => call.resolve(app.library.redirect('/')),
    'after invalidate()': (app, call) => (app.navigator.invalidate('/1'), call.resolve('Old')),
  };
  for (const [name, spoil] of Object.entries(SPOILERS)) {
    for (const isUnderWay of [false, true]) {
      test(`${name} is never shown, ${isUnderWay ? 'during' : 'before'} the navigation`, async () => {
        const { app, calls } = await openLinks();
        touch(app, '#to-1');
        let going = isUnderWay && app.go('/1');
        spoil(app, calls[0]);
        await app.frame();
        going ||= app.go('/1');
        calls[1].resolve('New');
        expect([await going, app.$('h1').textContent]).to.eql(['done', 'New']);
      });
    }
  }

  const ENDINGS = {
    'clear()': (app) => app.navigator.clear(),
    'refresh()': (app) => app.navigator.refresh(),
    '30 seconds': (app) => app.window.eval('Date.now = ((now) => () => now() + 30001)(Date.now)'),
  };
  for (const [name, end] of Object.entries(ENDINGS)) {
    test(`is not used after ${name}`, async () => {
      const { app, calls } = await openLinks();
      touch(app, '#to-1');
      await end(app);
      app.go('/1');
      expect(calls).to.have.length(2);
    });
  }

  test('keeps the latest 20, and aborts the others', async () => {
    const ids = Array.from({ length: 22 }, (_, index) => index);
    const { app, calls } = await openLinks(ids.map(link).join('') + pages(loaded(':id')));
    for (const id of ids) touch(app, `#to-${id}`);
    expect(calls.filter(({ signal }) => signal.aborted).map(({ to }) => to.path)).to.eql(['/0', '/1']);
  });

  test('passes no guard that has yet to pass, for other parameters either', async () => {
    const { app, calls } = await openLinks(link(2) + pages(loaded(':id', 'guard')));
    app.$('[loader]').guard = () => true;
    await app.settled();
    touch(app, '#to-2');
    const going = app.go('/1');
    calls[0].resolve();
    await going;
    touch(app, '#to-2');
    expect(calls.map(({ to }) => to.path)).to.eql(['/1']);
  });

  test('is off under saveData', async () => {
    const { app, calls } = await openLinks();
    Object.defineProperty(app.window.navigator, 'connection', { value: { saveData: true } });
    touch(app, '#to-1');
    expect(calls).to.eql([]);
  });
});
