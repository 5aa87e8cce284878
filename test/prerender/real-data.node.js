import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { JSDOM } from 'jsdom';
import { documentOf, linksTo, ORIGIN, render, statusesOf, textOf } from '../support/prerender.js';

const ANY_PAGE = '<nav-route><template>[[screen.path]]</template></nav-route>';
const fetching = (url, attributes = '') =>
  `<nav-route fetch="${url}" ${attributes}><template>[[data]]</template><p slot="pending">Pending</p></nav-route>`;
const movedTo = (location) => () => new Response(null, { status: 302, headers: { location } });

describe('a value stays text in the page, the data block and the head:', () => {
  const ROUTE = `<nav-route fetch="/api" page-title="[[data]]" page-description="[[data]]" page-image="/img/[[data]]">
    <template><p title="[[data]]">[[data]]</p><textarea>[[data]]</textarea><iframe>[[data]]</iframe>
    <svg><title>[[data]]</title></svg><noscript>[[data]]</noscript></template></nav-route>`;
  const tagsOf = (page) => Array.from(documentOf(page).querySelectorAll('*'), ({ localName }) => localName);
  const VALUES = [
    '</script><!--',
    '<!--<script>',
    '[[path]]',
    '"><img src=x>',
    '</title></textarea></iframe></noscript></style></template><b>',
    "--><!--nav]--> $& $` &lt; ' \u2028",
  ];
  for (const value of VALUES) {
    it(value, async () => {
      const [harmless, page] = await Promise.all(
        ['word', value].map(async (data) => (await render(ROUTE, { api: { '/api': data } })).pages['/']),
      );
      const document = documentOf(page);
      const find = (selector) => document.querySelector(selector);
      const [answer] = Object.values(JSON.parse(find('#nav-data').textContent).answers);
      const places = [
        ...['title', 'p', 'textarea', 'svg title'].map((selector) => find(selector).textContent),
        ...['[name=description]', '[property="og:title"]'].map((selector) => find(selector).content),
        find('p').title,
        answer.value,
      ];
      assert.deepEqual([...new Set(places)], [value]);
      assert.equal(decodeURIComponent(find('[property="og:image"]').content), `${ORIGIN}/img/${value}`);
      assert.deepEqual(tagsOf(page), tagsOf(harmless));
    });
  }

  it('and an address in the sitemap', async () => {
    const { pages } = await render(ANY_PAGE, { paths: [`/a&b'c<d>"e]]>`] });
    const { document } = new JSDOM(pages['/sitemap.xml'].body, { contentType: 'text/xml' }).window;
    assert.equal(decodeURIComponent(document.querySelector('loc').textContent), `${ORIGIN}/a&b'c<d>"e]]>`);
  });
});

describe('an address', () => {
  const UNSAFE = {
    'that climbs out': '/..%2F..%2Fx',
    'with a backslash': '/..%5C..%5Cx',
    'with a null': '/a%00b',
    'of 404.html': '/404',
    'of a dotfile': '/.git/config',
    'with a long part': `/${'é'.repeat(130)}`,
    'of many parts': '/part'.repeat(300),
  };
  for (const [name, path] of Object.entries(UNSAFE)) {
    it(`${name} gets no file, with a warning for a link and an error for one of the paths`, async (context) => {
      const warn = context.mock.method(console, 'warn', () => undefined);
      const { pages } = await render(linksTo(path) + ANY_PAGE);
      assert.deepEqual(statusesOf(pages), { '/': 200 });
      assert.match(warn.mock.calls[0].arguments.join(), /It gets no file, since/);
      await assert.rejects(render(ANY_PAGE, { paths: [path] }), /No file can stand for/);
    });
  }

  it('with dot segments is the one that a browser makes of it', async () => {
    const { pages } = await render(ANY_PAGE, { paths: ['/../../a', '/%2e%2E/b'] });
    assert.deepEqual([pages['/a'].file, pages['/b'].file], ['a.html', 'b.html']);
  });

  it('is one page however it is encoded', async () => {
    const { pages } = await render(ANY_PAGE, { paths: ['/a%40b', '/a@b', '/caf%c3%a9', '/café'] });
    assert.equal(Object.keys(statusesOf(pages)).length, 2);
  });

  const RIVALS = {
    'in case': ['/About', '/about'],
    'in how an accent is composed': ['/caf\u00e9', '/cafe\u0301'],
    'as the home page and its file': ['/', '/index'],
    'as a file and a folder': ['/a', '/a.html/b'],
  };
  for (const [name, paths] of Object.entries(RIVALS))
    it(`fails if it would share a file with one that differs ${name}`, () =>
      assert.rejects(render(ANY_PAGE, { paths }), /Two addresses want the file/));
});

describe('fetch', () => {
  it('is asked once for each URL in a run, and never with a cookie', async () => {
    const withCookie = (request, send) => send(request, { headers: { cookie: 'session=1', 'x-key': 'k' } });
    const { requests, pages } = await render(fetching('/api'), {
      paths: ['/a', '/b'],
      attributes: 'fetcher="signed"',
      fetchers: { signed: withCookie },
      api: { '/api': () => Response.json('Data', { headers: { 'set-cookie': 'session=2' } }) },
    });
    assert.deepEqual(
      requests.map(({ headers, credentials }) => [headers.get('cookie'), headers.get('x-key'), credentials]),
      [[null, 'k', 'omit']],
    );
    assert.deepEqual([textOf(pages['/a']), textOf(pages['/b'])], ['Data', 'Data']);
  });

  it('is not asked for another origin, unless that is among the origins', async () => {
    const api = { '/api': 'Data' };
    const refused = await render(fetching('https://other.example/api'), { api });
    assert.deepEqual(
      [refused.asked, textOf(refused.pages['/']), refused.pages['/'].status],
      [[], 'Pending', 200],
    );
    const named = await render(fetching('https://other.example/api'), {
      api,
      origins: ['https://other.example'],
    });
    assert.equal(textOf(named.pages['/']), 'Data');
  });

  it('follows a redirect in its own origin, and not one to another', async () => {
    const api = { '/near': movedTo('/api'), '/far': movedTo('https://other.example/api'), '/api': 'Data' };
    const [near, far] = [await render(fetching('/near'), { api }), await render(fetching('/far'), { api })];
    assert.deepEqual([near.asked, textOf(near.pages['/'])], [['/near', '/api'], 'Data']);
    assert.deepEqual([far.asked, textOf(far.pages['/'])], [['/far'], 'Pending']);
  });

  it("is not asked for pictures, frames, scripts or another origin's style sheets, and no script runs", async () => {
    const head = `<link rel="stylesheet" href="https://other.example/a.css"><script src="/app.js"></script>
      <script>document.title = 'Ran'</script>`;
    const { asked, pages } = await render(
      `<img src="/a.png" onerror="document.title = 'Ran'"><iframe src="/b"></iframe>${ANY_PAGE}`,
      { head },
    );
    assert.deepEqual([asked, documentOf(pages['/']).title], [[], 'Own title']);
  });
});

describe('a route is left to the browser, with its pending slot and nothing fetched inside, if it has', () => {
  const INSIDE = `<template>Secret ${linksTo('/inner')}${fetching('/api/inner')}</template><p slot="pending">Pending</p>`;
  const REASONS = {
    'an unknown guard': 'guard="member" fetch="/api/outer"',
    'a bare guard': 'guard fetch="/api/outer"',
    'a bare when': 'when fetch="/api/outer"',
    'an unknown loader': 'loader="posts"',
    'an unknown validator': 'validator="id:uuid4" fetch="/api/outer"',
    'a src': 'src="/page.js" fetch="/api/outer"',
    'an element': 'element="x-page"',
    'data that JSON can not carry': 'loader="map"',
  };
  for (const [name, attributes] of Object.entries(REASONS)) {
    it(name, async () => {
      const routes = `<nav-switch><nav-route path=":id/*" ${attributes}>${INSIDE}</nav-route><nav-route>Not found</nav-route></nav-switch>`;
      const { pages, asked } = await render(routes, { paths: ['/1'], loaders: { map: () => new Map() } });
      assert.deepEqual([statusesOf(pages), textOf(pages['/1']), asked], [{ '/1': 200 }, 'Pending', []]);
    });
  }

  it('an unknown filter, and its data is not written', async () => {
    const routes = fetching('/api').replace('[[data]]', '[[data | mask]]');
    const { pages } = await render(routes, { api: { '/api': 'Secret' } });
    assert.deepEqual([textOf(pages['/']), pages['/'].body.includes('Secret')], ['Pending', false]);
  });

  it('data that would come back as something else', async () => {
    for (const body of ['1e999', '{ "nav-date": 1 }']) {
      const { pages } = await render(fetching('/api'), { api: { '/api': () => new Response(body) } });
      assert.equal(textOf(pages['/']), 'Pending');
    }
  });

  it('an unknown fetcher', async () => {
    const { pages, asked } = await render(fetching('/api'), { attributes: 'fetcher="signed"' });
    assert.deepEqual([textOf(pages['/']), asked], ['Pending', []]);
  });
});

describe('a guard that is known', () => {
  it('holds back a root among its plain children, which other pages do not load either', async () => {
    const routes = `<nav-route path="/"></nav-route><nav-route path="admin" guard="admin"><nav-root>${fetching('/api')}</nav-root></nav-route>`;
    const run = (path, guards) => render(routes, { paths: [path], guards, api: { '/api': 'Data' } });
    const [yes, no] = [{ admin: async () => true }, { admin: async () => false }];
    for (const { asked } of [await run('/', yes), await run('/admin', no), await run('/admin', {})])
      assert.deepEqual(asked, []);
    assert.equal(textOf((await run('/admin', yes)).pages['/admin']), 'Data');
  });

  it('holds back every request inside it until it has passed', async () => {
    const routes = `<nav-route guard="slow"><template>${fetching('/api')}</template></nav-route>`;
    const answerLater = (answer) => () => new Promise((resolve) => setTimeout(resolve, 50, answer));
    const options = { api: { '/api': 'Data' } };
    const refused = await render(routes, { ...options, guards: { slow: answerLater(false) } });
    assert.deepEqual([refused.asked, refused.pages['/'].body.includes('Data')], [[], false]);
    const passed = await render(routes, { ...options, guards: { slow: answerLater(true) } });
    assert.equal(textOf(passed.pages['/']), 'Data');
  });
});
