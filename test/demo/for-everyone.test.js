import { expect } from '@open-wc/testing';
import {
  accessibilityTree,
  axeFindings,
  chromiumTest,
  cutWords,
  forceColours,
  laidOut,
  setTextSize,
  sidewaysScrollers,
} from '../support/accessibility.js';
import { open, test, until } from '../support/app.js';
import { visibleText } from '../support/dom.js';

const PHONE = [375, 667];

async function openDemo(folder, size = PHONE) {
  const app = await open('', { at: `/demo/${folder}/index.html`.replace('//', '/'), size });
  app.document.body.style.setProperty('--nav-transition-duration', '1ms');
  // A window has a least width of its own.
  if (app.window.innerWidth > size[0]) app.document.documentElement.style.width = `${size[0]}px`;
  return app;
}

const go = (to) => (app) => app.go(to, { transition: 'none' });

/** Each state is reached from the one before. */
const STATES = {
  mail: {
    'the inbox': go('/mail'),
    'a pushed screen': go('/mail/8'),
    'an alert': (app) => app.visible('[data-does=delete]').click(),
    'a long back button': async (app) => (await app.press('Escape'), go('/mail/from/bakery')(app)),
    'a sheet': go('/compose'),
    'a sheet with a handle': go('/compose/contacts'),
    'another tab': async (app) => (await app.navigator.dismissAll(), go('/settings')(app)),
    'a cover': go('/welcome'),
  },
  notes: {
    'the list': go('/notes'),
    'a pushed screen': go('/notes/14'),
    'a dialog': go('/notes/14/delete'),
    'a sheet': async (app) => (await app.navigator.dismiss(), go('/notes/new')(app)),
    async 'a failed form'(app) {
      app.visible('[name=title]').value = 'Welcome';
      app.visible('.fields').requestSubmit();
      await until(() => app.visible('nav-form [slot=error]'));
    },
    async 'a failed screen'(app) {
      await app.navigator.dismiss();
      app.window.fetch = () => Promise.reject(new TypeError('Offline'));
      await go('/notes/13')(app);
      expect(app.takeErrors()).to.eql(['load-failed']);
    },
  },
  '': Object.fromEntries(['/', '/news/ferry', '/tides', '/letter', '/widgets'].map((to) => [to, go(to)])),
};

const SETTINGS = {
  'as they are': {},
  'in a wide window, with the split view': { size: [1200, 700] },
  'in German, in the dark, with text at 200%': {
    language: '.de',
    prepare: async (app) => (await app.emulate({ 'prefers-color-scheme': 'dark' }), setTextSize(app, 200)),
  },
  'in Arabic, in forced colours': { language: '.ar', prepare: forceColours },
  'at 400% zoom': { size: [320, 256] },
};

for (const [name, { size, language = '', prepare }] of Object.entries(SETTINGS)) {
  describe(`${name}, axe finds nothing, no word is cut and nothing scrolls sideways`, () => {
    for (const [demo, states] of Object.entries(STATES)) {
      chromiumTest(`in the ${demo || 'site'} demo`, async function () {
        this.timeout(90_000);
        const app = await openDemo(demo && demo + language, size);
        await prepare?.(app);
        const faults = [];
        for (const [state, reach] of Object.entries(states)) {
          await reach(app);
          await app.still();
          await laidOut(app);
          const found = [...(await axeFindings(app)), ...cutWords(app), ...sidewaysScrollers(app)];
          faults.push(...found.map((fault) => `${state}: ${fault}`));
        }
        expect(faults).to.eql([]);
      });
    }
  });
}

describe('a screen reader gets', () => {
  const INSPECTOR = 'button: Router inspector';
  const TABS = ['navigation: Sections', 'link: Mail', 'link: Senders', 'link: Settings'];
  const MESSAGE = [
    'heading: Rye is back',
    'button: Delete',
    'article',
    'link: Sample Bakery bakery@example.com',
    'heading: Rye is back',
    'textbox: Private note',
  ];

  chromiumTest('the tabs as one landmark, then the pushed screen, and nothing that is covered', async () => {
    const app = await openDemo('mail');
    for (const to of ['/settings', '/mail', '/mail/2']) await go(to)(app);
    expect(await accessibilityTree(app)).to.eql([...TABS, 'main', 'button: Inbox', ...MESSAGE, INSPECTOR]);
  });

  chromiumTest('the column of a split view, then the screen beside it', async () => {
    const app = await openDemo('mail', [1000, 600]);
    await go('/mail/2')(app);
    const tree = await accessibilityTree(app);
    expect([tree.slice(0, 8), tree.slice(31)]).to.eql([
      [...TABS, 'main', 'link: Compose', 'heading: Inbox', 'link: Sample Library A book is ready for you'],
      [...MESSAGE, INSPECTOR],
    ]);
  });

  chromiumTest('only the top sheet, in the language of the page', async () => {
    const app = await openDemo('mail.de');
    for (const to of ['/compose', '/compose/contacts']) await go(to)(app);
    await app.still();
    const tree = (await accessibilityTree(app)).filter((line) => !line.includes('@'));
    expect(tree).to.eql([
      'dialog: Kontakte',
      'button: Größe ändern, jetzt 50%',
      'button: Schließen',
      'heading: Kontakte',
      INSPECTOR,
    ]);
  });

  chromiumTest('only the alert', async () => {
    const app = await openDemo('mail');
    await go('/mail/2')(app);
    await app.click('[data-does=delete]');
    expect(await accessibilityTree(app)).to.eql([
      'alertdialog: Delete this message?',
      'heading: Delete this message?',
      'button: Keep',
      'button: Delete',
    ]);
  });
});

describe('the mail app, by keyboard alone', () => {
  async function openMail(size) {
    const app = await openDemo('mail', size);
    const label = () => app.focused.ariaLabel ?? visibleText(app.focused);
    app.choose = async (text, hold) => {
      for (let presses = 0; !app.focused.matches('a, button') || !label().includes(text); presses++) {
        expect(presses, `Tab reaches "${text}"`).to.be.below(12);
        await app.pressWith(hold, 'Tab');
      }
      await app.press('Enter');
      await app.still();
    };
    return app;
  }

  test('has the tabs as its first three stops', async () => {
    const app = await openMail();
    const stops = [];
    while (stops.length < 3) stops.push((await app.press('Tab'), visibleText(app.focused)));
    expect(stops).to.eql(['Mail', 'Senders', 'Settings']);
  });

  test('reads a message and deletes it', async () => {
    const app = await openMail();
    await app.choose('Rye is back');
    await app.choose('Delete');
    await app.press('Tab', 'Enter');
    await until(() => app.stack.length === 1 && !app.text.includes('Rye is back'));
    await until(() => visibleText(app.focused) === 'Inbox');
  });

  test('composes, resizes the picker, picks a contact and sends', async () => {
    const app = await openMail();
    await app.choose('Compose');
    await app.choose('Choose');
    await app.choose('Resize', 'Shift');
    await until(() => app.focused.ariaLabel === 'Resize, now 100%');
    await app.choose('bakery@example.com');
    expect([app.visible('[name=to]').value, visibleText(app.focused)]).to.eql([
      'bakery@example.com',
      'Choose',
    ]);
    await app.choose('Send', 'Shift');
    expect([app.stack, app.focused.ariaLabel]).to.eql([['/mail'], 'Compose']);
  });

  test('takes the tour', async () => {
    const app = await openMail();
    for (const text of ['Settings', 'Take the tour', 'Next', 'Next', 'Start reading']) await app.choose(text);
    expect([app.stack, visibleText(app.focused)]).to.eql([['/settings'], 'Take the tour']);
  });
});

describe("in forced colours, the site's header", () => {
  chromiumTest('marks only the active link', async () => {
    const app = await openDemo('');
    await forceColours();
    await app.go('/tides');
    const isMarked = (link) => app.window.getComputedStyle(link).borderBottomWidth !== '0px';
    expect(app.$$('header nav nav-link').filter(isMarked).map(visibleText)).to.eql(['Tides']);
  });
});
