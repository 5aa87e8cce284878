import { expect } from '@open-wc/testing';
import { deferred, open, openRoot, test, until } from '../../support/app.js';
import { pages } from '../../support/pages.js';

const ADMIN =
  '<nav-route id="admin" path="admin/*" guard="admin">Admin <nav-route id="users" path="users">Users</nav-route></nav-route>';

/** Opens the pages with a guard that is defined only once the test holds the window. */
async function guarded(guard, options, ...more) {
  const app = await openRoot(pages(ADMIN, 'a', 'login', ...more), { ...options, settle: false });
  app.library.defineGuard('admin', guard);
  if (options?.settle !== false) await app.settled();
  return app;
}

describe('a guard', () => {
  test('refuses with anything but true or a string, and nothing changes', async () => {
    let answer;
    const app = await guarded(() => answer());
    for (answer of [() => false, () => undefined, () => 1, async () => null]) {
      expect([await app.go('/admin'), app.address, app.text, app.window.history.length]).to.eql([
        'blocked',
        '/',
        'Home',
        1,
      ]);
    }
    for (answer of [() => JSON.parse('{'), () => Promise.reject(new Error('no'))]) {
      expect([await app.go('/admin'), app.takeErrors()]).to.eql(['blocked', ['hook-failed']]);
    }
  });

  test('redirects with a string', async () => {
    const app = await guarded(({ to }) => `/login?next=${to.path}`);
    await app.go('/admin/users');
    expect([app.address, app.stack]).to.eql(['/login?next=/admin/users', ['/', '/login']]);
  });

  test('runs outermost first, and before the loaders', async () => {
    const order = [];
    const hook =
      (name) =>
      async ({ route, to, from }) =>
        order.push(`${name} ${route.path} ${from.path}→${to.path}`) > 0;
    const app = await guarded(hook('outer'));
    app.$('#admin').loader = hook('loader');
    app.$('#users').guard = hook('inner');
    await app.go('/admin/users');
    expect(order).to.eql([
      'outer /admin /→/admin/users',
      'inner /admin/users /→/admin/users',
      'loader /admin /→/admin/users',
    ]);
  });

  test('runs on first load, where a refusal shows the fallback', async () => {
    const gate = deferred();
    const app = await guarded(({ from }) => from === null && gate.promise, {
      at: '/admin/users',
      settle: false,
    });
    await app.frame();
    expect([app.text, app.root.matches(':state(pending)')]).to.eql(['', true]);
    gate.resolve(false);
    await app.settled();
    expect([app.text, app.address]).to.eql(['Not found', '/admin/users']);
    expect(app.events.filter(({ target }) => target.id)).to.eql([]);
  });

  test("runs after a redirect and for the browser's buttons", async () => {
    let isOpen = false;
    const app = await guarded(() => isOpen, {}, '<nav-redirect from="old" to="/admin"></nav-redirect>');
    expect(await app.go('/old')).to.equal('blocked');
    isOpen = true;
    await app.go('/old');
    await app.go('/a');
    isOpen = false;
    await app.back();
    expect([app.text, app.address]).to.eql(['A', '/a']);
  });

  test('runs for an address that is typed', async () => {
    const app = await open(`<nav-root>${pages(ADMIN)}</nav-root>`, {
      setup: ({ defineGuard }) => defineGuard('admin', () => false),
    });
    await app.type('#/admin');
    expect([app.text, app.address, app.navigator.canGoBack]).to.eql(['Home', '/', false]);
  });

  test('runs again on refresh()', async () => {
    let answer = true;
    const app = await guarded(() => answer, { at: '/admin' });
    answer = '/login';
    await app.navigator.refresh();
    expect([app.address, app.window.history.length]).to.eql(['/login', 1]);
  });

  test('that is slow loses to a later navigation, and leaves no trace', async () => {
    const gate = deferred();
    let signal;
    const app = await guarded((context) => ((signal = context.signal), gate.promise));
    const slow = app.go('/admin');
    expect([app.navigator.pending, app.text, app.address]).to.eql([true, 'Home', '/']);
    await app.go('/a');
    expect([await slow, signal.aborted]).to.eql(['superseded', true]);
    gate.reject(new Error('aborted'));
    await app.frame();
    expect([app.text, app.stack, app.navigator.pending]).to.eql(['A', ['/', '/a'], false]);
  });

  test('that has refused is not asked again for being swapped, but is for another try', async () => {
    const app = await openRoot(pages('a'), { at: '/a' });
    let asked = 0;
    for (let render = 0; render < 3; render++) {
      app.$('[path=a]').guard = async () => ++asked > 1;
      await app.settled();
    }
    expect([asked, app.text]).to.eql([1, 'Not found']);
    expect([await app.go('/a'), app.text]).to.eql(['done', 'A']);
  });

  test('is asked again by a refresh() while its route is still loading', async () => {
    let isOpen = true;
    const app = await guarded(() => isOpen);
    const gate = deferred();
    app.$('#admin').loader = () => gate.promise;
    await app.settled();
    const going = app.go('/admin');
    isOpen = false;
    await app.navigator.refresh();
    gate.resolve();
    expect(await going).to.equal('blocked');
  });

  test('does not hold back unrelated routes on first load', async () => {
    const app = await openRoot(`${ADMIN}<nav-route>Footer</nav-route>`, { at: '/admin', settle: false });
    app.library.defineGuard('admin', () => deferred().promise);
    await until(() => app.text === 'Footer');
  });

  test('loses to the latest navigation, though its abort listener starts another', async () => {
    const gate = deferred();
    const app = await guarded(({ to, signal }) => {
      if (to.path === '/admin') signal.onabort = () => app.go('/admin/users');
      return gate.promise;
    });
    app.go('/admin');
    await app.go('/login');
    await app.go('/a');
    gate.resolve(true);
    await app.settled();
    await app.frame();
    expect(app.address).to.equal('/a');
  });

  test('may navigate by itself', async () => {
    const app = await guarded(() => void app.navigator.navigate('/login'));
    await app.go('/admin');
    await app.settled();
    expect(app.stack).to.eql(['/', '/login']);
  });

  test('inside a template runs before that is stamped, and the old view stays until it passes', async () => {
    const gate = deferred();
    const app = await guarded(
      ({ from }) => from.path === '/' && gate.promise,
      {},
      '<nav-route path="made/*"><template>Outer <nav-route guard="admin">Inner</nav-route></template></nav-route>',
    );
    const going = app.go('/made');
    await app.frame();
    expect([app.text, app.address]).to.eql(['Home', '/']);
    gate.resolve(true);
    await going;
    expect(app.text).to.equal('Outer Inner');
  });

  test('whose name is never defined fails, and a later definition still takes effect', async () => {
    const app = await openRoot(pages(ADMIN), { at: '/admin', settle: false });
    const { status, error } = await app.navigator.navigate('/admin/users');
    await app.settled();
    expect([status, app.text, app.takeErrors()]).to.eql(['failed', '', ['unknown-name', 'unknown-name']]);
    expect(error.message).to.include('defineGuard');
    app.library.defineGuard('admin', () => true);
    await app.settled();
    expect([app.text, app.address]).to.eql(['Admin', '/admin']);
  });
});

describe('a loader', () => {
  const POST = `
    <nav-route id="post" path="post/:id/*" loader="post">
      <template>[[data]] <nav-route path="more">More</nav-route></template>
      <p slot="pending">Loading</p><p slot="error">Failed</p>
    </nav-route>`;

  async function loading(loader, options) {
    const app = await openRoot(pages(POST), { ...options, settle: false });
    app.library.defineLoader('post', loader);
    return app;
  }

  test('gives the route its data, while the old view stays', async () => {
    const gate = deferred();
    const app = await loading(() => gate.promise);
    const going = app.go('/post/1');
    await app.frame();
    expect([app.text, app.address, app.root.matches(':state(pending)')]).to.eql(['Home', '/', true]);
    gate.resolve('Data');
    await going;
    expect([app.text, app.root.matches(':state(pending)')]).to.eql(['Data', false]);
  });

  test('has the pending slot shown when there is no old view', async () => {
    const gate = deferred();
    const app = await loading(() => gate.promise, { at: '/post/1' });
    await until(() => app.text === 'Loading');
    gate.resolve('Data');
    await app.settled();
    expect(app.text).to.equal('Data');
  });

  test('runs once a screen, and again for other parameters, another query or a refresh', async () => {
    let runs = 0;
    const app = await openRoot(pages(POST));
    app.$('#post').loader = async () => ++runs;
    const steps = [
      [() => app.go('/post/1'), '1'],
      [() => app.go('#part'), '1'],
      [() => app.go('/post/1/more'), '1 More'],
      [() => app.go('/post/2'), '2'],
      [() => app.go('?page=2'), '3'],
      [() => app.navigator.refresh(), '4'],
      [() => (app.$('#post').loader = async () => ++runs), '4'],
      [() => app.go('/').then(() => app.back()), '4'],
    ];
    for (const [step, text] of steps) {
      await step();
      await app.settled();
      expect(app.text, String(step)).to.equal(text);
    }
  });

  test('runs again when what * took changes, unless that is for nested routes', async () => {
    const app = await openRoot('<nav-route path="files/*"><template>[[data]]</template></nav-route>');
    app.$('nav-route').loader = ({ route }) => route.rest;
    await app.go('/files/a');
    await app.go('/files/b');
    expect(app.text).to.equal('b');
  });

  test('runs again for a refresh() that a navigation overtakes', async () => {
    let version = 1;
    const app = await loading(async () => version, { at: '/post/1' });
    await app.settled();
    version++;
    app.navigator.refresh();
    await app.go('/post/1/more');
    expect(app.text).to.equal('2 More');
  });

  test('may await a navigation that goes nowhere', async () => {
    const app = await loading(async () => app.go('?page=1', { replace: true }), { at: '/post/1?page=1' });
    await app.settled();
    expect(app.text).to.equal('same');
  });

  test('runs side by side with the others of its navigation', async () => {
    const app = await openRoot('<nav-route path="a/*"><nav-route path="b"></nav-route></nav-route>');
    const gates = [deferred(), deferred()];
    app
      .$$('nav-route')
      .forEach((route, index) => (route.loader = () => (gates[index].resolve(), gates[1 - index].promise)));
    expect(await app.go('/a/b')).to.equal('done');
  });

  test('that fails changes the address, shows the error slot, and is retried by refresh()', async () => {
    let answer = () => Promise.reject(new Error('Down'));
    const app = await loading(() => answer());
    const { status, error } = await app.navigator.navigate('/post/1');
    expect([status, error.cause.message, app.address, app.text, app.takeErrors()]).to.eql([
      'failed',
      'Down',
      '/post/1',
      'Failed',
      ['load-failed'],
    ]);
    answer = () => 'Up';
    await app.navigator.refresh();
    expect(app.text).to.equal('Up');
  });

  test('that fails shows the nearest error slot, else a plain message', async () => {
    const app = await openRoot(
      '<nav-route path="a/*">Layout <nav-route id="in" path="b">B</nav-route><p slot="error">Outer</p></nav-route>',
    );
    app.$('#in').loader = () => JSON.parse('{');
    await app.go('/a/b');
    expect(app.text).to.equal('Layout Outer');
    await app.go('/a');
    expect(app.text).to.equal('Layout');
    app.$('[slot=error]').remove();
    await app.go('/a/b');
    expect([app.text, app.takeErrors()]).to.eql([
      'Layout This page could not be loaded.',
      ['load-failed', 'load-failed'],
    ]);
  });
});
