import { expect } from '@open-wc/testing';
import { drag, touch, touchTest } from '../../support/finger.js';
import { openSheet } from '../../support/sheets.js';
import { scrollerOf } from '../../support/stacks.js';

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
