import { expect } from '@open-wc/testing';
import { deferred, openRoot, until } from '../../support/app.js';
import { atRest, drag, touch, touchTest as test } from '../../support/finger.js';
import { openStack, QUICK, screen, SCREENS, scrollerOf, shown } from '../../support/stacks.js';

const WIDTH = 400;

async function pushed({ stack = '', routes = SCREENS, ...options } = {}) {
  const app = await openStack(routes, {
    stack: `swipe-back style="width: ${WIDTH}px" ${stack}`,
    size: [600, 600],
    ...options,
  });
  if (!options.at) for (const path of ['/item', '/item/1']) await app.go(path, { transition: 'none' });
  return app;
}
const lefts = (app) =>
  ['/item', '/item/1'].map((path) =>
    Math.round(scrollerOf(app.$$('p').find((p) => p.textContent === path)).getBoundingClientRect().left),
  );
function expectAtRest(app, path) {
  expect([app.address, app.stack.at(-1), shown(app), app.visible('[inert]')]).to.eql([
    path,
    path,
    [path],
    undefined,
  ]);
  expect(app.$$('[part~=view]').filter(({ style }) => style.length)).to.eql([]);
}

describe('a swipe back', () => {
  test('moves both screens with the finger, and pops past half the width', async () => {
    const app = await pushed();
    const finger = await (await touch(app, 10, 200)).move(100, 0);
    expect([lefts(app), shown(app), app.address]).to.eql([[-90, 100], ['/item', '/item/1'], '/item/1']);
    await finger.move(120, 10);
    await finger.lift();
    await atRest(app);
    expectAtRest(app, '/item');
  });

  for (const [name, from, by, speed, path] of [
    ['springs back before half the width', 10, [180, 0], 0.2, '/item/1'],
    ['pops on a flick', 25, [75, 0], 0.5, '/item'],
    ['does not begin away from the edge', 40, [300, 0], 1, '/item/1'],
  ]) {
    test(name, async () => {
      const app = await pushed();
      await drag(app, [from, 200], by, speed);
      expectAtRest(app, path);
    });
  }

  test('leaves vertical scrolling alone', async () => {
    const app = await pushed();
    await drag(app, [10, 400], [20, -200]);
    expect(scrollerOf(app.visible('input')).scrollTop).to.be.above(100);
    expectAtRest(app, '/item/1');
  });

  test('mirrors for right-to-left', async () => {
    const app = await pushed({ stack: 'dir="rtl"' });
    const finger = await (await touch(app, WIDTH - 25, 200)).move(-300, 0);
    expect(lefts(app)).to.eql([30, -300]);
    await finger.lift();
    await atRest(app);
    expectAtRest(app, '/item');
  });

  test('holds still for beforeLeave, takes no second swipe, and springs back on a refusal', async () => {
    const app = await pushed();
    const answer = deferred();
    let asked = 0;
    // The tab may close without a prompt.
    app.navigator.beforeLeave(({ to }) => !to || (asked++, answer.promise));
    for (let round = 0; round < 2; round++) await (await (await touch(app, 10, 200)).move(300, 0)).lift();
    expect([asked, lefts(app)[1]]).to.eql([1, 300]);
    answer.resolve(false);
    await atRest(app);
    expectAtRest(app, '/item/1');
  });

  for (const [name, disturb, path] of [
    ['a cancelled touch', (app, finger) => finger.lift('touchCancel').then(() => 'lifted'), '/item/1'],
    ['a second finger', (app, finger) => finger.addFinger(20, 400).then(() => finger.move(10, 0)), '/item'],
    ['a resize', (app) => (app.window.resizeBy(40, 0), until(() => !lefts(app)[1])), '/item/1'],
    ['a push', (app) => app.go('/item/2'), '/item/2'],
    ['Back', (app) => app.back().then(() => app.still()), '/item'],
    ['the removal of the screen below', (app) => app.navigator.remove('/item'), '/item/1'],
  ]) {
    test(`survives ${name}`, async () => {
      const app = await pushed();
      const finger = await (await touch(app, 10, 200)).move(300, 0);
      if ((await disturb(app, finger)) !== 'lifted') await finger.lift();
      await atRest(app);
      expectAtRest(app, path);
    });
  }

  for (const [name, options] of Object.entries({
    'is not built yet': { at: '/item/1' },
    'has a guard': {
      routes: screen('item', 'guard="open"') + SCREENS,
      setup: ({ defineGuard }) => defineGuard('open', () => true),
    },
  })) {
    test(`shows a blank surface for a screen that ${name}`, async () => {
      const app = await pushed(options);
      const finger = await (await touch(app, 10, 200)).move(300, 0);
      expect(shown(app)).to.eql(['/item/1']);
      await finger.lift();
      await atRest(app);
      expectAtRest(app, '/item');
    });
  }

  test('works without the glide under reduced motion', async () => {
    const app = await pushed();
    await app.emulate({ 'prefers-reduced-motion': 'reduce' });
    const finger = await (await touch(app, 10, 200)).move(300, 0);
    expect(lefts(app)[1]).to.equal(300);
    await finger.lift();
    expect(app.animations).to.eql([]);
    await atRest(app);
    expectAtRest(app, '/item');
  });

  test('pops once in nested stacks, and is off without the attribute', async () => {
    const inner = `<nav-route path="in/*"><template><nav-stack swipe-back>${screen(':n')}</nav-stack></template></nav-route>`;
    const app = await openRoot(`${QUICK}<nav-stack swipe-back>${screen('/')}${inner}</nav-stack>`, {
      size: [500, 600],
    });
    await app.go(['/in/1', '/in/2']);
    await atRest(app);
    await drag(app, [10, 200], [400, 0]);
    expectAtRest(app, '/in/1');
    app.$('nav-stack').swipeBack = false;
    await drag(app, [10, 200], [400, 0]);
    expectAtRest(app, '/in/1');
    app.$('nav-stack').swipeBack = true;
    await drag(app, [10, 200], [400, 0]);
    expectAtRest(app, '/');
  });
});
