import { expect } from '@open-wc/testing';
import { cutWords, laidOut, setTextSize, sidewaysScrollers } from '../../support/accessibility.js';
import { openRoot, test, until } from '../../support/app.js';
import { openStack, scrollerOf } from '../../support/stacks.js';

const LONG = 'A long title that goes on about typography';

async function openBar(
  bar,
  { title = 'Kurz', below = 'Inbox', attributes = '', percent = 100, height = 600 } = {},
) {
  const page = (path, text, more) =>
    `<nav-route path="${path}" page-title="${text}" ${more}><template>${bar}<p style="height: 2000px"></p></template></nav-route>`;
  const app = await openStack(page('/', below, '') + page('a', title, attributes), {
    at: '/a',
    size: [500, 700],
    stack: `style="width: 375px; height: ${height}px; --nav-sheet-width: 375px"`,
  });
  await setTextSize(app, percent);
  app.box = (selector) => app.visible(selector).getBoundingClientRect();
  return app;
}

const linesOf = (element) => {
  const range = element.ownerDocument.createRange();
  range.selectNodeContents(element);
  return new Set(Array.from(range.getClientRects(), ({ top }) => Math.round(top))).size;
};
const overlap = (a, b) =>
  a.left < b.right - 1 && b.left < a.right - 1 && a.top < b.bottom - 1 && b.top < a.bottom - 1;

describe('a bar', () => {
  const BAR =
    '<nav-bar close-label="Abbrechen"><button slot="trailing" style="font: inherit">Senden</button></nav-bar>';
  for (const percent of [100, 150, 200, 400]) {
    for (const [name, options] of Object.entries({
      'a close button': { attributes: 'presentation="sheet"' },
      'a long title': { title: LONG },
      'a long title below': { below: LONG },
      'one long word': { title: 'Donaudampfschifffahrtsgesellschaftskapitän' },
    })) {
      test(`with ${name} cuts and covers nothing at ${percent}%`, async () => {
        const app = await openBar(BAR, { ...options, percent });
        const [leading, title, trailing] = ['[part=back], [part=close]', 'h1', '[slot=trailing]'].map(
          app.box,
        );
        const { left, right } = app.box('nav-bar');
        expect([
          cutWords(app),
          sidewaysScrollers(app),
          [leading, title, trailing].filter((box) => box.left < left || box.right > right + 1),
          overlap(leading, title) || overlap(title, trailing) || overlap(leading, trailing),
        ]).to.eql([[], [], [], false]);
      });
    }
  }

  test('has a whole close label and a short title on one row at 150%', async () => {
    const app = await openBar('<nav-bar close-label="Abbrechen"></nav-bar>', {
      attributes: 'presentation="sheet"',
      percent: 150,
    });
    expect([
      linesOf(app.visible('[part=close] span')),
      app.box('h1').top < app.box('[part=close]').bottom,
    ]).to.eql([1, true]);
  });

  test("leaves a sheet's handle room above its title", async () => {
    const app = await openBar(BAR, { attributes: 'presentation="sheet" detents="50% 100%"' });
    expect(app.box('h1').top).to.be.at.least(app.box('[part=handle]').bottom);
  });

  for (const [name, bar, options] of [
    ['a logo', '<nav-bar><svg slot="title" width="100" height="32" style="display: block"></svg></nav-bar>'],
    ['a subtitle', '<nav-bar><div slot="title">Ferry<br><small>online</small></div></nav-bar>'],
    ['a padded title', '<style>nav-bar::part(title) { padding: 8px }</style><nav-bar></nav-bar>'],
    ['a very long title below', BAR, { below: LONG + LONG }],
  ]) {
    test(`stays one row at 100% with ${name}`, async () => {
      const app = await openBar(bar, options);
      expect(app.box('[part=bar]').height).to.be.below(52);
    });
  }

  test('leaves a screen that is scrolled to its end where it is', async () => {
    const app = await openBar(BAR, { title: LONG, percent: 150 });
    const box = scrollerOf(app.visible('nav-bar'));
    box.scrollTop = 5000;
    const end = box.scrollTop;
    await app.go('?q=1');
    await laidOut(app);
    expect(box.scrollTop).to.equal(end);
  });

  test('is one row again, with its title in the middle, when the text is small again', async () => {
    const app = await openBar(BAR, { title: 'Besprechungen', percent: 200 });
    expect(app.box('h1').top).to.be.at.least(app.box('[part=back]').bottom - 1);
    await setTextSize(app, 100);
    const [title, row] = ['h1', '[part=bar]'].map(app.box);
    expect([row.height, Math.abs(title.left + title.right - row.left - row.right) < 2]).to.eql([48, true]);
  });

  test('scrolls all of a wrapped large title away, and keeps its row', async () => {
    const app = await openBar('<nav-bar large></nav-bar>', { title: LONG, percent: 200 });
    const bar = app.visible('nav-bar');
    expect([cutWords(app), app.box('h1').height > 100]).to.eql([[], true]);
    scrollerOf(bar).scrollTop = 1000;
    await until(() => bar.matches(':state(collapsed)'));
    expect(app.box('[part=bar]').top).to.equal(0);
    expect(app.box('nav-bar').bottom).to.be.closeTo(app.box('[part=bar]').bottom + 1, 1);
    expect(bar.hasAttribute('style')).to.equal(false);
  });

  test('scrolls away while it would hide much of its screen', async () => {
    const app = await openBar(BAR, { title: LONG, percent: 200, height: 250 });
    scrollerOf(app.visible('nav-bar')).scrollTop = 1000;
    expect(app.box('[part=bar]').bottom).to.be.below(0);
    app.$('nav-stack').style.height = '650px';
    await laidOut(app);
    expect(app.box('[part=bar]').top).to.equal(0);
  });

  test('is fitted when its screen comes back, after the text has grown meanwhile', async () => {
    const app = await openBar(BAR, { title: 'Besprechungen' });
    await app.go('/');
    await app.still();
    await setTextSize(app, 200);
    await app.back();
    await app.still();
    await laidOut(app);
    expect(app.box('h1').top).to.be.at.least(app.box('[part=back]').bottom - 1);
  });
});

describe('the bar of tabs', () => {
  const LABELS = ['Messages', 'Bibliothèque', 'Notifications', 'Paramètres'];
  const tabs = LABELS.map(
    (label, index) => `<nav-tab name="t${index}" label="${label}"><p style="width: 900px">Wide</p></nav-tab>`,
  );
  const links = LABELS.map((label, index) => `<nav-link tab="t${index}"><span>${label}</span></nav-link>`);
  for (const [name, bar] of Object.entries({
    'built-in': '',
    slotted: `<nav slot="bar">${links.join('')}</nav>`,
  })) {
    for (const place of ['top', 'bottom']) {
      test(`keeps the words of ${name} links whole at the ${place}, in more rows if need be`, async () => {
        const app = await openRoot(
          `<nav-tabs bar="${place}" style="width: 375px; height: 600px">${bar}${tabs.join('')}</nav-tabs>`,
          { size: [500, 700] },
        );
        const { right } = app.$('nav-tabs').getBoundingClientRect();
        for (const [percent, isOneRow] of [
          [200, false],
          [400, false],
          [100, true],
        ]) {
          await setTextSize(app, percent);
          const words = app.$$('nav-link').map((link) => link.firstElementChild ?? link);
          const boxes = words.map((word) => word.getBoundingClientRect());
          const view = app.visible('[part~=view]').getBoundingClientRect();
          expect([
            words.map(linesOf),
            boxes.some((box) => box.right > right || overlap(box, view)),
            boxes[0].top < view.top,
            Math.abs(boxes[0].top - boxes[3].top) < 2,
          ]).to.eql([[1, 1, 1, 1], false, place === 'top', isOneRow]);
        }
      });
    }
  }
});

describe('an alert', () => {
  test('keeps each word of its buttons whole at 200%', async () => {
    const app = await openBar('', { percent: 200 });
    app.library.showAlert(app.root, {
      title: 'Sicher?',
      buttons: [{ label: 'Zurückgehen' }, { label: 'Unwiderruflich' }],
    });
    expect([app.$$('[part~=button]').map(linesOf), sidewaysScrollers(app)]).to.eql([[1, 1], []]);
  });
});
