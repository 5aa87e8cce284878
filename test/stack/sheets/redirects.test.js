import { expect } from '@open-wc/testing';
import { test } from '../../support/app.js';
import { openStack, screen } from '../../support/stacks.js';

const ROUTES =
  screen('/') +
  screen('sign-in') +
  screen('compose', 'presentation="sheet" guard="checked"') +
  screen('plain', 'guard="checked"');

/** The guard redirects to what the test has put in storage, which outlives a reload. */
function setup({ defineGuard }) {
  defineGuard('checked', ({ to }) => {
    const { target = to.address } = sessionStorage;
    return target === to.address || target;
  });
}

const OPENERS = {
  'its route': [(app) => app.navigator.navigate('/compose'), 0],
  'present()': [(app) => app.navigator.present('/plain'), 1],
  'both present() and its route': [(app) => app.navigator.present('/compose'), 1],
};

const outcome = (app) => [app.stack, app.address, app.dialogs.length];

for (const [opener, [openSheet, dialogs]] of Object.entries(OPENERS)) {
  describe(`a sheet that ${opener} presents, and whose guard redirects,`, () => {
    const expected = [['/', '/sign-in'], '/sign-in', dialogs];
    const where = dialogs ? 'in the sheet' : 'as a page';

    async function opened(target) {
      const app = await openStack(ROUTES, { setup });
      if (target) app.window.sessionStorage.target = target;
      openSheet(app);
      await app.still();
      app.window.sessionStorage.target = '/sign-in';
      return app;
    }

    test(`shows the target ${where}`, async () => {
      expect(outcome(await opened('/sign-in'))).to.eql(expected);
    });

    test(`shows the target ${where} after a reload`, async () => {
      const app = await opened();
      await app.reload();
      expect(outcome(app)).to.eql(expected);
    });

    test(`shows the target ${where} after Back and Forward`, async () => {
      const app = await opened();
      await app.back();
      await app.forward();
      await app.still();
      expect(outcome(app)).to.eql(expected);
    });

    test(`shows the target ${where} when a saved stack is put back`, async () => {
      const app = await opened();
      const saved = JSON.parse(JSON.stringify(app.navigator.stack));
      await app.navigator.dismiss();
      await app.navigator.setStack(saved);
      await app.still();
      expect(outcome(app)).to.eql(expected);
    });

    test('keeps the target in the sheet that is open, as a replace does', async () => {
      const app = await opened();
      await app.navigator.refresh();
      await app.still();
      expect(outcome(app)).to.eql([['/', '/sign-in'], '/sign-in', 1]);
    });
  });
}

describe('a reloaded sheet', () => {
  test('stays one when its guard only changes the query', async () => {
    const app = await openStack(ROUTES, { setup });
    await app.go('/compose');
    app.window.sessionStorage.target = '/compose?draft=1';
    await app.reload();
    expect(outcome(app)).to.eql([['/', '/compose'], '/compose?draft=1', 1]);
  });
});
