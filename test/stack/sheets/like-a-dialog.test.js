// Each case runs in a native modal dialog first, as its control.
import { expect } from '@open-wc/testing';
import { deferred, openRoot, test, until } from '../../support/app.js';
import { notIn } from '../../support/engines.js';
import { openStack, QUICK, screen, SCREENS, shown, TABS } from '../../support/stacks.js';

const LONG_PAGE = '<div style="height: 3000px"></div>';

/** Gives what `act` makes of `content` in a native dialog and in a sheet. */
async function compare(content, act) {
  const outcome = async (app, isOpen, result) => {
    const extra = await act(app);
    await app.frame();
    await new Promise((resolve) => setTimeout(resolve, 50));
    await app.still();
    return { isOpen: isOpen(), result: isOpen() ? undefined : await result(), extra };
  };
  const size = [500, 700];
  content = `<div style="padding: 30px">${content}</div>`;
  const control = await openRoot(
    `<button id="open" onclick="own.showModal()">Open</button><dialog id="own">${content}</dialog>${LONG_PAGE}`,
    { size },
  );
  await control.click('#open');
  const dialog = control.$('#own');
  const expected = await outcome(
    control,
    () => dialog.open,
    () => dialog.returnValue,
  );

  const app = await openRoot(
    `<style>body { --nav-transition-duration: 1ms }</style><nav-stack><nav-route path="/"><button id="open">Open</button>${LONG_PAGE}</nav-route><nav-route path="a">${content}</nav-route></nav-stack>`,
    { size },
  );
  let answer;
  app.$('#open').onclick = () => (answer = app.navigator.present('/a'));
  await app.click('#open');
  const actual = await outcome(
    app,
    () => app.address === '/a',
    async () => (await answer) ?? '',
  );
  expect(actual).to.eql(expected);
  expect(app.$$('[part~=modal]').some(({ open }) => open)).to.equal(actual.isOpen);
  return actual;
}

describe('a sheet does what a dialog does', () => {
  const escapeIn = async (app) => {
    app.$('input').focus();
    await app.press('Escape');
    return app.$('input').value;
  };

  test('with Escape in a filled search field', () => compare('<input type="search" value="text">', escapeIn));

  notIn('WebKit', 'its own dialog stays open')('with Escape in an empty search field', () =>
    compare('<input type="search">', escapeIn),
  );

  for (const field of [
    '<input onkeydown="event.stopPropagation()">',
    '<input onkeydown="event.stopImmediatePropagation()">',
  ]) {
    test(`with Escape in ${field}`, async () =>
      expect((await compare(field, escapeIn)).isOpen).to.equal(false));
  }

  test('with Escape in a field that prevents it', async () => {
    expect((await compare('<input onkeydown="event.preventDefault()">', escapeIn)).isOpen).to.equal(true);
  });

  test('with Escape over another dialog whose focused button has gone', async () => {
    const { isOpen, extra } = await compare(
      '<button id="ask" onclick="inner.showModal()">Ask</button><dialog id="inner"><button id="gone">OK</button></dialog>',
      async (app) => {
        await app.click('#ask');
        app.$('#gone').remove();
        await app.press('Escape');
        return app.$('#inner').open;
      },
    );
    expect([isOpen, extra]).to.eql([true, false]);
  });

  notIn('WebKit', 'it has no CloseWatcher')("with Escape and the app's own CloseWatcher", async () => {
    const content = `<button id="menu" onclick="this.value = 'open'; new CloseWatcher().onclose = () => (this.value = 'closed')">Menu</button>`;
    for (const [keys, isOpen] of [
      [['Escape'], true],
      [['Escape', 'Escape'], false],
    ]) {
      const outcome = await compare(content, async (app) => {
        const menu = app.$('#menu');
        await app.click(menu);
        await app.press(...keys);
        return menu.value;
      });
      expect([outcome.isOpen, outcome.extra]).to.eql([isOpen, 'closed']);
    }
  });

  const FORMS = {
    '<form method="dialog"><button id="go" value="yes">Yes</button></form>': 'yes',
    '<form method="DIALOG"><input name="method"><button id="go">OK</button></form>': '',
    '<form><button id="go" formmethod="dialog" value="no">No</button></form>': 'no',
    '<form method="dialog"><input required><button id="go" value="yes">Yes</button></form>': undefined,
    '<form method="dialog" onsubmit="return false"><button id="go" value="yes">Yes</button></form>':
      undefined,
  };
  for (const [form, result] of Object.entries(FORMS)) {
    test(`with ${form}`, async () =>
      expect((await compare(form, (app) => app.click('#go'))).result).to.equal(result));
  }
});

describe('the page behind a sheet', () => {
  notIn('WebKit', 'its driver hangs on a wheel that scrolls nothing')(
    'stays still under the wheel and the keys, while the sheet scrolls',
    async () => {
      const app = await openRoot(
        `<style>body { --nav-transition-duration: 1ms }</style><nav-stack><nav-route path="/">${LONG_PAGE}</nav-route><nav-route path="a" presentation="sheet"><h1>Short</h1></nav-route></nav-stack>`,
        { size: [500, 700] },
      );
      await app.go('/a');
      await app.still();
      await app.wheel([250, 10], 200);
      await app.wheel([250, 300], 200);
      await app.press('PageDown');
      app.$('h1').style.height = '3000px';
      await app.frame();
      await until(async () => (await app.wheel([250, 320], 200), app.$('dialog [part~=view]').scrollTop));
      expect(app.window.scrollY).to.equal(0);
    },
  );
});

describe('a presented screen', () => {
  test("over a dialog of the app's own closes alone, though no click opened either", async () => {
    const app = await openRoot(`${QUICK}<dialog id="own"><nav-stack>${SCREENS}</nav-stack></dialog>`);
    app.$('#own').showModal();
    await app.go('/sheet');
    await app.still();
    await app.press('Escape');
    await until(() => app.address === '/');
    expect(app.$('#own').open).to.equal(true);
  });

  test('that is persistent never closes for a moment, however often Escape is pressed', async () => {
    const app = await openStack(screen('stay', 'presentation="sheet" persistent') + SCREENS);
    await app.go('/stay');
    await app.still();
    let closings = 0;
    app.dialogs[0].addEventListener('close', () => closings++);
    app.visible('[path=stay] input').focus();
    await app.press('Escape', 'Escape', 'Escape');
    await app.frame();
    expect([closings, app.address, app.focused.localName]).to.eql([0, '/stay', 'input']);
  });

  test('that failed to load can be closed', async () => {
    const app = await openStack(screen('full', 'presentation="cover"', '<nav-bar></nav-bar>') + SCREENS);
    app.$('[path=full]').loader = () => JSON.parse('{');
    await app.go('/full');
    await app.still();
    await app.click('[part=close]');
    expect([app.address, app.dialogs, app.takeErrors()]).to.eql(['/', [], ['load-failed']]);
  });

  test('that failed to load has one bar, if its error template brings that', async () => {
    const app = await openStack(
      `<nav-route path="full" presentation="cover"><template slot="error"><nav-bar></nav-bar></template></nav-route>${SCREENS}`,
    );
    app.$('[path=full]').loader = () => JSON.parse('{');
    await app.go('/full');
    await app.still();
    expect([app.$$('nav-bar').length, app.takeErrors()]).to.eql([1, ['load-failed']]);
  });

  test('answers both of two calls that were made while it loaded', async () => {
    const app = await openStack();
    const gate = deferred();
    app.$('[path=sheet]').loader = () => gate.promise;
    await app.settled();
    const answers = [app.navigator.present('/sheet'), app.navigator.present('/sheet')];
    await app.frame();
    gate.resolve();
    await app.settled();
    await app.navigator.dismiss('red');
    expect([await Promise.all(answers), app.stack]).to.eql([['red', 'red'], ['/']]);
  });

  test("at another tab's path opens over the chosen tab, and leaves both as they were", async () => {
    const app = await openRoot(QUICK + TABS, { at: '/b' });
    const tabs = app.$('nav-tabs');
    await app.write(app.visible('input'), 'kept');
    await tabs.select('a');
    const answer = app.navigator.present('/b/1');
    await app.still();
    await app.go('/b/2');
    await app.still();
    expect([tabs.selected, shown(app), app.dialogs.length]).to.eql(['a', ['/a', '/b/2'], 1]);
    await app.navigator.dismiss('done');
    await app.still();
    expect([await answer, shown(app), app.dialogs]).to.eql(['done', ['/a'], []]);
    await tabs.select('b');
    expect([app.stack, app.visible('input').value, app.dialogs]).to.eql([['/b'], 'kept', []]);
  });

  test("at another tab's path reopens after a reload", async () => {
    const app = await openRoot(QUICK + TABS, { at: '/a' });
    app.navigator.present('/b/1');
    await app.still();
    await app.reload();
    expect([app.$('nav-tabs').selected, shown(app), app.dialogs.length]).to.eql(['a', ['/a', '/b/1'], 1]);
  });
});
