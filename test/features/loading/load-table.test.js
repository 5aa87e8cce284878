import { expect } from '@open-wc/testing';
import { openRoot, test, until } from '../../support/app.js';
import { loaded, logLoader } from '../../support/loaders.js';
import { pages } from '../../support/pages.js';

const IN_BACKGROUND = loaded('a', 'optional pending-after="0"');
const aborted = (calls) => calls.map(({ signal }) => signal.aborted);

describe('a navigation finds its own load', () => {
  test('though its query has values that never compare as equal', async () => {
    const app = await openRoot(pages(loaded('a')));
    const calls = logLoader(app, 'data', async (_, count) => (count < 9 ? 'A' : new Promise(() => {})));
    app.$('[path=a]').query = { '~standard': { validate: ({ to }) => ({ value: { to: new URL(to) } }) } };
    await app.settled();
    expect([await app.go('/a?to=https://example.com/'), calls.length]).to.eql(['done', 1]);
  });

  test('and not the failed import that its screen showed before', async () => {
    const app = await openRoot(pages('<nav-route path="a" html="/a.html"></nav-route>'), {
      files: { '/a.html': { status: 500 } },
    });
    expect([await app.go('/a'), app.takeErrors()]).to.eql(['failed', ['load-failed']]);
    await app.serve({ '/a.html': 'Page <nav-route>Inner</nav-route>' });
    await app.go('/');
    await app.back();
    expect(app.text).to.equal('Page Inner');
  });
});

describe('a load in the background', () => {
  test('is aborted with a navigation that never showed it', async () => {
    const app = await openRoot(`<nav-route path="a" loader="slow"></nav-route>${IN_BACKGROUND}`);
    const [calls, slow] = [logLoader(app, 'data'), logLoader(app, 'slow')];
    app.go('/a', { state: 'first' });
    await app.frame();
    await app.frame();
    const second = app.go('/a', { state: 'second' });
    for (const call of [...calls, ...slow]) call.resolve(call.to.state);
    await second;
    expect([app.text, aborted(calls)]).to.eql(['second', [true, false]]);
  });

  test('that began as a prefetch is aborted on leaving, and not by invalidate()', async () => {
    const app = await openRoot(`<nav-link to="/a" prefetch>Go</nav-link>${IN_BACKGROUND}`);
    const calls = logLoader(app, 'data');
    await app.hover('nav-link');
    await until(() => calls.length);
    await app.go('/a');
    app.navigator.invalidate();
    expect(aborted(calls)).to.eql([false]);
    await app.go('/b');
    expect(aborted(calls)).to.eql([true]);
  });
});

describe('on first load', () => {
  test('a refused route opens when its guard goes, while another still loads', async () => {
    const app = await openRoot(
      `${pages('<nav-route path="a" guard="no">Open</nav-route>')}<nav-route loader="slow"></nav-route>`,
      { at: '/a', settle: false },
    );
    app.library.defineGuard('no', () => false);
    const slow = logLoader(app, 'slow');
    await until(() => app.text === 'Not found');
    app.$('[path=a]').removeAttribute('guard');
    await app.frame();
    slow[0].resolve();
    await app.settled();
    expect(app.text).to.equal('Open');
  });

  test('a page whose loader came too late is whole once that has come', async () => {
    const app = await openRoot(loaded('a'), { at: '/a' });
    expect(app.takeErrors()).to.eql(['unknown-name']);
    const calls = logLoader(app, 'data', () => 'A');
    await app.settled();
    expect([await app.go('/a'), app.text, calls.length]).to.eql(['same', 'A', 1]);
  });
});
