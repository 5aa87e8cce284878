import { expect } from '@open-wc/testing';
import { test, until } from '../../support/app.js';
import { json, openPrerendered, watchFrames, WITH_FETCHER } from '../../support/prerendered.js';

const FORM = `<h1>[[data.title]]</h1>
  <input id="title" value="[[data.title]]"> <textarea>[[data.title]]</textarea>
  <input id="done" type="checkbox" ?checked="[[data.done]]">
  <select value="[[data.size]]"><option>S</option><option>M</option><option>L</option></select>
  <details><summary>More</summary>Inside</details>
  <div id="box" style="height: 50px; overflow: auto"><p style="height: 500px">Long</p></div>
  <nav-link to="/next">Next</nav-link> <a id="plain" href="/next">Next</a>
  <p style="height: 3000px">Tall</p><h2 id="end">End</h2><p style="height: 3000px"></p>`;
const routesIn = (tag, attributes = '') => `<${tag} ${attributes}>
  <nav-route path="/" fetch="/api"><template>${FORM}</template></nav-route>
  <nav-route path="next"><h1>The next page</h1></nav-route>
</${tag}>`;
const DATA = { title: 'Draft', done: false, size: 'M' };
const files = { '/api': json(DATA) };

const LAYOUTS = {
  'a page': [routesIn('nav-switch'), (app) => app.document.scrollingElement],
  'a stack': [
    routesIn('nav-stack', 'style="height: 400px"'),
    (app) =>
      app
        .$$('*')
        .find((box) => box.getRootNode() !== app.document && box.scrollHeight > box.clientHeight + 1000),
  ],
};

for (const [layout, [routes, scrollerOf]] of Object.entries(LAYOUTS)) {
  describe(`what the user does in ${layout} before the script`, () => {
    for (const [name, later] of Object.entries({
      'the same data': DATA,
      'newer data': { ...DATA, title: 'Final', size: 'S' },
    })) {
      test(`stays with ${name}: text, caret, focus, a tick, a choice and an open <details>`, async () => {
        const app = await openPrerendered(routes, { ...WITH_FETCHER, files, later: { '/api': json(later) } });
        expect(app.$('select').value).to.equal('M');
        await app.click('#done', { settle: false });
        await app.click('summary', { settle: false });
        app.$('select').value = 'L';
        await app.write(app.$('textarea'), 'ed');
        await app.write(app.$('#title'), 'y');
        await app.press('ArrowLeft', 'ArrowLeft');
        const state = () => [
          ...['#title', 'textarea', 'select'].map((field) => app.$(field).value),
          app.$('#done').checked,
          app.$('details').open,
          app.focused.id,
          app.focused.selectionStart,
        ];
        const expected = ['Drafty', 'Drafted', 'L', true, true, 'title', 4];
        expect(state()).to.eql(expected);
        await app.takeOver();
        expect([app.$('h1').textContent, ...state()]).to.eql([later.title, ...expected]);
        await app.press('x');
        expect(app.$('#title').value).to.equal('Drafxty');
      });
    }

    test('does not keep newer data from a field that was left alone', async () => {
      const app = await openPrerendered(routes, {
        ...WITH_FETCHER,
        files,
        later: { '/api': json({ title: 'Final', done: true, size: 'S' }) },
      });
      await app.takeOver();
      const values = ['#title', 'textarea', 'select'].map((field) => app.$(field).value);
      expect([...values, app.$('#done').checked]).to.eql(['Final', 'Final', 'S', true]);
    });

    test('stays in every frame: the scroll of the page and of a box', async () => {
      const app = await openPrerendered(routes, { ...WITH_FETCHER, files });
      scrollerOf(app).scrollTop = 700;
      app.$('#box').scrollTop = 120;
      const place = () =>
        `${Math.round(app.$('#end').getBoundingClientRect().top)} ${app.$('#box').scrollTop}`;
      const places = watchFrames(app, place);
      await app.takeOver();
      expect([(await places()).slice(1), scrollerOf(app).scrollTop]).to.eql([[], 700]);
    });

    test('stays: selected text', async () => {
      const app = await openPrerendered(routes, { ...WITH_FETCHER, files });
      app.window.getSelection().selectAllChildren(app.$('h1'));
      await app.takeOver();
      expect(`${app.window.getSelection()}`.trim()).to.equal('Draft');
    });

    test('stays: the focus on a link', async () => {
      const app = await openPrerendered(routes, { ...WITH_FETCHER, files });
      app.$('nav-link a').focus();
      await app.takeOver();
      expect(app.document.activeElement.localName).to.equal('nav-link');
      await app.press('Enter');
      await until(() => app.address === '/next');
    });

    test('a click on a link loads its file, which is taken over in turn', async () => {
      const app = await openPrerendered(routes, { ...WITH_FETCHER, files, paths: ['/', '/next'] });
      await app.click('nav-link', { settle: false });
      await app.served('/next');
      expect([app.text, app.library]).to.eql(['The next page', undefined]);
      await app.takeOver();
      expect([app.text, app.stack.at(-1)]).to.eql(['The next page', '/next']);
    });

    for (const link of ['nav-link', '#plain']) {
      test(`a click on ${link} loads its file while take-over waits for the app`, async () => {
        const app = await openPrerendered(routes, {
          ...WITH_FETCHER,
          setup: () => undefined,
          files,
          paths: ['/', '/next'],
        });
        await app.release();
        await app.click(link, { settle: false });
        await app.served('/next');
        await until(() => app.text === 'The next page');
        // It may have been told that it waits.
        app.takeWarnings();
      });
    }

    test('a fragment is scrolled to', async () => {
      const app = await openPrerendered(routes, { ...WITH_FETCHER, files, at: '/#end', paths: ['/'] });
      await app.takeOver();
      await until(() => Math.abs(app.$('#end').getBoundingClientRect().top) < 60);
    });
  });
}
