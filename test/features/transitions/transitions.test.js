import { expect } from '@open-wc/testing';
import { deferred, openRoot, test, until } from '../../support/app.js';
import { notIn } from '../../support/engines.js';

const page = (path, attributes = '') =>
  `<nav-route path="${path}" ${attributes}><template><p id="${path.at(-1)}" style="margin: 0">${path}</p></template></nav-route>`;

function openPages(container, attributes, style = '') {
  const css = `<style>body { --nav-transition-duration: 100s; --nav-transition-easing: linear } ${style}</style>`;
  const routes = page('a') + page('a/b') + page('c', 'transition="fade"');
  return openRoot(
    `${css}<${container} id="box" style="margin: 50px; width: 400px" ${attributes}>${routes}</${container}>`,
    { at: '/a' },
  );
}

/** Holds the transition at its middle, and tells how far each page is from the container's corner. */
async function middle(app) {
  await app.frame();
  for (const animation of app.animations) animation.currentTime = 50_000;
  const box = app.$('#box').getBoundingClientRect();
  const offset = ({ left, top }) => [Math.round(left - box.left), Math.round(top - box.top)];
  return Object.fromEntries(
    app.$$('p').map((element) => [element.id, offset(element.getBoundingClientRect())]),
  );
}

async function finish(app) {
  for (const animation of app.animations) animation.finish();
  await app.still();
}

for (const container of ['nav-switch', 'nav-stack']) {
  /** In a stack, the screen below goes 30% of the way. */
  const lower = container === 'nav-stack' ? 60 : 200;

  describe(`transitions in a ${container}`, () => {
    test('slide forward and back, inside the container', async () => {
      const app = await openPages(container, 'transition="slide"');
      await app.go('/a/b');
      expect(await middle(app)).to.eql({ a: [-lower, 0], b: [200, 0] });
      expect(app.document.elementFromPoint(500, 60).localName).to.not.equal('p');
      await finish(app);
      expect(app.text).to.equal('a/b');
      await app.back();
      expect(await middle(app)).to.eql({ a: [-lower, 0], b: [200, 0] });
      await finish(app);
      expect([app.text, app.$('#b')]).to.eql(['a', null]);
    });

    test('mirror for right-to-left', async () => {
      const app = await openPages(container, 'transition="slide" dir="rtl"');
      await app.go('/a/b');
      expect(await middle(app)).to.eql({ a: [lower, 0], b: [-200, 0] });
    });

    test("take the call's name before the route's, and that before the container's", async () => {
      const app = await openPages(container, 'transition="slide"');
      await app.go('/c');
      expect(await middle(app)).to.eql({ a: [0, 0], c: [0, 0] });
      expect(app.animations).to.not.eql([]);
      for (const { effect } of app.animations) {
        expect(Number(app.window.getComputedStyle(effect.target).opacity)).to.be.closeTo(0.5, 0.01);
      }
      await app.go('/a/b', { transition: 'none' });
      expect([app.animations.length, app.text]).to.eql([0, 'a/b']);
      await app.go('/a', { transition: 'none' });
      await app.go('/c', { transition: 'scale' });
      await middle(app);
      expect(Math.round(app.visible('#c').getBoundingClientRect().width)).to.equal(384);
    });

    test('go back as they came, reversed, unless the call names another', async () => {
      const app = await openPages(container, 'transition="fade"');
      await app.go('/c', { transition: 'slide' });
      await finish(app);
      await app.back();
      expect(await middle(app)).to.eql({ a: [-lower, 0], c: [200, 0] });
      await app.forward();
      expect(await middle(app)).to.eql({ a: [-lower, 0], c: [200, 0] });
      await app.navigator.pop(1, { transition: 'none' });
      expect(app.animations).to.eql([]);
    });

    test('for the platform slide, or rise on Android', async () => {
      const app = await openPages(container, 'transition="platform"');
      await app.go('/a/b');
      expect((await middle(app)).b).to.eql([200, 0]);
      await app.navigator.pop(1, { transition: 'none' });
      Object.defineProperty(app.window.navigator, 'userAgent', { value: 'Mozilla/5.0 (Linux; Android 15)' });
      await app.go('/a/b');
      expect(await middle(app)).to.eql({ a: [0, 0], b: [0, 20] });
    });

    test("named view are the browser's, which morphs on the way back too", async () => {
      const app = await openPages(
        container,
        'transition="view"',
        'p { view-transition-name: shared } #b { width: 50px } ::view-transition-group(*) { animation-duration: 100s }',
      );
      for (const [move, text, widths] of [
        [() => app.go('/a/b'), 'a/b', ['400px', '50px']],
        [() => app.back(), 'a', ['50px', '400px']],
      ]) {
        await move();
        const morph = () =>
          app.animations.find(({ effect }) => effect.pseudoElement === '::view-transition-group(shared)');
        await until(morph);
        const width = () =>
          app.window.getComputedStyle(app.document.documentElement, '::view-transition-group(shared)').width;
        const at = (time) => ((morph().currentTime = time), `${Math.round(parseFloat(width()))}px`);
        expect([app.text, at(0), at(99_000)]).to.eql([text, ...widths]);
      }
    });

    test('named view leave the same stack after calls in a row, and fade without support', async () => {
      const app = await openPages(container, 'transition="view"');
      expect(await Promise.all([app.go('/a/b'), app.go('/c', { transition: 'none' })])).to.eql([
        'done',
        'done',
      ]);
      await Promise.all([app.navigator.pop(), app.navigator.pop()]);
      expect([app.stack, app.address]).to.eql([['/a'], '/a']);
      delete app.window.Document.prototype.startViewTransition;
      await app.go('/a/b');
      await middle(app);
      const fading = app.animations.filter(
        ({ effect }) => !effect.pseudoElement && effect.getComputedTiming().duration,
      );
      expect(
        fading.map(({ effect }) => Number(app.window.getComputedStyle(effect.target).opacity).toFixed(1)),
      ).to.eql(['0.5', '0.5']);
    });

    test("named view are dropped by the browser's Back while they wait for the old picture", async () => {
      const app = await openPages(container, 'transition="view"');
      await app.go('/a/b', { transition: 'none' });
      const picture = deferred();
      const { prototype } = app.window.Document;
      const { startViewTransition } = prototype;
      prototype.startViewTransition = (options) => {
        prototype.startViewTransition = startViewTransition;
        return app.document.startViewTransition(() => picture.promise.then(options.update ?? options));
      };
      const held = app.go('/c', { transition: 'view' });
      await app.back(false);
      picture.resolve();
      expect(await held).to.equal('superseded');
      await app.settled();
      expect(app.address).to.equal('/a');
      await app.forward();
      expect(app.address).to.equal('/a/b');
    });

    test('named view have the type forward or backward, and play where types are unknown', async () => {
      const app = await openPages(
        container,
        'transition="view"',
        '::view-transition-group(*) { animation-duration: 100s }',
      );
      const types = () =>
        ['forward', 'backward'].filter((type) =>
          app.document.documentElement.matches(`:active-view-transition-type(${type})`),
        );
      await app.go('/a/b');
      expect(types()).to.eql(['forward']);
      await app.back();
      expect(types()).to.eql(['backward']);
      const { prototype } = app.window.Document;
      const start = prototype.startViewTransition.bind(app.document);
      // Like an older browser's, it throws at anything but a function.
      prototype.startViewTransition = (update) => start(Function.prototype.bind.call(update));
      await app.go('/a/b');
      await until(() => app.animations.some(({ effect }) => effect.pseudoElement));
      expect([app.text, types()]).to.eql(['a/b', []]);
    });

    for (const animation of ['linear both; animation-timeline: scroll(self)', '1s paused']) {
      test(`end beside an animation with "${animation}"`, async () => {
        const style = `@keyframes tint { to { color: red } } nav-route::part(view), nav-switch > nav-route { animation: tint ${animation}; overflow: auto; height: 10px }`;
        const app = await openPages(container, 'transition="slide"', style);
        await app.go('/a/b');
        await until(() => app.text === 'a/b' && !app.$(container).matches(':state(transitioning)'));
      });
    }

    test('can be interrupted', async () => {
      const app = await openPages(container, 'transition="slide"');
      await app.go('/a/b');
      await app.back();
      await app.go('/c');
      await finish(app);
      expect([app.text, app.$('#b')]).to.eql(['c', null]);
    });

    test("play a name of the author's", async () => {
      const style =
        '@keyframes drop { from { translate: 0 80px } } nav-route:state(drop):state(entering), nav-route::part(drop entering) { animation: drop 100s linear }';
      const app = await openPages(container, 'transition="drop"', style);
      await app.go('/a/b');
      expect(await middle(app)).to.eql({ a: [0, 0], b: [0, 40] });
      await finish(app);
      expect([app.text, app.$('[path="a/b"]').hasAttribute('style')]).to.eql(['a/b', false]);
    });

    test("play the author's keyframes once each, with their variables and delays, until cut short", async () => {
      const style = `
        @media all { @keyframes drop { from { translate: 0 var(--drop) } } }
        @keyframes dim { from { opacity: 0 } }
        nav-route:state(drop):state(entering), nav-route::part(drop entering) {
          --drop: 80px;
          animation: drop 100s 25s linear both, dim 100s linear both;
        }`;
      const app = await openPages(container, 'transition="drop"', style);
      await app.go('/a/b');
      const moving = app.animations.filter(({ effect }) => effect.getTiming().duration);
      expect([(await middle(app)).b, moving.length]).to.eql([[0, 60], 2]);
      await app.go('/c', { transition: 'none' });
      expect(app.animations).to.eql([]);
    });
  });
}

describe('transitions are skipped', () => {
  notIn('Firefox WebKit', 'their drivers cannot emulate media features')(
    'for prefers-reduced-motion',
    async () => {
      const app = await openPages('nav-switch', 'transition="slide"');
      await app.emulate({ 'prefers-reduced-motion': 'reduce' });
      await app.go('/a/b');
      expect([app.animations.length, app.text]).to.eql([0, 'a/b']);
    },
  );

  test("after the browser's own swipe animation", async () => {
    const app = await openPages('nav-switch', 'transition="slide"');
    await app.go('/a/b', { transition: 'none' });
    // No driver can swipe, so a real Back gets the flag that a swipe would carry.
    Object.defineProperty(app.window.PopStateEvent.prototype, 'hasUAVisualTransition', { value: true });
    await app.back();
    expect([app.animations.length, app.text]).to.eql([0, 'a']);
  });
});
