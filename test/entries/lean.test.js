import { expect } from '@open-wc/testing';
import { LEAN_SCRIPT, open, openRoot, test } from '../support/app.js';
import { pages } from '../support/pages.js';

const openLean = (body, options) => openRoot(body, { head: LEAN_SCRIPT, ...options });

describe('the lean script alone', () => {
  for (const [history, at] of Object.entries({ hash: '/#/people/7', browser: '/people/7', memory: '/' })) {
    test(`routes, links and redirects in ${history} history`, async () => {
      const app = await open(
        `<nav-root history="${history}" initial-path="/people/7">
          <nav-link id="bad" to="/user/x">X</nav-link> <nav-link id="back" action="back">Back</nav-link>
          <nav-switch>
            <nav-route path="user/:id" validator="id:int" element="user-page"></nav-route>
            <nav-redirect from="people/:id" to="/user/:id"></nav-redirect>
            <nav-route>Not found</nav-route>
          </nav-switch>
        </nav-root>`,
        {
          at,
          head: LEAN_SCRIPT,
          setup: () =>
            customElements.define(
              'user-page',
              class extends HTMLElement {
                set route({ value }) {
                  this.textContent = `User ${value.id + 1}`;
                }
              },
            ),
        },
      );
      expect(app.text).to.equal('X Back User 8');
      await app.click('#bad');
      expect(app.text).to.equal('X Back Not found');
      await app.click('#back');
      expect([app.text, app.navigator.path]).to.eql(['X Back User 8', '/user/7']);
      expect((await app.requests()).filter((url) => url.endsWith('.js'))).to.eql(['/setup.js']);
    });
  }

  test('shows a view that gives an element, a fragment, text or nothing', async () => {
    const app = await openLean('<nav-route path=":kind"></nav-route>');
    const nodes = (html) => app.document.createRange().createContextualFragment(html);
    const results = {
      element: nodes('<p>A</p>').firstChild,
      fragment: nodes('B <b>C</b>'),
      text: '<i>D',
      none: null,
    };
    app.$('nav-route').view = ({ params }) => results[params.kind];
    const shown = [];
    for (const kind of Object.keys(results)) shown.push((await app.go(`/${kind}`)) && app.text);
    expect(shown).to.eql(['A', 'B C', '<i>D', '']);
    await app.go('/');
    expect(app.$('nav-route').childNodes).to.have.length(0);
  });

  test('follows a condition, and serves the context', async () => {
    const app = await openLean(pages('<nav-route id="a" path="a" when><p>A</p></nav-route>'), { at: '/a' });
    expect(app.text).to.equal('Not found');
    app.$('#a').when = true;
    await app.settled();
    const { getNavigator, getRoute } = app.library;
    expect([app.text, getRoute(app.$('p')).path]).to.eql(['A', '/a']);
    expect(getNavigator(app.$('p'))).to.equal(app.navigator);
  });

  test('leaves the title, the focus, plain anchors and transitions alone', async () => {
    const app = await openLean(
      `<a href="/">Home</a>${pages('<nav-route path="a" page-title="A" transition="fade"><h1>A</h1></nav-route>')}`,
    );
    await app.go('/a');
    expect([app.text, app.document.title, app.focused.localName, app.animations]).to.eql([
      'Home A',
      'Own title',
      'body',
      [],
    ]);
    expect(await app.isLeftToBrowser('a')).to.equal(true);
  });
});
