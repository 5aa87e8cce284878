import { expect } from '@open-wc/testing';
import { test } from '../../support/app.js';
import { atRest } from '../../support/finger.js';
import { openSheet } from '../../support/sheets.js';

describe("a sheet's heights", () => {
  test('begin with the first, and the handle goes through them by mouse and by keyboard', async () => {
    const app = await openSheet('50% 200px');
    expect(app.height()).to.be.closeTo(app.window.innerHeight / 2, 1);
    await app.click('button[part=handle]');
    await atRest(app);
    expect([app.height(), app.dialogs[0].offsetHeight]).to.eql([200, 200]);
    app.$('[part=handle]').focus();
    await app.press('Enter');
    await app.still();
    expect(app.height()).to.be.closeTo(app.window.innerHeight / 2, 1);
  });

  test('may fit the content', async () => {
    const app = await openSheet(
      '',
      '<nav-route path="pick" presentation="sheet" detents="fit 100%"><div style="height: 123px"></div></nav-route>',
    );
    expect(app.height()).to.equal(123);
  });

  test('are those of its content for a dialog', async () => {
    const app = await openSheet(
      '',
      '<nav-route path="pick" presentation="dialog"><div style="height: 123px"></div></nav-route>',
    );
    expect(app.dialogs[0].offsetHeight).to.equal(123);
  });

  test('hold for the screens that are pushed inside it', async () => {
    const app = await openSheet();
    await app.click('[part=handle]');
    await app.go('/item');
    await app.still();
    expect(app.height()).to.equal(400);
  });

  test('are reached by a mouse drag, which is no click', async () => {
    const app = await openSheet();
    await app.click('[part=handle]', { to: [250, app.top() - 170] });
    expect(app.height()).to.equal(400);
  });

  test('that are no heights get a warning', async () => {
    const app = await openSheet('half');
    expect([app.height() > 400, app.takeWarnings().length]).to.eql([true, 1]);
  });

  test('give way to an on-screen keyboard, with the focused field in sight', async () => {
    const app = await openSheet(
      '',
      '<nav-route path="pick" presentation="sheet"><div style="height: 500px"></div><input></nav-route>',
    );
    const { visualViewport, Event } = app.window;
    app.visible('input').focus();
    // No driver has such a keyboard, so the real viewport is given the height that one would leave.
    Object.defineProperty(visualViewport, 'height', { value: 300, configurable: true });
    visualViewport.dispatchEvent(new Event('resize'));
    expect(app.focused.getBoundingClientRect().bottom).to.be.within(20, 301);
    delete visualViewport.height;
    visualViewport.dispatchEvent(new Event('resize'));
    expect(app.dialogs[0].getBoundingClientRect().bottom).to.equal(app.window.innerHeight);
  });
});
