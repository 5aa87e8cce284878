import { expect } from '@open-wc/testing';
import { test, until } from '../../support/app.js';
import { visibleText } from '../../support/dom.js';
import { openStack, screen, scrollerOf } from '../../support/stacks.js';

const withBars = (bar = '<nav-bar></nav-bar>', at = '/item/3') =>
  openStack(screen('item', '', bar) + screen('item/:id', '', bar), { at });
const barText = (app) => visibleText(app.visible('nav-bar'));

describe('<nav-bar>', () => {
  test('after a deep link, goes back to the screen below, inside the app', async () => {
    const app = await withBars();
    expect(barText(app)).to.equal('Title of /item Title of /item/3');
    await app.click('[part=back]');
    expect([app.address, barText(app)]).to.eql(['/item', 'Title of /item']);
  });

  test('reads its own screen while that is popped', async () => {
    const app = await withBars();
    const bar = app.visible('nav-bar');
    app.document.body.style.setProperty('--nav-transition-duration', '100s');
    await app.navigator.pop();
    expect(visibleText(bar)).to.equal('Title of /item Title of /item/3');
  });

  test('closes a sheet, and takes other words', async () => {
    const app = await withBars('<nav-bar back-label="Zurück" close-label="Fertig"></nav-bar>');
    expect(barText(app)).to.equal('Zurück Title of /item/3');
    app.navigator.present('/item/4');
    await app.still();
    expect(barText(app)).to.equal('Fertig Title of /item/4');
    await app.click('[part=close]');
    expect(app.address).to.equal('/item/3');
  });

  test('shows its slots, and hides the back button when asked', async () => {
    const app = await withBars(
      '<nav-bar hide-back><i slot="trailing">End</i><i slot="title">Own</i><i slot="leading">Start</i></nav-bar>',
    );
    expect(barText(app)).to.equal('Start Own End');
  });

  test('collapses a large title as its screen scrolls', async () => {
    const app = await withBars('<nav-bar large></nav-bar>', '/item');
    const bar = app.$('nav-bar');
    const height = bar.getBoundingClientRect().bottom;
    scrollerOf(bar).scrollTop = 500;
    await until(() => bar.matches(':state(collapsed)'));
    expect([app.$('[part=bar]').getBoundingClientRect().top, bar.getBoundingClientRect().bottom]).to.eql([
      0,
      height - 52,
    ]);
  });

  for (const scrollTop of [0, 500]) {
    test(`has a large title as it was after sliding back to it, scrolled by ${scrollTop}`, async () => {
      const app = await openStack(screen('/', '', '<nav-bar large></nav-bar>') + screen('item'), {
        size: [390, 700],
      });
      const bar = app.$('nav-bar');
      scrollerOf(bar).scrollTop = scrollTop;
      await app.go('/item');
      await app.still();
      app.document.body.style.setProperty('--nav-transition-duration', '100s');
      await app.navigator.pop();
      for (let frames = 0; frames < 3; frames++) await app.frame();
      for (const animation of app.animations) animation.finish();
      await app.still();
      for (let frames = 0; frames < 3; frames++) await app.frame();
      await until(() => bar.matches(':state(collapsed)') === scrollTop > 0);
    });
  }

  test('keeps markup in a title as text', async () => {
    const app = await openStack(
      '<nav-route path=":name/:more?" page-title="[[params.name]]"><template><nav-bar></nav-bar></template></nav-route>',
      { at: '/<img src=x>/more' },
    );
    expect([barText(app), app.$('img')]).to.eql(['<img src=x> <img src=x>', null]);
  });
});
