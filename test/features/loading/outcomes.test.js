import { expect } from '@open-wc/testing';
import { openRoot, test } from '../../support/app.js';
import { loaded, logLoader } from '../../support/loaders.js';
import { pages } from '../../support/pages.js';
import { openStack, screen, SCREENS } from '../../support/stacks.js';

const WAYS = {
  returned: (outcome) => outcome,
  thrown(outcome) {
    throw outcome;
  },
  resolved: async (outcome) => outcome,
  rejected: (outcome) => Promise.reject(outcome),
};

for (const hook of ['guard', 'loader']) {
  for (const [way, give] of Object.entries(WAYS)) {
    describe(`${way} by a ${hook}`, () => {
      test('redirect() takes no entry, and keeps the page before', async () => {
        const app = await openRoot(pages('a', 'b'));
        app.$('[path=a]')[hook] = () => give(app.library.redirect('/b?from=a'));
        expect([await app.go('/a'), app.address, app.stack, app.window.history.length]).to.eql([
          'done',
          '/b?from=a',
          ['/', '/b'],
          2,
        ]);
      });

      test('notFound() takes the address and shows the fallback', async () => {
        const app = await openRoot(pages('a'));
        app.$('[path=a]')[hook] = () => give(app.library.notFound());
        expect([await app.go('/a'), app.address, app.text]).to.eql(['done', '/a', 'Not found']);
      });
    });
  }
}

describe("a loader's redirect", () => {
  test('works on first load', async () => {
    const app = await openRoot(pages(loaded('a'), 'b'), {
      at: '/a',
      setup: ({ defineLoader, redirect }) => defineLoader('data', async () => redirect('/b')),
    });
    expect([app.address, app.text, app.window.history.length]).to.eql(['/b', 'B', 1]);
  });

  test('does nothing once it is superseded', async () => {
    const app = await openRoot(pages(loaded('a'), 'b', 'c'));
    const calls = logLoader(app, 'data');
    const going = app.go('/a');
    await app.go('/b');
    calls[0].reject(app.library.redirect('/c'));
    await app.frame();
    expect([await going, app.address]).to.eql(['superseded', '/b']);
  });

  test('counts toward the limit, and may not leave the app', async () => {
    const app = await openRoot(pages(loaded(':n')));
    logLoader(app, 'data', async ({ route }) =>
      app.library.redirect(route.params.n === 'out' ? 'javascript:0' : `/${+route.params.n + 1}`),
    );
    expect([await app.go('/1'), await app.go('/out'), app.address, app.takeErrors()]).to.eql([
      'failed',
      'failed',
      '/',
      ['redirect-loop', 'unsafe-target'],
    ]);
  });

  test("comes before a nested route's notFound() that was quicker", async () => {
    const app = await openRoot(
      pages(
        '<nav-route path="a/*" loader="outer"><nav-route path="x" loader="inner"></nav-route></nav-route>',
        'b',
      ),
    );
    const outer = logLoader(app, 'outer');
    logLoader(app, 'inner', app.library.notFound);
    const going = app.go('/a/x');
    outer[0].resolve(app.library.redirect('/b'));
    expect([await going, app.address]).to.eql(['done', '/b']);
  });

  test("is never read from a server's data", async () => {
    const app = await openRoot(pages(loaded('a')));
    logLoader(app, 'data', () => JSON.parse(JSON.stringify(app.library.redirect('/b'))));
    expect([await app.go('/a'), app.address]).to.eql(['done', '/a']);
  });
});

const LAYOUTS = {
  'plain children': (inner) => inner,
  'a template': (inner) => `<template>${inner}</template>`,
};

for (const [name, wrap] of Object.entries(LAYOUTS)) {
  describe(`under a layout of ${name}`, () => {
    const layout = (routes, attributes = '') =>
      `<nav-route path="a/*">${wrap(`Layout <nav-switch ${attributes}>${routes}</nav-switch>`)}</nav-route>`;
    const missing = (app) =>
      logLoader(app, 'data', async ({ route }) => (route.params.id === '1' ? 'One' : app.library.notFound()));

    test('notFound() goes to the nearest fallback', async () => {
      const app = await openRoot(pages(layout(`${loaded(':id')}<nav-route>No such thing</nav-route>`)));
      const calls = missing(app);
      await app.go('/a/2');
      expect([app.text, calls.length]).to.eql(['Layout No such thing', 1]);
    });

    test('notFound() passes the layout over if that has none, until the next visit', async () => {
      const app = await openRoot(pages(layout(loaded(':id'))));
      const calls = missing(app);
      await app.go('/a/1');
      await app.go('/a/2');
      app.$('[path="/"]').keepAlive = true;
      await app.settled();
      expect([app.text, calls.length]).to.eql(['Not found', 2]);
      await app.back();
      expect(app.text).to.equal('Layout One');
      logLoader(app, 'data', () => 'Two');
      await app.forward();
      expect(app.text).to.equal('Layout Two');
    });

    test('a required switch sends an unknown path to a later sibling, or to the fallback', async () => {
      const app = await openRoot(pages(layout('<nav-route path="x">X</nav-route>', 'required'), 'a/y'), {
        at: '/a/y',
      });
      const seen = [app.text];
      for (const path of ['/a/x', '/a/z', '/a/y']) seen.push((await app.go(path), app.text));
      expect(seen).to.eql(['A/Y', 'Layout X', 'Not found', 'A/Y']);
    });
  });
}

describe('a required switch', () => {
  test("keeps its layout's guard from running, and takes a route that comes later", async () => {
    const app = await openRoot(
      pages(
        '<nav-route path="a/*"><nav-switch required><nav-route path="x">X</nav-route></nav-switch></nav-route>',
      ),
    );
    let asked = 0;
    app.$('[path="a/*"]').guard = () => ++asked > 0;
    await app.go('/a/y');
    expect([app.text, asked]).to.eql(['Not found', 0]);
    app.$('[required]').insertAdjacentHTML('beforeend', '<nav-route path="y">Y</nav-route>');
    await app.settled();
    expect(app.text).to.equal('Y');
  });

  test('works inside what a view makes', async () => {
    const app = await openRoot(pages('<nav-route path="a/*"></nav-route>'));
    app.$('[path="a/*"]').view = () =>
      app.library.html`<nav-switch required><nav-route path="x">X</nav-route></nav-switch>`;
    expect([(await app.go('/a/y'), app.text), (await app.go('/a/x'), app.text)]).to.eql(['Not found', 'X']);
  });
});

describe('in a stack', () => {
  test('a screen that was not found stays so under a sheet', async () => {
    const app = await openStack(
      `${screen('/')}${screen('s', 'presentation="sheet"')}${loaded(':id')}<nav-route>Not found</nav-route>`,
    );
    logLoader(app, 'data', app.library.notFound);
    await app.go('/1');
    await app.go('/s');
    await app.still();
    expect(app.text).to.equal('/s Not found');
  });
});

describe('an error view', () => {
  const ERROR =
    '<template slot="error">[[error.status]] [[error.cause.statusText]] at [[params.id]]</template>';
  const PLACES = {
    route: pages(loaded(':id', '', ERROR)),
    switch: `<nav-switch>${ERROR}<nav-route path="/"></nav-route>${loaded(':id')}</nav-switch>`,
    root: ERROR + pages(loaded(':id')),
    stack: `<nav-stack transition="none">${ERROR}<nav-route path="/"></nav-route>${loaded(':id')}</nav-stack>`,
  };
  for (const [name, body] of Object.entries(PLACES)) {
    test(`of a ${name} is filled with the error, as text, and goes with it`, async () => {
      const app = await openRoot(body);
      const cause = new Response('', { status: 503, statusText: '<b>Busy' });
      logLoader(app, 'data', (_, count) => (count > 1 ? 'Fine' : Promise.reject(cause)));
      await app.go('/7');
      const { error } = app.navigator.routes[0];
      expect([app.text, error.cause === cause, app.takeErrors()]).to.eql([
        '503 <b>Busy at 7',
        true,
        ['load-failed'],
      ]);
      await app.navigator.refresh();
      expect([app.text, app.navigator.routes[0].error]).to.eql(['Fine', undefined]);
    });
  }
});

describe('a screen that was shown as not found', () => {
  test('stays under a sheet when it is refreshed', async () => {
    const app = await openStack(`<nav-route path="gone" loader="gone"></nav-route>${SCREENS}`, {
      setup: ({ defineLoader, notFound }) => defineLoader('gone', async () => notFound()),
    });
    for (const to of ['/gone', '/sheet']) await app.go(to);
    await app.navigator.refresh();
    await app.still();
    expect([app.stack, app.text.includes('Not found')]).to.eql([['/', '/gone', '/sheet'], true]);
  });
});
