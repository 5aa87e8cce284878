import { expect } from '@open-wc/testing';
import { openRoot, test } from '../../support/app.js';
import { pages } from '../../support/pages.js';
import { openStack, screen, SCREENS, shown } from '../../support/stacks.js';

async function presenting(to, options, routes = SCREENS) {
  const app = await openStack(routes, { size: [500, 700] });
  app.visible('input').focus();
  app.result = app.navigator.present(to, options);
  await app.still();
  return app;
}

const WAYS_TO_CLOSE = {
  Escape: (app) => app.press('Escape', 'Escape'),
  'the backdrop': (app) => app.click([250, 10]),
  'dragging down': (app) => app.click('[part=handle]', { to: [250, 400] }),
};

describe('a sheet', () => {
  test('opens in a modal dialog over the live screen, with an address and the focus', async () => {
    const app = await presenting('/item/1');
    const [dialog] = app.dialogs;
    expect([dialog.matches(':modal[part~=sheet]'), dialog.ariaLabel, app.address, shown(app)]).to.eql([
      true,
      'Title of /item/1',
      '/item/1',
      ['/', '/item/1'],
    ]);
    expect([dialog.contains(app.focused), app.$('nav-route').active]).to.eql([true, true]);
    await app.navigator.dismiss('answer');
    expect([await app.result, app.dialogs, app.focused === app.$('input')]).to.eql(['answer', [], true]);
  });

  for (const [way, close] of Object.entries({ Back: (app) => app.back(), ...WAYS_TO_CLOSE })) {
    test(`closes by ${way}, and the page under it is unchanged`, async () => {
      const app = await presenting('/sheet');
      const input = app.$('input');
      await close(app);
      await app.still();
      expect([await app.result, app.address, app.$$('dialog'), app.visible('input')]).to.eql([
        undefined,
        '/',
        [],
        input,
      ]);
    });
  }

  test('stays when it is persistent, or dragged only a little', async () => {
    const app = await presenting(['/kept', '/item/1'], {}, screen('kept', 'persistent') + SCREENS);
    for (const close of Object.values(WAYS_TO_CLOSE)) await close(app);
    await app.frame();
    expect([app.address, app.dialogs.length]).to.eql(['/item/1', 1]);
    app.$('[persistent]').persistent = false;
    await app.click('[part=handle]', { to: [250, 100] });
    expect([app.address, app.dialogs[0].style.translate]).to.eql(['/item/1', '']);
  });

  test('stays when beforeLeave refuses', async () => {
    const app = await presenting('/sheet');
    const remove = app.library.getNavigator(app.visible('input')).beforeLeave(() => false);
    await WAYS_TO_CLOSE.Escape(app);
    await app.back();
    await app.frame();
    expect([app.address, app.dialogs.length]).to.eql(['/sheet', 1]);
    remove();
  });

  test('keeps pushes inside, and stacks with other sheets', async () => {
    const app = await presenting('/sheet');
    await app.go('/item/1');
    await app.still();
    expect([shown(app), app.dialogs.length]).to.eql([['/', '/item/1'], 1]);
    app.navigator.present('/item/2', { presentation: 'dialog' });
    await app.still();
    expect([shown(app), app.dialogs.map(({ part }) => part[1])]).to.eql([
      ['/', '/item/1', '/item/2'],
      ['sheet', 'dialog'],
    ]);
    await app.press('Escape');
    await app.still();
    await app.navigator.pop();
    await app.still();
    expect([shown(app), app.dialogs.length]).to.eql([['/', '/sheet'], 1]);
    await app.navigator.dismissAll();
    await app.still();
    expect([app.text, app.$$('dialog')]).to.eql(['/', []]);
  });

  test("takes the call's presentation before the route's", async () => {
    const routes = screen('full', 'presentation="cover"') + SCREENS;
    for (const [presentation, expected] of [
      [undefined, ['cover']],
      ['dialog', ['dialog']],
      ['push', []],
    ]) {
      const app = await presenting('/full', { presentation }, routes);
      expect(app.dialogs.map(({ part }) => part[1])).to.eql(expected);
      await app.navigator.dismiss(1);
      expect(await app.result).to.equal(1);
    }
  });

  test('opened directly, builds the screen under it', async () => {
    const app = await openStack(SCREENS, { at: '/sheet' });
    expect([shown(app), app.dialogs.length]).to.eql([['/', '/sheet'], 1]);
    await app.navigator.dismiss();
    expect([app.address, app.dialogs]).to.eql(['/', []]);
  });

  test('opened directly at a page inside it, holds both', async () => {
    const layout = `<nav-route path="new/*" presentation="sheet"><nav-stack>${screen('')}${screen('pick')}</nav-stack></nav-route>`;
    const app = await openStack(layout + SCREENS, { at: '/new/pick' });
    expect([app.stack, app.dialogs.length]).to.eql([['/', '/new', '/new/pick'], 1]);
    await app.navigator.pop();
    await app.still();
    expect([shown(app), app.dialogs.length]).to.eql([['/', '/new'], 1]);
  });

  test('with nothing under it, shows as a page', async () => {
    const app = await presenting('/sheet');
    await app.navigator.clear();
    expect([app.text, app.dialogs]).to.eql(['/sheet', []]);
  });

  test('lets a popover take Escape, unless that ignores the key', async () => {
    const app = await presenting(
      '/pop',
      {},
      screen('pop', '', '<b popover="manual">Toast</b><b popover>Menu</b>') + SCREENS,
    );
    for (const popover of app.$$('[popover]')) popover.showPopover();
    await app.press('Escape');
    expect(app.address).to.equal('/pop');
    await app.press('Escape');
    await app.settled();
    expect(app.address).to.equal('/');
  });

  test('reopens after Forward and after a reload', async () => {
    const app = await presenting('/item/1', { presentation: 'cover' });
    await app.back();
    await app.forward();
    expect(app.dialogs).to.have.length(1);
    await app.reload();
    expect([shown(app), app.dialogs[0].part[1]]).to.eql([['/', '/item/1'], 'cover']);
  });

  for (const selector of ['nav-root', 'nav-stack', '[path=sheet]']) {
    test(`leaves no dialog or inert page when its ${selector} is unmounted`, async () => {
      const app = await presenting('/sheet', {}, screen('/') + screen('sheet'));
      const { navigator } = app;
      app.document.body.insertAdjacentHTML('afterbegin', '<button>Page</button>');
      app.$(selector).remove();
      await navigator.settled;
      app.takeWarnings();
      await app.click('button');
      app.$('button').focus();
      expect([app.dialogs, app.focused.localName]).to.eql([[], 'button']);
      if (selector === 'nav-root') expect(await app.result).to.equal(undefined);
    });
  }

  test('stays modal when its stack is moved', async () => {
    const app = await presenting('/sheet');
    app.root.append(app.$('nav-stack'));
    await app.settled();
    expect(app.dialogs[0].matches(':modal')).to.equal(true);
  });

  test('without a stack, is a push with a warning', async () => {
    const app = await openRoot(pages('a'));
    const result = app.navigator.present('/a');
    await app.settled();
    expect([app.text, app.takeWarnings().length]).to.eql(['A', 1]);
    await app.navigator.dismiss(1);
    expect(await result).to.equal(1);
  });
});

describe('showAlert', () => {
  const buttons = [
    { label: 'Keep', value: 'keep', role: 'cancel' },
    { label: 'Delete', value: 'delete', role: 'destructive' },
  ];

  test("resolves with the chosen value, and with the cancel button's on Escape", async () => {
    const app = await presenting('/sheet');
    const ask = () =>
      app.library.showAlert(app.visible('input'), { title: '<b>Sure?</b>', message: '[[path]]', buttons });
    const first = ask();
    expect([app.text.includes('<b>Sure?</b> [[path]]'), app.focused.textContent]).to.eql([true, 'Keep']);
    await app.click('[part~=destructive]');
    const second = ask();
    await app.press('Escape');
    expect([await first, await second, app.address, app.$('nav-alert')]).to.eql([
      'delete',
      'keep',
      '/sheet',
      null,
    ]);
  });

  test('has an OK button by default, and goes when the app moves on', async () => {
    const app = await openStack();
    const answer = app.library.showAlert(app.root, { title: 'Note' });
    await app.go('?q=1');
    expect(app.visible('button').textContent).to.equal('OK');
    await app.go('/item');
    expect([await answer, app.dialogs]).to.eql([undefined, []]);
  });
});
