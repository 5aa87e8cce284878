import { expect } from '@open-wc/testing';
import { open, openRoot, test } from '../../support/app.js';
import { pages } from '../../support/pages.js';

const PAGES = `<button id="outside">Outside</button>${pages(
  '<nav-route path="form"><template><h1>Form</h1><input autofocus></template></nav-route>',
  '<nav-route path="text/:n?" page-title="Text [[params.n]]"><h2 hidden>Hidden</h2><h1>Text</h1><button id="in">In</button></nav-route>',
  '<nav-route path="docs/*" page-title="Docs"><h1>Docs</h1><nav-route path="one" page-title="One"><h2 id="one">One</h2></nav-route></nav-route>',
  'bare',
)}`;

describe('focus', () => {
  test('goes to the autofocus, else the first heading, else the view', async () => {
    const app = await openRoot(PAGES);
    const seen = [];
    for (const path of ['/form', '/text', '/bare', '/docs', '/docs/one']) {
      await app.go(path);
      seen.push(app.focused.localName);
    }
    expect(seen).to.eql(['input', 'h1', 'nav-route', 'h1', 'h2']);
    expect(app.$$('[tabindex]')).to.eql([app.$('#one')]);
  });

  test('prefers the view that entered, and else takes one that stayed', async () => {
    const app = await openRoot(`<nav-route><h2>Header</h2></nav-route>${PAGES}`);
    await app.go('/docs/one');
    expect(app.focused.textContent).to.equal('Docs');
    app.focused.blur();
    await app.go('/docs');
    expect(app.focused.textContent).to.equal('Docs');
  });

  test('stays on first load, and when only the query changes', async () => {
    const app = await openRoot(PAGES, { at: '/text' });
    expect(app.focused.localName).to.equal('body');
    app.$('#in').focus();
    await app.go('?q=1');
    expect(app.focused.id).to.equal('in');
  });

  test('returns on Back to where it was', async () => {
    const app = await openRoot(PAGES, { at: '/text' });
    app.$('#in').focus();
    await app.go('/form');
    await app.back();
    expect(app.focused.id).to.equal('in');
  });

  test('is not taken from the page by a memory root', async () => {
    const app = await open(`<input id="page"><nav-root history="memory">${PAGES}</nav-root>`);
    app.$('#page').focus();
    await app.go('/text');
    expect(app.focused.id).to.equal('page');
    app.$('#in').focus();
    await app.go('/docs');
    expect(app.focused.localName).to.equal('h1');
  });
});

describe('the title', () => {
  test("is the deepest route's, else the page's own, and is announced", async () => {
    const app = await openRoot(PAGES, { at: '/docs' });
    const titles = () => [app.document.title, app.$('[aria-live=polite]').textContent];
    expect(titles()).to.eql(['Docs', '']);
    await app.go('/docs/one');
    expect(titles()).to.eql(['One', 'One']);
    await app.go('/bare');
    expect(titles()).to.eql(['Own title', 'Own title']);
    app.$('[path=bare]').pageTitle = ({ path }) => `At ${path}`;
    await app.settled();
    expect(app.document.title).to.equal('At /bare');
  });

  test('and focus are left to the app with manual', async () => {
    const app = await openRoot(PAGES, { attributes: 'manual="title focus"' });
    await app.go('/text');
    expect([app.document.title, app.focused.localName]).to.eql(['Own title', 'body']);
  });
});
