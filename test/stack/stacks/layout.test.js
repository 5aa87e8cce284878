import { expect } from '@open-wc/testing';
import { openRoot, test, until } from '../../support/app.js';
import { notIn } from '../../support/engines.js';
import { openStack, QUICK, screen, scrollerOf, TABS } from '../../support/stacks.js';

const GAP = '<div style="height: 2000px"></div>';

describe('a stack that fills the window', () => {
  test('scrolls a fragment clear of its bar', async () => {
    const app = await openStack(
      screen('/') + screen('a', '', `<nav-bar large></nav-bar>${GAP}<h2 id="x">Here</h2>`),
    );
    await app.go('/a#x');
    await app.still();
    expect(
      app.$('h2').getBoundingClientRect().top - app.$('[part=bar]').getBoundingClientRect().bottom,
    ).to.be.within(0, 2);
  });

  test('scrolls on Page Down after its first load, and Tab still starts at the top', async () => {
    const app = await openStack();
    expect(app.focused.localName).to.equal('body');
    // A box scrolls by key only once it has been drawn.
    await app.frame();
    await app.frame();
    await app.press('PageDown');
    await until(() => scrollerOf(app.$('p')).scrollTop > 0);
  });

  for (const container of ['nav-stack', 'nav-tabs']) {
    notIn('Firefox WebKit', 'their drivers do not print')(`is printed whole, as a ${container}`, async () => {
      const paragraphs = '<p>Text</p>'.repeat(200);
      const expected = await (await openRoot(paragraphs, { head: '' })).printedPages();
      const route = container === 'nav-tabs' ? 'nav-tab' : 'nav-route';
      const app = await openRoot(`<${container}><${route} path="/">${paragraphs}</${route}></${container}>`, {
        attributes: 'style="height: 100dvh"',
      });
      expect([expected > 3, await app.printedPages()]).to.eql([true, expected]);
    });
  }

  for (const [name, body] of Object.entries({ stack: `<nav-stack>${screen('a')}</nav-stack>`, tabs: TABS })) {
    test(`as ${name}, fits under a header in a flex column`, async () => {
      const app = await openRoot(`${QUICK}<header style="height: 60px"></header>${body}`, {
        at: '/a',
        attributes: 'style="display: flex; flex-direction: column; height: 100dvh"',
      });
      const { top, bottom } = app.$('nav-stack, nav-tabs').getBoundingClientRect();
      expect([top, bottom].map(Math.round)).to.eql([60, app.window.innerHeight]);
    });
  }
});

describe('a large bar', () => {
  test('shows a slotted title once it has collapsed, as that changes too', async () => {
    const app = await openStack(screen('/', '', '<nav-bar large><b slot="title">Today</b></nav-bar>'));
    scrollerOf(app.$('p')).scrollTop = 500;
    await until(() => app.$('nav-bar').matches(':state(collapsed)'));
    expect(app.$('[part=title]').textContent).to.equal('Today');
    app.$('b').firstChild.data = 'Tomorrow';
    await until(() => app.$('[part=title]').textContent === 'Tomorrow');
  });
});

describe('a fixed element in a long page', () => {
  for (const container of ['nav-switch', 'nav-stack']) {
    for (const transition of ['slide', 'fade', 'scale']) {
      test(`stays where it is during the ${transition} of a ${container}`, async () => {
        const content = '<button style="position: fixed; right: 10px; bottom: 10px">+</button>';
        const app = await openRoot(
          `<style>body { --nav-transition-duration: 100s; --nav-transition-easing: linear }</style><${container} transition="${transition}">${screen('/', '', content)}${screen('a', '', content)}</${container}>`,
        );
        const spots = () =>
          app
            .$$('button')
            .map((button) => button.getBoundingClientRect())
            .map(({ left, top }) => [left, top]);
        const [before] = spots();
        await app.go('/a');
        await app.frame();
        for (const animation of app.animations) animation.currentTime = 50_000;
        expect(spots()).to.eql([before, before]);
        const [leaving, entering] = app.$$('p').map((text) => text.getBoundingClientRect().left);
        expect(entering - leaving).to.be.closeTo(
          // In a stack, the screen below goes 30% of the way.
          transition === 'slide' ? app.$(container).clientWidth * (container === 'nav-stack' ? 0.65 : 1) : 0,
          1,
        );
      });
    }
  }
});

describe('a pushed screen', () => {
  test('keeps its bar at the top, and a part that is shown later in its place', async () => {
    const app = await openStack(screen('/') + screen('a', '', '<nav-bar></nav-bar><h2 hidden>Late</h2>'));
    await app.go('/a');
    await app.still();
    app.$('h2').hidden = false;
    const tops = [app.$('nav-bar'), app.$('h2'), app.visible('p')].map(({ offsetTop }) => offsetTop);
    expect(tops).to.eql(tops.toSorted((a, b) => a - b));
  });
});
