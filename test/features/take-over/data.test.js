import { expect } from '@open-wc/testing';
import { test, until } from '../../support/app.js';
import { notIn } from '../../support/engines.js';
import { json, openPrerendered, watchFrames } from '../../support/prerendered.js';

const POSTS = `<nav-switch>
  <nav-route path="posts/:id" fetch="/api/[[params.id]]?q=[[query.q]]">
    <template><h1>[[data.title]]</h1></template><p slot="pending">Loading</p><p slot="error">Failed</p>
  </nav-route>
  <nav-redirect from="latest" to="/posts/1"></nav-redirect>
  <nav-route>Not found</nav-route>
</nav-switch>`;
const files = { '/api/1': json({ title: 'Old' }) };
const openPost = (options) =>
  openPrerendered(POSTS, { at: '/posts/1', paths: ['/posts/1'], files, ...options });

describe('after take-over, a route', () => {
  test('loads its data once more behind the page, and updates in place', async () => {
    const app = await openPost({ later: { '/api/1': { held: true } } });
    const [heading, frames] = [app.$('h1'), watchFrames(app)];
    await app.release();
    await until(async () => (await app.requestsFor('/api/1')).length);
    expect([app.text, app.root.matches(':state(pending)')]).to.eql(['Old', false]);
    await app.serve({ '/api/1': json({ title: 'New' }) });
    await app.settled();
    expect([await frames(), heading.textContent]).to.eql([['Old', 'New'], 'New']);
    expect(await app.requestsFor('/api/1')).to.have.length(1);
  });

  const FAILURES = {
    'a 500': json({}, 500),
    'a broken answer': { body: '{"title', isCut: true },
    "a static host's 404 page": { status: 404, body: '<!doctype html>' },
  };
  for (const [name, answer] of Object.entries(FAILURES)) {
    test(`stays as it is after ${name}`, async () => {
      const app = await openPost({ later: { '/api/1': answer } });
      const frames = watchFrames(app);
      await app.takeOver();
      expect([await frames(), (await app.requestsFor('/api/1')).length]).to.eql([['Old'], 1]);
    });
  }

  test('shows the failure of a later refresh, as on any page', async () => {
    const app = await openPost({ later: { '/api/1': json({}, 500) } });
    await app.takeOver();
    const { status } = await app.navigator.refresh();
    expect([status, app.takeErrors()]).to.eql(['failed', ['load-failed']]);
  });

  test('is passed over if the API says that its record is gone', async () => {
    const app = await openPost({ later: { '/api/1': json({}, 404) } });
    await app.takeOver();
    expect(app.text).to.equal('Not found');
  });

  test('is corrected for another query', async () => {
    const app = await openPost({ at: '/posts/1?q=x', later: { '/api/1': json({ title: 'Found' }) } });
    const frames = watchFrames(app);
    await app.takeOver();
    const asked = (await app.requestsFor('/api/1')).map(({ url }) => url);
    expect([await frames(), asked]).to.eql([['Old', 'Found'], ['/api/1?q=x']]);
  });

  test('does not pass its own data off as that of another query', async () => {
    const app = await openPost({ at: '/posts/1?q=x', later: { '/api/1': json({}, 500) } });
    await app.takeOver();
    expect([app.text, app.takeErrors()]).to.eql(['Failed', ['load-failed']]);
  });

  test('is corrected if a host gives its file for another path', async () => {
    const later = (pages) => ({ '/posts/2': pages['/posts/1'], '/api/2': json({ title: 'Two' }) });
    const app = await openPost({ at: '/posts/2', later });
    await app.takeOver();
    expect([app.text, app.$$('h1').length, await app.requestsFor('/api/1')]).to.eql(['Two', 1, []]);
  });

  notIn(['Firefox', 'WebKit'], 'the time zone is set through DevTools')(
    'shows a time in UTC, and then in the local zone',
    async () => {
      const routes = '<nav-route loader="event"><template>[[data.at | time]]</template></nav-route>';
      const hooks = () => ({ loaders: { event: () => ({ at: new Date('2026-03-01T09:30:00Z') }) } });
      const app = await openPrerendered(routes, { hooks });
      await app.setTimeZone('Asia/Tokyo');
      const frames = watchFrames(app);
      await app.takeOver();
      expect(await frames()).to.eql(['9:30 AM', '6:30 PM']);
    },
  );
});

describe('a prerendered site', () => {
  test('routes an address that has no file through 404.html', async () => {
    const app = await openPost({ at: '/posts/2', later: { '/api/2': json({ title: 'Two' }) } });
    expect(app.text).to.equal('');
    await app.takeOver();
    expect(app.text).to.equal('Two');
  });

  test('leads on from a redirect, with the query and the fragment and no entry of its own', async () => {
    const app = await openPost({ at: '/latest?from=feed#top', paths: ['/latest'] });
    const [{ length }, heading] = [app.window.history, app.$('h1')];
    await app.takeOver();
    expect([heading.checkVisibility(), app.address, app.window.history.length]).to.eql([
      true,
      '/posts/1?from=feed#top',
      length,
    ]);
  });
});

describe('the named functions of a prerendered page:', () => {
  const PRIVATE = `<nav-switch><nav-route path="/" guard="member" fetch="/api/1">
    <template>[[data.title]]</template><p slot="pending">Checking</p>
  </nav-route><nav-route path="sign-in">Sign in</nav-route></nav-switch>`;

  test('a guard that only the browser knows keeps its route pending until it has passed', async () => {
    const setup = ({ defineGuard }) =>
      defineGuard('member', () => new Promise((resolve) => (window.pass = resolve)));
    const app = await openPrerendered(PRIVATE, { files, setup });
    const frames = watchFrames(app);
    await app.release();
    await until(() => app.window.pass);
    expect(await app.requestsFor('/api/1')).to.eql([]);
    app.window.pass(true);
    await app.settled();
    expect(await frames()).to.eql(['Checking', 'Old']);
  });

  test('a guard that passed for the file is asked again for the visitor', async () => {
    const hooks = () => ({ guards: { member: () => true } });
    const setup = ({ defineGuard }) => defineGuard('member', () => '/sign-in');
    const app = await openPrerendered(PRIVATE, { files, hooks, setup });
    expect(app.text).to.equal('Old');
    await app.takeOver();
    expect([app.text, app.address, await app.requestsFor('/api/1')]).to.eql(['Sign in', '/sign-in', []]);
  });

  test('the page stays as it was served until they are defined', async () => {
    const routes =
      '<nav-route loader="word"><template><p>[[data | shout]]</p></template></nav-route><nav-route path="b">B</nav-route>';
    const hooks = () => ({ loaders: { word: () => 'hi' }, filters: { shout: (text) => text.toUpperCase() } });
    const app = await openPrerendered(routes, { hooks, setup: () => undefined });
    const [paragraph, frames] = [app.$('p'), watchFrames(app)];
    await app.release();
    app.library.defineLoader('word', () => 'bye');
    for (let count = 0; count < 3; count++) await app.frame();
    app.library.defineFilter('shout', (text) => text.toUpperCase());
    await until(() => app.text === 'BYE');
    expect([await frames(), paragraph.isConnected]).to.eql([['HI', 'BYE'], true]);
  });

  test('one that never comes is named in a warning', async () => {
    const hooks = () => ({ loaders: { word: () => 'hi' } });
    const routes = '<nav-route loader="word"><template>[[data]]</template></nav-route>';
    const app = await openPrerendered(routes, { hooks, setup: () => undefined });
    await app.release();
    await until(() => app.warnings.length);
    expect([app.text, app.takeWarnings().join()]).to.eql([
      'hi',
      '[nav-elements] This page was prerendered with "word", and waits for it. Call defineLoader() with that name.',
    ]);
  });

  test('a route with an element and its module is made in the browser', async () => {
    const module =
      'customElements.define("x-page", class extends HTMLElement { connectedCallback() { this.textContent = "Made"; } })';
    const routes = '<nav-route element="x-page" src="/page.js"><p slot="pending">Loading</p></nav-route>';
    const app = await openPrerendered(routes, { later: { '/page.js': module } });
    const frames = watchFrames(app);
    await app.takeOver();
    expect(await frames()).to.eql(['Loading', 'Made']);
  });
});
