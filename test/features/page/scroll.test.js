import { expect } from '@open-wc/testing';
import { deferred, openRoot, test, until } from '../../support/app.js';
import { pages } from '../../support/pages.js';

const tall = (path, content = '') =>
  `<nav-route id="${path}" path="${path}/*"><template><div style="height: 3000px"></div>${content}<div style="height: 1000px"></div></template></nav-route>`;
const scrolled = (app) => Math.round(app.window.scrollY);
const atTop = (element) => Math.abs(element.getBoundingClientRect().top) < 2;

describe('scroll', () => {
  test('goes to the top of a new page, and is restored on back, forward and reload', async () => {
    const app = await openRoot(pages(tall('a'), tall('b')), { at: '/a' });
    app.window.scrollTo(0, 500);
    await app.go('/b');
    expect(scrolled(app)).to.equal(0);
    app.window.scrollTo(0, 200);
    await app.back();
    expect(scrolled(app)).to.equal(500);
    await app.forward();
    expect(scrolled(app)).to.equal(200);
    app.window.scrollTo(0, 300);
    await app.reload();
    expect(scrolled(app)).to.equal(300);
    await app.back();
    expect(scrolled(app)).to.equal(500);
  });

  test('goes to the top of a new page whose content scrolled as it arrived', async () => {
    const app = await openRoot(pages('a', tall('b', '<self-revealing></self-revealing>')), { at: '/a' });
    let scrolledOnArrival;
    app.window.customElements.define(
      'self-revealing',
      class extends app.window.HTMLElement {
        connectedCallback() {
          this.scrollIntoView();
          scrolledOnArrival = scrolled(app);
        }
      },
    );
    await app.go('/b');
    expect([scrolledOnArrival > 0, scrolled(app)]).to.eql([true, 0]);
  });

  test('is kept when only the query changes', async () => {
    const app = await openRoot(pages(tall('a')), { at: '/a' });
    app.window.scrollTo(0, 500);
    await app.go('?q=1');
    expect(scrolled(app)).to.equal(500);
  });

  test('is restored though the page sets its query as it arrives', async () => {
    const app = await openRoot(pages(tall('a', '<query-setter></query-setter>'), 'b'), { at: '/a' });
    let visits = 0;
    app.window.customElements.define(
      'query-setter',
      class extends app.window.HTMLElement {
        connectedCallback() {
          app.go(`?visit=${++visits}`, { replace: true });
        }
      },
    );
    await app.settled();
    app.window.scrollTo(0, 900);
    await app.go('/b');
    await app.back();
    expect([app.address, scrolled(app)]).to.eql(['/a?visit=2', 900]);
  });

  test('does not jump while a slow route loads', async () => {
    const app = await openRoot(pages(tall('a'), 'b'), { at: '/a' });
    const gate = deferred();
    app.$('[path=b]').loader = () => gate.promise;
    app.window.scrollTo(0, 700);
    const going = app.go('/b');
    await app.frame();
    expect(scrolled(app)).to.equal(700);
    gate.resolve();
    await going;
    await app.back();
    expect(scrolled(app)).to.equal(700);
  });

  test('finds a fragment that appears after a loader', async () => {
    const route = tall('post', '<h2 id="[[data]]">Here</h2>').replace('path=', 'loader="post" path=');
    const app = await openRoot(pages(route), { at: '/post/1#a/b', settle: false });
    app.library.defineLoader('post', async () => 'a/b');
    await app.settled();
    expect(atTop(app.$('h2'))).to.equal(true);
  });

  test('finds a fragment that a component renders later, in its shadow root', async () => {
    const app = await openRoot(pages(tall('a', '<section></section>')));
    await app.go('/a#café');
    await app.frame();
    app.$('section').attachShadow({ mode: 'open' }).innerHTML = '<p id="café">Here</p>';
    await until(() => atTop(app.$('#café')));
  });

  test('is right after leaving the site and coming back', async () => {
    const elsewhere = '<script>addEventListener("load", () => setTimeout(() => history.back(), 50))</script>';
    const app = await openRoot(pages(tall('a'), tall('b')), { at: '/a', files: { '/elsewhere': elsewhere } });
    app.window.scrollTo(0, 500);
    await app.go('/b');
    app.window.scrollTo(0, 200);
    await app.loading(() => app.window.location.assign('/elsewhere'));
    expect([scrolled(app), app.navigator.canGoBack, app.navigator.canGoForward]).to.eql([200, true, false]);
    await app.back();
    expect([scrolled(app), app.navigator.canGoBack]).to.eql([500, false]);
  });

  test('is left to the app with manual', async () => {
    const app = await openRoot(pages(tall('a'), tall('b')), { at: '/a', attributes: 'manual="scroll"' });
    app.document.body.style.height = '5000px';
    app.window.scrollTo(0, 500);
    await app.go('/b');
    expect([scrolled(app), app.window.history.scrollRestoration]).to.eql([500, 'auto']);
  });
});
