import { expect } from '@open-wc/testing';
import { FULL_SCRIPT, open, openRoot, PROBE, test } from '../support/app.js';
import { ECHO, pages } from '../support/pages.js';

describe('a page as people type and save it', () => {
  test('may have upper-case tags and values, and stray spaces', async () => {
    const app = await open(
      `<NAV-ROOT HISTORY=" Browser " MANUAL=" TITLE  Focus">
        <NAV-LINK TO=" /User/7 ">Go</NAV-LINK> <NAV-LINK ACTION="BACK ">Back</NAV-LINK>
        <NAV-STACK TRANSITION=" NONE">
          <NAV-ROUTE PATH=" / ">Home</NAV-ROUTE>
          <NAV-ROUTE PATH=" USER/:id " VALIDATOR=" id : INT " GUARD=" Open " PRESENTATION="SHEET" PAGE-TITLE="No">
            <TEMPLATE>User [[ value.id ]]</TEMPLATE>
          </NAV-ROUTE>
        </NAV-STACK>
      </NAV-ROOT>`,
      { setup: ({ defineGuard }) => defineGuard('open', () => true) },
    );
    await app.click(app.$('nav-link'));
    expect([app.address, app.text, app.dialogs.length, app.document.title, app.$('button').disabled]).to.eql([
      '/User/7',
      'Go Back Home User 7',
      1,
      'Own title',
      false,
    ]);
  });

  const slips = {
    'history="path"': '<nav-root history="path"></nav-root>',
    'action="up"': '<nav-root><nav-link action="up"></nav-link></nav-root>',
    'presentation="modal"': '<nav-root><nav-route presentation="modal"></nav-route></nav-root>',
    'bar="left"': '<nav-root><nav-tabs bar="left"></nav-tabs></nav-root>',
    '</nav-link>': '<nav-root><nav-link to="/a" /><nav-link to="/b"></nav-link></nav-root>',
    'end tag': '<nav-root><nav-route path="a" /><nav-route path="b"></nav-route></nav-root>',
  };
  for (const [slip, body] of Object.entries(slips)) {
    test(`is told what is wrong: ${slip}`, async () => {
      const warnings = (await open(body)).takeWarnings();
      expect([warnings.length, warnings[0]?.includes(slip)]).to.eql([1, true]);
    });
  }

  test('may self-close a redirect', async () => {
    const app = await openRoot(pages('<nav-redirect from="old" to="/a" />', 'a'), { at: '/old' });
    expect(app.text).to.equal('A');
    await app.go('/other');
    expect(app.text).to.equal('Not found');
  });

  const PAGE = `${PROBE}${FULL_SCRIPT}<nav-root><nav-link to="/café?q=é">Go</nav-link> <nav-route path="café"><template>[[query.q]]</template></nav-route></nav-root>`;
  const latin = (text) => Array.from(text, (character) => character.charCodeAt(0));
  const encodings = {
    'a byte-order mark': [0xef, 0xbb, 0xbf, ...new TextEncoder().encode(PAGE)],
    'windows-1252': latin(`<meta charset="windows-1252">${PAGE}`),
    'UTF-16': [
      0xff,
      0xfe,
      ...latin(PAGE.replaceAll('<script ', '<script charset="utf-8" ')).flatMap((code) => [code, 0]),
    ],
  };
  for (const [name, bytes] of Object.entries(encodings)) {
    test(`may have ${name}`, async () => {
      const app = await open('', { at: '/saved.html', files: { '/saved.html': { bytes } } });
      await app.click('nav-link');
      await app.reload();
      expect([app.text, app.window.location.hash]).to.eql(['Go é', '#/caf%C3%A9?q=%C3%A9']);
    });
  }
});

describe('the app starts from the address', () => {
  const sound = {
    version: 1,
    index: 1,
    first: 0,
    last: 1,
    stack: [
      ['a', '/'],
      ['b', '/here'],
    ],
    tabs: [],
    trail: ['a'],
  };
  const states = {
    'is foreign': 'text',
    'has a foreign value under its key': { 'nav-elements': 7 },
    'is of a newer format': { 'nav-elements': { ...sound, version: 2 } },
    'has a damaged position': { 'nav-elements': { ...sound, index: -1e15, first: NaN } },
    'has an empty stack': { 'nav-elements': { ...sound, stack: [] } },
    'has a damaged screen': { 'nav-elements': { ...sound, stack: [null, ['b', '/here']] } },
    'has an unknown presentation': {
      'nav-elements': {
        ...sound,
        stack: [
          ['a', '/'],
          ['b', '/here', null, '"><img>'],
        ],
      },
    },
    'has damaged tabs': { 'nav-elements': { ...sound, tabs: [[1]] } },
    'belongs to another address': {
      'nav-elements': {
        ...sound,
        stack: [
          ['a', '/'],
          ['b', '/there'],
        ],
      },
    },
  };

  test('when history.state is not as it left it', async () => {
    const app = await open('', { at: '/here' });
    for (const [name, state] of Object.entries(states)) {
      app.window.history.replaceState(state, '', '/here');
      app.document.body.innerHTML = `<nav-root history="browser">${ECHO}</nav-root>`;
      await app.settled();
      expect([app.text, app.stack, await app.go('/next')], name).to.eql(['/here', ['/here'], 'done']);
    }
  });
});
