import { expect } from '@open-wc/testing';
import { test } from '../../support/app.js';
import { atRest, drag, touch, touchTest } from '../../support/finger.js';
import { openStack, screen, SCREENS, scrollerOf } from '../../support/stacks.js';

async function openSheet(
  detents = '200px 400px',
  route = screen('pick', `presentation="sheet" detents="${detents}"`),
) {
  const app = await openStack(route + SCREENS, { size: [500, 700] });
  await app.go('/pick');
  await app.still();
  app.top = () => app.dialogs[0].getBoundingClientRect().top;
  /** How much of it is in the window. */
  app.height = () => (app.dialogs[0] ? Math.round(app.window.innerHeight - app.top()) : 0);
  return app;
}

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

describe('dragging a sheet by touch', () => {
  for (const [name, moves, height] of [
    ['springs back from a little way down', [[45, 0.1]], 200],
    ['closes a quarter below its lowest rest', [[55, 0.1]], 0],
    ['closes on a flick', [[40, 0.6]], 0],
    ['rises to the nearest rest', [[-130, 0.1]], 400],
    [
      'goes one rest further on a flick',
      [
        [-50, 1],
        [50, 1],
      ],
      200,
    ],
  ]) {
    touchTest(name, async () => {
      const app = await openSheet();
      for (const [down, speed] of moves) await drag(app, [100, app.top() + 100], [0, down], speed);
      expect([app.height(), app.address]).to.eql([height, height ? '/pick' : '/']);
    });
  }

  touchTest('follows the finger, and scrolls its content instead where that can', async () => {
    const app = await openSheet('400px');
    const box = scrollerOf(app.$('[path=pick] input'));
    await drag(app, [100, app.top() + 300], [0, -200]);
    await drag(app, [100, app.top() + 100], [0, 75]);
    expect([box.scrollTop > 0, app.height()]).to.eql([true, 400]);
    const finger = await (await touch(app, 250, app.top() + 10)).move(0, 75);
    expect(app.height()).to.equal(325);
    await finger.lift();
  });

  for (const [name, disturb, height] of [
    ['a cancelled touch', (app, finger) => finger.lift('touchCancel').then(() => 'lifted'), 400],
    ['a second finger', (app, finger) => finger.addFinger(300, 500), 0],
    ['a refusal', (app) => void app.navigator.beforeLeave(({ to }) => !to), 400],
    ['a push', (app) => app.go('/item'), 400],
    ['Back', (app) => app.back(), 0],
  ]) {
    touchTest(`survives ${name}`, async () => {
      const app = await openSheet('400px');
      const finger = await (await touch(app, 100, app.top() + 100)).move(0, 150);
      if ((await disturb(app, finger)) !== 'lifted') await finger.lift();
      await app.still();
      expect([app.height(), app.stack.includes('/pick'), app.address]).to.eql([
        height,
        height > 0,
        app.stack.at(-1),
      ]);
    });
  }
});
