import { expect } from '@open-wc/testing';
import { chromiumTest, forceColours, laidOut } from '../support/accessibility.js';
import { openRoot, test } from '../support/app.js';
import { QUICK, screen } from '../support/stacks.js';

const BAR = '<nav-bar></nav-bar>';
const routes = ['dialog', 'sheet'].map((kind) => screen(kind, `presentation="${kind}"`, BAR)).join('');
const APP = `<nav-stack>${routes}<nav-route><nav-tabs><nav-tab name="a" page-title="A">${BAR}</nav-tab><nav-tab name="b"></nav-tab></nav-tabs></nav-route></nav-stack>`;

/** The luminance, as WCAG defines it, of colours that are painted over one another. */
function luminance(...colours) {
  const context = document.createElement('canvas').getContext('2d');
  for (context.fillStyle of colours) context.fillRect(0, 0, 1, 1);
  const linear = (value) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4);
  const [red, green, blue] = Array.from(context.getImageData(0, 0, 1, 1).data, (byte) => linear(byte / 255));
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

const contrast = (a, b) => (Math.max(a, b) + 0.05) / (Math.min(a, b) + 0.05);

const PAGES = {
  'color-scheme': ':root { color-scheme: dark }',
  'its own colours': 'body { background: #121212; color: #eee }',
  'its own colours, with translucent text': 'body { background: #121212; color: #ffffffde }',
  'its own mixed colours': 'body { background: #121212; color: color-mix(in srgb, white 95%, black) }',
  'its own colours in lab': 'body { background: #121212; color: lab(95 0 0) }',
  'its own colours in oklch': 'body { background: oklch(0.2 0 0); color: oklch(0.97 0 0) }',
};

for (const [name, style] of Object.entries(PAGES)) {
  describe(`on a page that is dark by ${name}`, () => {
    async function openDark() {
      const app = await openRoot(`${QUICK}<style>${style}</style>${APP}`, { at: '/a' });
      await laidOut(app);
      app.styleOf = (selector, pseudo) => app.window.getComputedStyle(app.visible(selector), pseudo);
      app.legibility = (text, box = text) => {
        const { backgroundColor } = app.styleOf(box);
        return contrast(luminance(backgroundColor, app.styleOf(text).color), luminance(backgroundColor));
      };
      return app;
    }

    test('bars can be read', async () => {
      const app = await openDark();
      for (const selector of ['nav-bar', 'nav-link[tab]:state(active)', 'nav-link[tab]:not(:state(active))'])
        expect(app.legibility(selector, selector === 'nav-bar' ? selector : 'nav'), selector).to.be.above(
          4.5,
        );
    });

    test('the message of a failed search can be read', async () => {
      const app = await openDark();
      app.$('[name=a]').loader = ({ route }) =>
        route.query.size ? Promise.reject(new Error('Down')) : 'Data';
      await app.settled();
      await app.go('?q=1');
      expect([app.legibility('[part=error]') > 4.5, app.takeErrors()]).to.eql([true, ['load-failed']]);
    });

    for (const [kind, show] of Object.entries({
      dialog: (app) => app.go('/dialog'),
      sheet: (app) => app.go('/sheet'),
      alert: (app) => void app.library.showAlert(app.root, { title: 'Sure?' }),
    })) {
      test(`the default ${kind} can be read, is lighter than the page, and has an edge`, async () => {
        const app = await openDark();
        await show(app);
        await app.still();
        await laidOut(app);
        const { backgroundColor, boxShadow } = app.styleOf('dialog');
        const behind = ['#121212', app.styleOf('dialog', '::backdrop').backgroundColor];
        const [, edge] = /^(.*) 0px 0px 0px 1px$/.exec(boxShadow);
        expect(luminance(backgroundColor)).to.be.above(2 * luminance('#121212'));
        expect(contrast(luminance(...behind, edge), luminance(...behind))).to.be.above(3);
        expect(Math.min(app.legibility('dialog'), app.legibility('button', 'dialog'))).to.be.above(4.5);
        if (kind !== 'alert')
          expect(app.window.getComputedStyle(app.$(`[path=${kind}] nav-bar`)).backgroundColor).to.equal(
            backgroundColor,
          );
      });
    }
  });
}

describe('a dialog', () => {
  chromiumTest('has a border in forced colours, as an alert does', async () => {
    const app = await openRoot(QUICK + APP, { at: '/dialog' });
    app.library.showAlert(app.root, { title: 'Sure?' });
    await forceColours();
    expect(app.dialogs.map((dialog) => app.window.getComputedStyle(dialog).borderTopWidth)).to.eql([
      '1px',
      '1px',
    ]);
  });

  for (const [style, colour] of [
    ['', 'rgb(255, 255, 255)'],
    [':root { color-scheme: dark; --nav-surface: rgb(1, 2, 3) }', 'rgb(1, 2, 3)'],
  ]) {
    test(`is ${colour} with "${style}"`, async () => {
      const app = await openRoot(`${QUICK}<style>${style}</style>${APP}`, { at: '/dialog' });
      expect(app.window.getComputedStyle(app.dialogs[0]).backgroundColor).to.equal(colour);
    });
  }
});

describe('a bar with white text on a light colour of its own', () => {
  test('keeps the light scheme', async () => {
    const style = '<style>nav-bar { --nav-bar-background: #4fc3f7; color: white }</style>';
    const app = await openRoot(QUICK + style + APP, { at: '/a' });
    await laidOut(app);
    expect(app.window.getComputedStyle(app.$('nav-bar')).colorScheme).to.equal('normal');
  });
});
