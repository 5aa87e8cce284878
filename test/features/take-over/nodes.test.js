import { expect } from '@open-wc/testing';
import { test, until } from '../../support/app.js';
import {
  HELD_SCRIPT,
  json,
  openPrerendered,
  watchFrames,
  watchNodes,
  WITH_FETCHER,
} from '../../support/prerendered.js';

const item = (id, name) => ({ id, name });
const DATA = { items: [item(1, 'One'), item(2, 'Two')], empty: '', yes: true, no: false, lines: '\na\r\nb' };
const NEXT = {
  items: [item(2, 'Second'), item(3, 'Three')],
  empty: 'Full',
  yes: false,
  no: true,
  lines: 'c',
};
const fetching = (content) => `<nav-route fetch="/api"><template>${content}</template></nav-route>`;
const each = (row) => `<template each="data.items" key="item.id">${row}</template>`;

describe('take-over keeps the served nodes, and goes on filling them:', () => {
  const SHAPES = {
    'a list': [`<ul>${each('<li>[[item.name]]</li>')}</ul>`, 'One Two', 'Second Three'],
    'rows of bare text': [each('[[item.name]],'), 'One,Two,', 'Second,Three,'],
    'a table without a written body': [
      `<table>${each('<tr><td>[[item.name]]</td></tr>')}</table>`,
      'One Two',
      'Second Three',
    ],
    'a table with a head': [
      `<table><thead><tr><th>Name</th></tr></thead><tbody>${each('<tr><td>[[item.name]]</td></tr>')}</tbody></table>`,
      'Name One Two',
      'Name Second Three',
    ],
    'empty text': ['<b>[[data.empty]]</b>[[data.empty]]<i>.</i>', '.', 'FullFull.'],
    branches: [
      '<template if="data.no"><p>No</p></template><template else if="data.yes"><p>Yes</p></template><template else>Neither</template>',
      'Yes',
      'No',
    ],
    'a list in a list': [each(`<p>${each('[[item.id]]')}</p>`), '12 12', '23 23'],
    'line breaks': ['<pre>[[data.lines]]</pre>', 'a b', 'c'],
    SVG: ['<svg><text y="20">[[data.items.0.name]]</text></svg>', 'One', 'Second'],
    links: [each('<nav-link to="/item/[[item.id]]">[[item.name]]</nav-link> '), 'One Two', 'Second Three'],
    'a route in a template': [
      '<nav-route><template><p>[[parent.data.items.0.name]]</p></template></nav-route>',
      'One',
      'Second',
    ],
  };
  for (const [name, [content, served, next]] of Object.entries(SHAPES)) {
    test(name, async () => {
      const app = await openPrerendered(fetching(content), {
        files: { '/api': json(DATA) },
        ...WITH_FETCHER,
      });
      const [lost, frames] = [watchNodes(app), watchFrames(app)];
      await app.takeOver();
      expect([await frames(), lost()]).to.eql([[served], []]);
      await app.serve({ '/api': json(NEXT) });
      await app.navigator.refresh();
      expect(app.text).to.equal(next);
    });
  }

  test('a route with an html file, which is not asked for again', async () => {
    const files = { '/api': json(DATA), '/list.html': each('<p>[[item.name]]</p>') };
    const app = await openPrerendered('<nav-route fetch="/api" html="/list.html"></nav-route>', { files });
    const [lost, frames] = [watchNodes(app), watchFrames(app)];
    await app.takeOver();
    expect([await frames(), lost(), await app.requestsFor('/list.html')]).to.eql([['One Two'], [], []]);
  });

  test('a pattern that needs URLPattern', async () => {
    const route =
      '<nav-route path="v:major(\\d+)"><template><p>Version [[params.major]]</p></template></nav-route>';
    const app = await openPrerendered(route, { at: '/v2' });
    const [lost, frames] = [watchNodes(app), watchFrames(app)];
    await app.takeOver();
    await app.go('/v3');
    expect([await frames(), lost()]).to.eql([['Version 2', 'Version 3'], []]);
  });

  test('a frame, which loads once', async () => {
    const files = { '/api': json({ page: 'inner' }), '/inner.html': 'Inner' };
    const app = await openPrerendered(fetching('<iframe src="/[[data.page]].html"></iframe>'), { files });
    await until(() => app.$('iframe').contentDocument.body?.textContent === 'Inner');
    const inner = app.$('iframe').contentDocument;
    await app.takeOver();
    expect([app.$('iframe').contentDocument === inner, (await app.requestsFor('/inner.html')).length]).to.eql(
      [true, 1],
    );
  });
});

describe('take-over', () => {
  test('makes anew only the part that HTML can not write, such as a <div> in a <p>', async () => {
    const content = `<h1>Title</h1><template if="data.yes"><p>${each('<div>[[item.name]]</div>')}</p></template>`;
    const app = await openPrerendered(fetching(content), { files: { '/api': json(DATA) } });
    const [heading, frames] = [app.$('h1'), watchFrames(app)];
    await app.takeOver();
    expect([await frames(), heading.isConnected, app.$$('p > div').length]).to.eql([
      ['Title One Two'],
      true,
      2,
    ]);
    expect(app.$$('p')).to.have.length(1);
  });

  test('makes anew an element with a shadow root of the app, which shows before', async () => {
    const content = '<div><template shadowrootmode="open"><p>[[data.items.0.name]]</p></template></div>';
    const app = await openPrerendered(fetching(content), {
      files: { '/api': json(DATA) },
      later: { '/api': json(NEXT) },
    });
    const frames = watchFrames(app);
    await app.takeOver();
    expect(await frames()).to.eql(['One', 'Second']);
  });

  test('makes anew what a script has taken apart, and steps over what it has added', async () => {
    const content = '<h1>Title</h1><p><b>[[data.items.0.name]]</b></p>';
    const app = await openPrerendered(fetching(content), {
      files: { '/api': json(DATA) },
      later: { '/api': json(NEXT) },
    });
    const heading = app.$('h1');
    heading.before(app.document.createElement('aside'));
    app.$('b').innerHTML = '<font>Eins</font>';
    await app.takeOver();
    expect([app.text, heading.isConnected]).to.eql(['Title Second', true]);
  });

  test('leaves the markup that the library would have made by itself', async () => {
    const routes = `<nav-link to="/" active-class="on">Home</nav-link><nav-link to="/"><a>Own</a></nav-link>
      <nav-switch><nav-route path="/" fetch="/api"><template><table>${each('<tr><td>[[item.name]]</td></tr>')}</table></template>
      <p slot="pending">Wait</p></nav-route><nav-route>Other</nav-route></nav-switch>`;
    const app = await openPrerendered(routes, { files: { '/api': json(DATA) } });
    const markup = () => app.root.outerHTML.replace(/<!--.*?-->/g, '');
    await app.takeOver();
    const taken = markup();
    await app.serve({ '/': app.pages['/404.html'] });
    await app.reload();
    expect(taken).to.equal(markup());
  });

  test('keeps a value as text that looks like markup or a placeholder', async () => {
    const value = '</script><!-- <img src=x onerror=alert(1)> [[path]] &amp; "\' --> </textarea></title>';
    const routes = `<nav-route fetch="/api" page-title="[[data]]" page-description="[[data]]"><template>
      <p title="[[data]]">[[data]]</p><textarea hidden>[[data]]</textarea></template></nav-route>`;
    const app = await openPrerendered(routes, {
      files: { '/api': json(value) },
      later: { '/api': { status: 500 } },
    });
    const places = () => [
      app.text,
      app.$('p').title,
      app.$('textarea').value,
      app.document.title,
      app.$('[name=description]').content,
    ];
    const served = places();
    await app.takeOver();
    expect([...new Set([...served, ...places()])]).to.eql([value]);
  });

  test('keeps an address as text in a pending slot, also inside a link', async () => {
    const pending =
      '<p slot="pending">[[params.id]] <nav-link to="/" title="[[params.id]]">[[params.id]]</nav-link></p>';
    const setup = ({ defineGuard }) => defineGuard('slow', () => new Promise(() => undefined));
    const app = await openPrerendered(`<nav-route path=":id" guard="slow">${pending}</nav-route>`, {
      at: '/%5B%5Bpath%5D%5D',
      setup,
    });
    const frames = watchFrames(app, () => `${app.text} ${app.$('nav-link').title}`);
    await app.release();
    expect([await frames(), app.$('[data-nav-state]')]).to.eql([['[[path]] [[path]] [[path]]'], null]);
  });

  test('keeps the nodes of a nested root', async () => {
    const routes = `<nav-route guard="open"><nav-root>${fetching(each('<p>[[item.name]]</p>'))}</nav-root></nav-route>`;
    const app = await openPrerendered(routes, {
      files: { '/api': json(DATA) },
      hooks: () => ({ guards: { open: () => true } }),
    });
    const [lost, frames] = [watchNodes(app), watchFrames(app)];
    await app.takeOver();
    expect([await frames(), lost()]).to.eql([['One Two'], []]);
  });

  test('goes on to other routes, and back', async () => {
    const routes = `<nav-link to="/other">Go</nav-link><nav-switch>
      <nav-route path="/" fetch="/api" page-title="List">${each('<p>[[item.name]]</p>')}</nav-route>
      <nav-route path="other"><p>Other</p></nav-route></nav-switch>`;
    const app = await openPrerendered(routes, { files: { '/api': json(DATA) } });
    const state = () => [app.document.title, app.text];
    expect(state()).to.eql(['List', 'Go One Two']);
    await app.takeOver();
    await app.click('nav-link');
    expect(state()).to.eql(['Own title', 'Go Other']);
    await app.back();
    expect(state()).to.eql(['List', 'Go One Two']);
  });

  test('tells the app of the first navigation as on any page', async () => {
    const app = await openPrerendered(fetching('[[data.yes]]'), { files: { '/api': json(DATA) } });
    await app.takeOver();
    const count = (name) => app.events.filter(({ type }) => type === name).length;
    expect([count('nav-enter'), count('nav-leave')]).to.eql([1, 0]);
  });
});

describe('take-over, with a script that holds the parser up', () => {
  const PLACES = {
    'in the head': { script: `${HELD_SCRIPT}<script src="/setup.js"></script>` },
    'after the app': { script: '', end: `${HELD_SCRIPT}<script src="/setup.js"></script>` },
  };
  for (const [name, place] of Object.entries(PLACES)) {
    test(`${name}, keeps the nodes`, async () => {
      const app = await openPrerendered(
        `<nav-route loader="items">${each('<p>[[item.name]]</p>')}</nav-route>`,
        {
          ...place,
          isBlocking: true,
          hooks: () => ({ loaders: { items: () => ({ items: [{ id: 1, name: 'One' }] }) } }),
          later: ({ '/': page }) => ({ '/': page.replace('<p>One', '<p class="served">One') }),
        },
      );
      await app.takeOver();
      expect([app.text, app.$('p').className]).to.eql(['One', 'served']);
    });
  }
});
