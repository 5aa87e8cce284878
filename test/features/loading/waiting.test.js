import { expect } from '@open-wc/testing';
import { openRoot, test, until } from '../../support/app.js';
import { loaded, logLoader } from '../../support/loaders.js';
import { pages } from '../../support/pages.js';
import { openStack, screen } from '../../support/stacks.js';

const PENDING = '<template slot="pending">Loading [[params.id]]</template>';

describe('a waiting navigation', () => {
  test('shows where it is heading, and on the link that started it', async () => {
    const app = await openRoot(
      `<nav-link to="/1">1</nav-link><nav-link to="/2?x#y">2</nav-link>${pages(loaded(':id'))}`,
    );
    const calls = logLoader(app, 'data');
    await app.settled();
    const headings = [];
    app.navigator.subscribe(({ pendingTo }) => headings.push(pendingTo?.address ?? null));
    const pending = () => app.$$('nav-link:state(pending)').map(({ textContent }) => textContent);
    for (const index of [0, 1, 1]) await app.click(app.$$('nav-link')[index], { settle: false });
    expect(pending()).to.eql(['2']);
    calls.at(-1).resolve();
    await until(() => !pending().length);
    expect([...new Set(headings), app.navigator.pendingTo]).to.eql([null, '/1', '/2?x#y', null]);
  });
});

describe('pending-after', () => {
  async function openSlow(body = pages(loaded(':id', '', PENDING), 'b/c'), open = openRoot) {
    const app = await open(body, { attributes: 'pending-after="10"' });
    const calls = logLoader(app, 'data');
    await app.settled();
    const going = app.go('/1');
    return { app, calls, going };
  }

  test('commits, shows the slot, and then the data of the same call', async () => {
    const { app, calls, going } = await openSlow();
    expect([app.text, app.address]).to.eql(['Home', '/']);
    await until(() => app.text === 'Loading 1');
    expect([app.address, app.navigator.pending]).to.eql(['/1', true]);
    calls[0].resolve('One');
    expect([await going, app.text, calls.length, app.focused.localName]).to.eql(['done', 'One', 1, 'h1']);
    expect(app.events.filter(({ type }) => type === 'nav-change')).to.have.length(2);
  });

  test('never shows the last record while the next one loads', async () => {
    const { app, calls, going } = await openSlow();
    calls[0].resolve('One');
    await going;
    app.go('/2');
    await until(() => app.text === 'Loading 2');
    await app.back();
    expect([app.text, calls[1].signal.aborted]).to.eql(['One', true]);
  });

  test('lets a late redirect replace its entry, and a late failure be its result', async () => {
    const { app, calls, going } = await openSlow();
    await until(() => app.address === '/1');
    calls[0].resolve(app.library.redirect('/b/c'));
    expect([await going, app.stack, app.window.history.length]).to.eql(['done', ['/', '/b/c'], 2]);
    const failing = app.go('/2');
    await until(() => app.address === '/2');
    calls[1].reject(new Error());
    expect([await failing, app.takeErrors()]).to.eql(['failed', ['load-failed']]);
  });

  for (const [to, stack, dialogs] of [
    ['/b/c', ['/', '/b/c'], 0],
    ['/', ['/'], 0],
    ['/b/sheet', ['/', '/b/sheet'], 1],
  ]) {
    for (const isLate of [false, true]) {
      test(`has a sheet's ${isLate ? 'late' : 'early'} redirect to ${to} leave the stack as ${stack}`, async () => {
        const routes =
          screen('/') +
          screen('b/c') +
          screen('b/sheet', 'presentation="sheet"') +
          loaded(':id', `presentation="sheet" pending-after="${isLate ? 0 : 60_000}"`, PENDING);
        const { app, calls, going } = await openSlow(routes, openStack);
        await until(() => (isLate ? app.dialogs.length : calls.length));
        calls[0].resolve(app.library.redirect(to));
        await going;
        await app.still();
        expect([app.stack, app.address, app.dialogs.length]).to.eql([stack, to, dialogs]);
      });
    }
  }

  test('has a stack push the slot', async () => {
    const { app } = await openSlow(screen('/') + loaded(':id', '', PENDING), openStack);
    await until(() => app.text === 'Loading 1');
    expect(app.stack).to.eql(['/', '/1']);
  });

  test('reaches a route in a template', async () => {
    const { app, calls, going } = await openSlow(
      `<nav-switch><nav-route path="/"></nav-route><nav-route><template>Layout ${loaded(':id', '', PENDING)}</template></nav-route></nav-switch>`,
    );
    await until(() => app.text === 'Layout Loading 1');
    calls[0].resolve('One');
    expect([await going, app.text, calls.length]).to.eql(['done', 'Layout One', 1]);
  });

  for (const [name, route] of Object.entries({
    'without a slot': loaded(':id'),
    'while a guard waits': loaded(':id', 'guard="late"', PENDING),
  })) {
    test(`keeps the old view ${name}`, async () => {
      const { app } = await openSlow(pages(route));
      await new Promise((resolve) => app.window.setTimeout(resolve, 50));
      expect([app.text, app.address]).to.eql(['Home', '/']);
    });
  }
});
