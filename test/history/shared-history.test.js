import { expect } from '@open-wc/testing';
import { FULL_SCRIPT, once, open, openRoot, test, until } from '../support/app.js';
import { COME_BACK, ECHO, pages } from '../support/pages.js';
import { TABS } from '../support/stacks.js';

const OTHER_ORIGIN = `http://localhost:${location.port}`;
const openHash = (body = '', options) => open(`${body}<nav-root>${ECHO}</nav-root>`, options);

async function navigateFrame(frame, url) {
  const loaded = once(frame, 'load');
  frame.contentWindow.location.href = url;
  await loaded;
}

describe('history that other pages share', () => {
  test('counts a fragment link that takes the place of another page', async () => {
    const app = await openHash('<a href="#/b"></a>', { files: { '/elsewhere': COME_BACK } });
    await app.loading(() => app.window.location.assign('/elsewhere'));
    await app.type('#/b');
    expect([app.text, app.navigator.canGoBack]).to.eql(['/b', true]);
    await app.back();
    expect([app.text, app.navigator.canGoBack]).to.eql(['/', false]);
  });

  test('is no longer pending after a guard has sent the browser away and the user came back', async () => {
    const app = await openRoot(pages('a'), { files: { '/elsewhere': COME_BACK } });
    app.$('[path=a]').guard = () => new Promise(() => app.window.location.assign('/elsewhere'));
    await app.settled();
    await app.loading(() => void app.go('/a'));
    expect([app.navigator.pending, app.root.matches(':state(pending)'), app.text]).to.eql([
      false,
      false,
      'Home',
    ]);
  });

  test('ends a waiting navigation when the page is thawed', async () => {
    const app = await openRoot(pages('a'));
    app.$('[path=a]').guard = () => new Promise(() => {});
    await app.settled();
    const going = app.go('/a');
    // Only WebKit's driver leaves the back-forward cache on, so the others get its event.
    app.window.dispatchEvent(new app.window.PageTransitionEvent('pageshow', { persisted: true }));
    expect([await going, app.navigator.pending]).to.eql(['superseded', false]);
  });
});

describe('history that other scripts share', () => {
  test('keeps the entry ahead after location.replace()', async () => {
    const app = await openHash();
    await app.go('/a');
    await app.go('/c');
    await app.back();
    app.window.location.replace('/#/b');
    await until(() => app.text === '/b');
    await app.forward();
    expect([app.text, app.address]).to.eql(['/c', '/#/c']);
  });

  for (const [name, state] of Object.entries({ wiped: () => null, kept: (history) => history.state })) {
    test(`returns to an address that the app tidied, with the state ${name}`, async () => {
      const app = await openRoot(ECHO, { at: '/done?code=1' });
      const { history } = app.window;
      history.replaceState(state(history), '', '/done');
      await app.go('/next');
      await app.navigator.pop();
      expect([app.address, `${app.navigator.query}`, app.navigator.canGoBack]).to.eql(['/done', '', false]);
    });
  }

  test('returns to a path that the app put in the place of its own', async () => {
    const app = await openRoot(ECHO, { at: '/doc/new' });
    app.window.history.replaceState(null, '', '/doc/7');
    expect(await app.go('/doc/7')).to.equal('same');
    await app.settled();
    expect(app.text).to.equal('/doc/7');
  });

  test('counts several outside pushes, with a copy of its state too', async () => {
    const app = await openRoot(ECHO);
    const { history } = app.window;
    await app.go('/a');
    history.pushState(history.state, '', '/a?photo=1');
    history.pushState(null, '', '/a?photo=2');
    await app.go('/b');
    await app.navigator.popToRoot();
    expect([app.text, app.address, app.navigator.canGoBack]).to.eql(['/', '/', false]);
  });

  for (const [when, raise] of Object.entries({
    inside: (run) => run(),
    after: (run) => queueMicrotask(run),
  })) {
    test(`ignores a popstate that a library raises ${when} each write`, async () => {
      const app = await openRoot(ECHO);
      const { history, PopStateEvent } = app.window;
      const push = history.pushState.bind(history);
      history.pushState = (...args) => {
        push(...args);
        raise(() => app.window.dispatchEvent(new PopStateEvent('popstate', { state: history.state })));
      };
      await app.go('/a');
      await app.go('/b');
      await app.navigator.pop();
      await app.back();
      expect([app.text, app.address, app.navigator.canGoBack]).to.eql(['/', '/', false]);
    });
  }

  test("follows another script's push that comes with a popstate", async () => {
    const app = await openRoot(ECHO);
    app.window.history.pushState(null, '', '/theirs');
    app.window.dispatchEvent(new app.window.PopStateEvent('popstate'));
    await app.settled();
    expect(app.stack).to.eql(['/', '/theirs']);
    await app.navigator.pop();
    expect(app.address).to.equal('/');
  });
});

describe('history that frames share', () => {
  const files = { '/frame': '' };

  test('pops at once past the entries of a frame', async () => {
    const app = await openRoot(`${ECHO}<iframe src="/frame"></iframe>`, { files });
    await app.go('/a');
    await navigateFrame(app.$('iframe'), '/frame?next');
    // Only the wait for a popstate that never comes takes a timer this long.
    const { setTimeout } = app.window;
    app.window.setTimeout = (run, ms) => (ms >= 1000 ? 0 : setTimeout(run, ms));
    await app.navigator.pop();
    expect([app.text, app.address, app.navigator.canGoBack]).to.eql(['/', '/', false]);
  });

  test('keeps the way back after such a pop', async () => {
    const app = await openRoot(`${ECHO}<iframe src="/frame"></iframe>`, { files });
    await app.go('/a');
    await app.go('/b');
    await navigateFrame(app.$('iframe'), '/frame?next');
    await app.navigator.pop();
    await app.navigator.goBack();
    expect([app.text, app.address, app.navigator.canGoBack]).to.eql(['/', '/', false]);
  });

  test('leaves the host page where it is', async () => {
    const app = await open('<iframe src="/inner"></iframe>', {
      head: '',
      files: { '/inner': `${FULL_SCRIPT}<nav-root>${ECHO}</nav-root>` },
    });
    const frame = app.$('iframe').contentWindow;
    const { navigator } = frame.document.querySelector('nav-root');
    await navigator.navigate('/a');
    app.window.history.pushState(null, '', '/host/next');
    await until(() => frame.history.length === 3);
    await navigator.pop();
    expect([app.address, frame.location.hash, navigator.canGoBack]).to.eql(['/host/next', '#/', false]);
  });

  test("goes back with a frame whose src is a template's", async () => {
    const app = await openRoot(
      '<nav-route path="clip/:id"><template><iframe src="/frame/[[params.id]]"></iframe></template></nav-route>',
      {
        at: '/clip/1',
        files: { '/frame/1': '', '/frame/2': '' },
      },
    );
    const showing = (path) => until(() => app.$('iframe').contentWindow.location.pathname === path);
    await showing('/frame/1');
    await app.go('/clip/2');
    await showing('/frame/2');
    await app.back();
    await showing('/frame/1');
    expect([app.address, app.window.history.length]).to.eql(['/clip/1', 2]);
  });
});

describe("an address that is not the app's doing", () => {
  test('stays as it is on first load in hash history, over a reload and after Back', async () => {
    const app = await openHash('', { at: '/?code=1#access_token=t' });
    await app.reload();
    expect([app.text, app.address]).to.eql(['/', '/?code=1#access_token=t']);
    await app.go('/a');
    await app.back();
    expect([app.stack, app.address]).to.eql([['/'], '/?code=1#access_token=t']);
  });

  for (const [name, body] of Object.entries({
    redirect: '<nav-redirect from="/" to="/a"></nav-redirect>',
    'first tab': TABS,
  })) {
    test(`keeps its query and fragment through a ${name}`, async () => {
      const app = await openRoot(body, { at: '/?code=1#access_token=t' });
      expect(app.address).to.equal('/a?code=1#access_token=t');
    });
  }

  test('is written under a <base> on another origin', async () => {
    const head = `${FULL_SCRIPT}<base href="${OTHER_ORIGIN}/assets/">`;
    const app = await openRoot(`<nav-link to="/b"></nav-link>${ECHO}`, { at: '/start', head });
    await app.go('/a');
    expect([app.stack, app.address, app.$('a').href]).to.eql([
      ['/start', '/a'],
      '/a',
      `${location.origin}/b`,
    ]);
  });

  test('is reported if the browser refuses it', async () => {
    const app = await openRoot(ECHO);
    const { history } = app.window;
    const push = history.pushState.bind(history);
    history.pushState = (state, _, url) => push(state, '', url && OTHER_ORIGIN);
    await app.go('/a');
    expect([app.text, app.takeErrors()]).to.eql(['/a', ['unsafe-target']]);
  });
});
