import { expect } from '@open-wc/testing';
import { open, openRoot, test, until } from '../support/app.js';
import { ECHO } from '../support/pages.js';

const reach = ({ navigator }) => [navigator.canGoBack, navigator.canGoForward];

for (const mode of ['browser', 'hash']) {
  describe(`${mode} history`, () => {
    const href = (path) => (mode === 'hash' ? `/#${path}` : path);

    async function visiting(...paths) {
      const app = await open(`<nav-root history="${mode}">${ECHO}</nav-root>`, { at: href('/start') });
      for (const path of paths) await app.go(path);
      return app;
    }

    test("knows its reach after the browser's buttons and a reload", async () => {
      const app = await visiting('/a', '/b');
      await app.back();
      expect([app.text, app.navigator.lastAction.action, reach(app)]).to.eql(['/a', 'back', [true, true]]);
      await app.reload();
      expect([app.text, reach(app)]).to.eql(['/a', [true, true]]);
      await app.navigator.goForward();
      expect([app.text, app.address, reach(app)]).to.eql(['/b', href('/b'), [true, false]]);
      await app.navigator.goBack(99);
      expect([app.text, app.address, reach(app)]).to.eql(['/start', href('/start'), [false, true]]);
    });

    for (const when of ['before', 'after']) {
      test(`adds up quick calls ${when} a reload`, async () => {
        const app = await visiting('/a', '/b', '/c');
        if (when === 'after') await app.reload();
        app.navigator.goBack();
        await app.navigator.goBack();
        expect([app.text, app.address]).to.eql(['/a', href('/a')]);
      });
    }

    test('takes a push right after going back', async () => {
      const app = await visiting('/a', '/b');
      app.navigator.goBack();
      await app.go('/c');
      expect([app.address, app.window.history.length]).to.eql([href('/c'), 3]);
      await app.back();
      expect(app.text).to.equal('/a');
    });

    test('keeps state over a reload, and props only in memory', async () => {
      const app = await visiting();
      await app.go('/a?q=`', { state: { day: new Date(5) }, props: 'kept' });
      await app.go('/b');
      await app.back();
      expect(app.$('nav-route').info.props).to.equal('kept');
      await app.reload();
      expect([+app.navigator.state.day, app.$('nav-route').info.props]).to.eql([5, undefined]);
    });

    test('turns a jump that is out of reach into a replace', async () => {
      const app = await visiting(...Array.from({ length: 60 }, (_, index) => `/${index + 1}`));
      await app.navigator.goBack(58);
      expect([app.text, app.address, app.stack]).to.eql(['/2', href('/2'), ['/start', '/1', '/2']]);
      await app.back();
      expect(app.text).to.equal('/59');
    });
  });
}

describe('the address', () => {
  const PARAM = '<nav-route path=":kind?/:value"><template>[[params.value]]</template></nav-route>';

  test('may hold a malformed escape', async () => {
    expect((await openRoot(PARAM, { at: '/guide%' })).text).to.equal('guide%');
  });

  test('is decoded once, coming back too', async () => {
    const app = await openRoot(PARAM);
    await app.go('/find/50%25');
    expect(app.text).to.equal('50%');
    await app.go('/other');
    await app.back();
    expect(app.text).to.equal('50%');
  });

  test('is a folder despite its trailing slash', async () => {
    const app = await openRoot(ECHO, { at: '/posts/1/' });
    await app.go('..');
    expect(app.address).to.equal('/posts');
  });

  test('never gets another host', async () => {
    const app = await openRoot(ECHO);
    await app.go('/\\host.example');
    expect([app.window.location.origin, app.address]).to.eql([location.origin, '/host.example']);
  });

  test('catches up after 300 replacements, as from a slider', async () => {
    const app = await openRoot('<nav-route><template>[[query.n]]</template></nav-route>');
    for (let n = 1; n <= 300; n++) await app.go(`?n=${n}`, { replace: true });
    expect(app.text).to.equal('300');
    expect(app.address, 'the rate limit is on').to.not.equal('/?n=300');
    await app.go('/pushed?n=1');
    await until(() => app.address === '/pushed?n=1');
    await app.back();
    expect([app.text, app.address]).to.eql(['300', '/?n=300']);
  });

  test('is replaced when a traversal brings no popstate', async () => {
    const app = await openRoot(`${ECHO}<iframe src="/frame"></iframe>`, { files: { '/frame': '' } });
    await app.go('/a');
    // The frame's entry takes the step that was meant for the page.
    app.$('iframe').contentWindow.history.pushState(null, '', '/frame?next');
    await app.navigator.goBack();
    expect([app.text, app.address]).to.eql(['/', '/']);
  });
});

describe('history.state', () => {
  test('keeps the keys of another library, and no global is patched', async () => {
    const app = await openRoot(ECHO, { setup: () => history.replaceState({ theirs: 1 }, '') });
    await app.go('/a', { replace: true });
    expect(Object.keys(app.window.history.state)).to.eql(['theirs', 'nav-elements']);
    expect(String(app.window.history.pushState)).to.include('[native code]');
  });

  test('counts an entry that another library pushed', async () => {
    const app = await openRoot(ECHO);
    await app.go('/a');
    app.window.history.pushState({ theirs: 1 }, '');
    await app.go('/b');
    await app.back();
    expect([app.text, app.window.history.state.theirs]).to.eql(['/a', 1]);
    await app.navigator.goBack(99);
    expect([app.text, app.address]).to.eql(['/', '/']);
  });

  test('is marked again after another script has wiped it', async () => {
    const app = await openRoot(ECHO);
    await app.go('/b?campaign=1');
    app.window.history.replaceState(null, '', '/b');
    await app.go('/a');
    await app.back();
    expect([app.address, app.navigator.lastAction.action, reach(app)]).to.eql(['/b', 'back', [true, true]]);
    await app.navigator.goBack();
    expect(app.address).to.equal('/');
  });

  test('is marked again after another script has wiped it during the push', async () => {
    const app = await openRoot(ECHO);
    const { history } = app.window;
    const push = history.pushState;
    history.pushState = (...args) => {
      push.apply(history, args);
      if (app.window.location.search) history.replaceState(null, '', '/a');
    };
    await app.go('/a?campaign=1');
    await app.go('/b');
    await app.back();
    expect([app.stack, app.navigator.lastAction.action]).to.eql([['/', '/a'], 'back']);
  });

  test('gives way to an address that another library changed', async () => {
    const app = await openRoot(ECHO);
    await app.go('/a');
    app.window.history.replaceState(app.window.history.state, '', '/theirs');
    await app.back();
    await app.forward();
    expect([app.text, app.address]).to.eql(['/theirs', '/theirs']);
  });
});
