import { expect } from '@open-wc/testing';
import { laidOut } from '../../support/accessibility.js';
import { openRoot, test, until } from '../../support/app.js';
import { visibleText } from '../../support/dom.js';
import { QUICK, tab } from '../../support/stacks.js';

const LINKS = ['a', 'b', 'c']
  .map((name) => `<nav-link tab="${name}">${name.toUpperCase()}</nav-link>`)
  .join('');
const WRAPPED = LINKS.replace(/>(\w)</g, '><a>$1</a><');
const slotted = (links = LINKS) => `<nav slot="bar">${links}</nav>`;

async function openTabs(bar, attributes = '', options) {
  const app = await openRoot(
    `${QUICK}<nav-tabs ${attributes}>${tab('a')}${tab('b')}${tab('c')}${bar}</nav-tabs>`,
    {
      size: [600, 500],
      ...options,
    },
  );
  await laidOut(app);
  app.links = () => app.$$('a').filter((link) => link.checkVisibility());
  app.link = (text) => app.links().find((link) => visibleText(link) === text);
  app.boxes = () => app.links().map((link) => boxOf(link));
  return app;
}

function boxOf(element) {
  const { left, top, right, bottom } = element.getBoundingClientRect();
  return [left, top, right, bottom].map(Math.round);
}

const BARS = {
  'the built-in links': '',
  'links in a slotted bar': slotted(),
  'wrapped anchors': slotted(WRAPPED),
};

for (const [name, bar] of Object.entries(BARS)) {
  describe(name, () => {
    const states = (app) =>
      app.links().map((link) => [link.getAttribute('href'), link.getAttribute('aria-current')]);

    test('lead to where each tab was left, and the chosen one to its root', async () => {
      const app = await openTabs(bar, '', { at: '/a/1' });
      await app.click(app.link('B'));
      expect([app.address, states(app), visibleText(app.focused)]).to.eql([
        '/b',
        [
          ['/a/1', null],
          ['/b', 'true'],
          ['/c', null],
        ],
        'B',
      ]);
      await app.$('nav-tabs').navigatorFor('c').navigate('/c/3');
      expect(states(app)[2]).to.eql(['/c/3', null]);
      await app.click(app.link('A'));
      expect(app.stack).to.eql(['/a', '/a/1']);
      await app.click(app.link('A'));
      expect(app.stack).to.eql(['/a']);
    });

    test('leave a modified click to the browser', async () => {
      const app = await openTabs(bar);
      expect([await app.isLeftToBrowser(app.link('B'), { hold: 'Control' }), app.address]).to.eql([
        true,
        '/a',
      ]);
    });

    test('are hidden with their tab', async () => {
      const app = await openTabs(bar);
      const [, b, c] = app.$$('nav-tab');
      const shown = async (change) => (change(), await app.settled(), app.links().map(visibleText).join(''));
      expect([
        await shown(() => (b.hidden = true)),
        await shown(() => (c.when = false)),
        await shown(() => (b.hidden = false)),
        await shown(() => b.remove()),
      ]).to.eql(['AC', 'A', 'AB', 'A']);
    });

    test('share a bar at the bottom, at the top or nowhere', async () => {
      const app = await openTabs(bar);
      const { innerWidth, innerHeight } = app.window;
      const [first, , last] = app.boxes();
      expect([first[0], first[2], last[2], last[3]]).to.eql([
        0,
        Math.round(innerWidth / 3),
        innerWidth,
        innerHeight,
      ]);
      const looks = app.links().map((link) => app.window.getComputedStyle(link));
      expect([looks[0].color, looks[1].fontSize, looks[1].textDecorationLine]).to.eql([
        'rgb(10, 96, 216)',
        '13px',
        'none',
      ]);
      app.$('nav-tabs').bar = 'top';
      await app.settled();
      expect(app.boxes()[0][1]).to.equal(0);
      app.$('nav-tabs').bar = 'none';
      await app.settled();
      expect(app.links()).to.eql([]);
    });

    for (const direction of ['ltr', 'rtl']) {
      test(`stand in a column at the leading edge from the width of side, in ${direction}`, async () => {
        const app = await openTabs(bar, `side="25rem" dir="${direction}" style="width: 400px"`);
        await app.write(app.visible('input'), 'kept');
        const [first, second] = app.boxes();
        const [left, top, right, bottom] = boxOf(app.visible('nav-stack'));
        expect([second[0], second[1] >= first[3], top, bottom]).to.eql([
          first[0],
          true,
          0,
          app.window.innerHeight,
        ]);
        expect(direction === 'ltr' ? [left >= first[2], right] : [right <= first[0], left]).to.eql([
          true,
          direction === 'ltr' ? 400 : 0,
        ]);
        app.$('nav-tabs').style.width = '399px';
        await until(() => app.boxes()[0][3] === app.window.innerHeight);
        expect(app.visible('input').value).to.equal('kept');
      });
    }
  });
}

describe('the built-in links', () => {
  for (const [direction, keys, stops] of [
    ['ltr', 'ArrowRight ArrowRight ArrowRight ArrowLeft Home End ArrowUp ArrowDown', 'BCACACBC'],
    ['rtl', 'ArrowLeft ArrowRight ArrowRight', 'BAC'],
  ]) {
    test(`are one arrow key apart, in ${direction}`, async () => {
      const app = await openTabs('<nav-tab name="d" hidden></nav-tab>', `dir="${direction}"`);
      app.link('A').focus();
      let seen = '';
      for (const key of keys.split(' ')) seen += (await app.press(key), visibleText(app.focused));
      expect([seen, app.address]).to.eql([stops, '/a']);
    });
  }

  test('leave a key with a modifier alone', async () => {
    const app = await openTabs('');
    app.link('A').focus();
    await app.pressWith('Shift', 'ArrowRight');
    expect(visibleText(app.focused)).to.equal('A');
  });

  test('give way to a slotted bar that comes late, and return when it goes', async () => {
    const app = await openTabs('');
    const builtIn = () => app.links().map((link) => !app.document.contains(link.getRootNode().host));
    app.$('nav-tabs').insertAdjacentHTML('beforeend', slotted());
    await laidOut(app);
    expect([builtIn(), app.link('A').ariaCurrent]).to.eql([[false, false, false], 'true']);
    app.$('nav').remove();
    await laidOut(app);
    expect(builtIn()).to.eql([true, true, true]);
  });
});

describe('<nav-link tab>', () => {
  test('comes before the content for Tab, wherever the bar is written', async () => {
    const app = await openTabs(slotted());
    let seen = '';
    while (seen.length < 3) seen += (await app.press('Tab'), visibleText(app.focused));
    expect(seen).to.equal('ABC');
  });

  test('is a plain link in the content, where it may name a tab of outer tabs', async () => {
    const inner = `<nav-tabs bar="none"><nav-tab name="x">${'<nav-link id="in" tab="y">Y</nav-link>'}</nav-tab>
      <nav-tab name="y"><nav-link id="out" tab="b">Out</nav-link></nav-tab></nav-tabs>`;
    const app = await openTabs(`<nav-tab name="d">${inner}</nav-tab>`, '', { at: '/d' });
    expect(app.window.getComputedStyle(app.$('#in')).display).to.equal('inline');
    await app.click('#in');
    expect(app.address).to.equal('/d/y');
    await app.click('#out');
    expect(app.address).to.equal('/b');
  });

  test('is pending while its tab loads, and follows a change of its name', async () => {
    const app = await openTabs(slotted());
    app.$('[name=b]').loader = () => new Promise(() => {});
    await app.settled();
    await app.click('[tab=b]', { settle: false });
    await until(() => app.$('[tab=b]').matches(':state(pending)'));
    app.$('[tab=b]').tab = 'a';
    await until(() => app.link('B').getAttribute('href') === '/a' && app.$('[tab=b]').active);
  });

  test('warns of a name that no tab has, and outside tabs', async () => {
    const app = await openTabs(slotted('<nav-link tab="mial">Mail</nav-link>'));
    app.root.insertAdjacentHTML('beforeend', '<nav-link tab="a">A</nav-link>');
    await until(() => app.warnings.length === 2);
    expect(app.takeWarnings().join()).to.match(
      /has no <nav-tabs>.*tab="mial"> finds no such tab|finds no such tab.*has no <nav-tabs>/,
    );
  });
});

describe('side', () => {
  for (const [name, bar] of Object.entries(BARS)) {
    test(`scrolls to the last of ${name} in a low window`, async () => {
      const app = await openTabs(bar, 'side="100" style="height: 100px"');
      app.link('C').scrollIntoView({ block: 'nearest' });
      expect(app.boxes()[2][3]).to.be.at.most(101);
    });
  }

  test('that is no width gets a warning', async () => {
    const app = await openTabs('', 'side="wide"');
    expect([app.takeWarnings().join(), app.boxes()[0][3]]).to.eql([
      '[nav-elements] <nav-tabs> ignores side="wide". Give a width, such as "48rem".',
      app.window.innerHeight,
    ]);
  });
});
