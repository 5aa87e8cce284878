import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { notFound, redirect } from 'nav-elements';
import { documentOf, linksTo, ORIGIN, render, statusesOf, textOf } from '../support/prerender.js';

const ANY_PAGE = '<nav-route><template>[[screen.path]]</template></nav-route>';
const filesOf = (pages) => Object.values(pages).map(({ file }) => file);
const urlsIn = (pages) => pages['/sitemap.xml'].body.match(/(?<=<loc>)[^<]+/g);

describe('prerender()', () => {
  it('follows links, and gives a file for each address, 404.html and a sitemap', async () => {
    const { pages } = await render(
      `<nav-switch>
        <nav-route path="/">${linksTo('/posts')}</nav-route>
        <nav-route path="posts" fetch="/api"><template each="data"><a href="/posts/[[item]]#top">[[item]]</a></template></nav-route>
        <nav-route path="posts/:name"><template>Post [[params.name]]</template></nav-route>
        <nav-route path="unlinked">${linksTo('/hidden')}</nav-route>
      </nav-switch>`,
      { api: { '/api': ['café', 'a b', 'v1.2'] } },
    );
    const posts = ['posts/café.html', 'posts/a b.html', 'posts/v1.2.html'];
    assert.deepEqual(filesOf(pages), ['index.html', 'posts.html', ...posts, '404.html', 'sitemap.xml']);
    assert.equal(textOf(pages['/posts/caf%C3%A9']), 'Post café');
    const paths = ['/', '/posts', '/posts/caf%C3%A9', '/posts/a%20b', '/posts/v1.2'];
    assert.deepEqual(
      urlsIn(pages),
      paths.map((path) => ORIGIN + path),
    );
  });

  it('writes a link as a plain anchor', async () => {
    const { pages } = await render(`<nav-link to="/a?b=1">A</nav-link>${ANY_PAGE}`, { crawl: false });
    assert.equal(documentOf(pages['/']).querySelector('nav-link > a').getAttribute('href'), '/a?b=1');
  });

  it('starts from `paths`, and stays there without `crawl`', async () => {
    const { pages } = await render(linksTo('/c') + ANY_PAGE, { paths: ['/a', '/b/', '/a'], crawl: false });
    assert.deepEqual(statusesOf(pages), { '/a': 200, '/b': 200 });
  });

  it('follows a link with a query only to find more pages', async () => {
    const list =
      '<template><nav-link to="/?page=2"></nav-link><nav-link to="/from-[[search.page]]"></nav-link></template>';
    const { pages } = await render(
      `<nav-route path="/" query="page:int=1">${list}</nav-route><nav-route path=":other"></nav-route>`,
    );
    assert.deepEqual(Object.keys(statusesOf(pages)).sort(), ['/', '/from-1', '/from-2']);
  });

  it('gives the target of a search form a file, if there is such a page', async () => {
    const forms = ['/search', '/none'].map((to) => `<nav-form to="${to}"><form></form></nav-form>`).join('');
    const { pages } = await render(
      `${forms}<nav-route path="/"></nav-route><nav-route path="search"></nav-route>`,
    );
    assert.deepEqual(statusesOf(pages), { '/': 200, '/search': 200 });
  });

  it('follows no link to another site, to a file, or that asks not to be followed', async () => {
    const anchors = [
      'href="https://other.example/a"',
      'href="//other.example/b"',
      'href="mailto:a@example.com"',
      'href="/report.pdf"',
      'href="/c" download',
      'href="/d" rel="external"',
      'href="/e" rel="nofollow"',
      `href="${ORIGIN}/own"`,
    ];
    const routes =
      '<nav-switch><nav-route path="/"></nav-route><nav-route path="own"></nav-route><nav-route></nav-route></nav-switch>';
    const { pages } = await render(anchors.map((one) => `<a ${one}></a>`).join('') + routes);
    assert.deepEqual(statusesOf(pages), { '/': 200, '/own': 200 });
  });

  it("names paths and files from the root's base", async () => {
    const { pages } = await render(linksTo('/a') + '<a href="/outside"></a>' + ANY_PAGE, {
      origin: `${ORIGIN}/project`,
      attributes: 'base="/project"',
    });
    assert.deepEqual(filesOf(pages).slice(0, -2), ['index.html', 'a.html']);
    assert.deepEqual(urlsIn(pages), [`${ORIGIN}/project/`, `${ORIGIN}/project/a`]);
    assert.equal(documentOf(pages['/']).querySelector('a').getAttribute('href'), '/project/a');
  });

  it('refuses links that never end, at the limit', async () => {
    const calendar = `<nav-route path=":year?"><template><nav-link to="/[[params.year | next]]"></nav-link></template></nav-route>`;
    await assert.rejects(
      render(calendar, { limit: 3, filters: { next: (year = 2026) => Number(year) + 1 } }),
      /more than 3 pages.*The next is "\/2029", linked from "\/2028".*rel="nofollow".*--limit/,
    );
  });

  it('refuses queries that never end too', async () => {
    const calendar = `<nav-route query="year:int=1"><template><nav-link to="?year=[[search.year | next]]"></nav-link></template></nav-route>`;
    await assert.rejects(
      render(calendar, { limit: 3, filters: { next: (year) => year + 1 } }),
      /more than 3 addresses with a query/,
    );
  });

  it('allows as many pages as the limit', async () => {
    const { pages } = await render(linksTo('/a', '/b') + ANY_PAGE, { limit: 3 });
    assert.equal(Object.keys(statusesOf(pages)).length, 3);
  });

  it('says what a page was waiting for when it timed out', async () => {
    const routes = `${linksTo('/slow')}<nav-route path="/"></nav-route><nav-route path="slow" fetch="/api"></nav-route>`;
    await assert.rejects(
      render(routes, { timeout: 2000, api: { '/api': () => new Promise(() => undefined) } }),
      /"\/slow", linked from "\/": It timed out after 2000 ms, waiting for https:\/\/example.com\/api\./,
    );
  });
});

describe('the status of a page', () => {
  const ROUTES = `<nav-switch>
    <nav-route path="post/:id" fetch="/api/[[params.id]]"><template>[[data]]</template></nav-route>
    <nav-route path="maybe" fetch="/api/broken" optional>Without</nav-route>
    <nav-route path="by/:outcome" loader="outcome">Loaded</nav-route>
    <nav-route path="closed" guard="never">Secret</nav-route>
    <nav-route path="docs/*"><nav-switch><nav-route path="a">A</nav-route><nav-route>Choose</nav-route></nav-switch></nav-route>
    <nav-redirect from="old/:id" to="/post/:id"></nav-redirect>
    <nav-route>Not found</nav-route>
  </nav-switch>`;
  const outcomes = {
    missing: notFound,
    moved: () => redirect('/post/1'),
    thrown: () => Promise.reject(new Error('No database')),
  };
  const options = {
    api: { '/api/1': 'One', '/api/broken': () => new Response('', { status: 503 }) },
    loaders: { outcome: ({ route }) => outcomes[route.params.outcome]() },
    guards: { never: () => false },
  };
  const STATUSES = {
    '/post/1': 200,
    '/post/2': 404,
    '/post/broken': 500,
    '/maybe': 200,
    '/by/missing': 404,
    '/by/moved': 302,
    '/by/thrown': 500,
    '/closed': 404,
    '/docs/other': 200,
    '/old/1': 302,
    '/nowhere': 404,
  };

  it('is that of a server, and only a 200 is in the sitemap', async () => {
    const { pages } = await render(ROUTES, { ...options, paths: Object.keys(STATUSES) });
    assert.deepEqual(statusesOf(pages), STATUSES);
    assert.deepEqual(
      urlsIn(pages),
      ['/post/1', '/maybe', '/docs/other'].map((path) => ORIGIN + path),
    );
  });

  it('is 302 for a redirect, whose page leads on without a script, and whose target gets a file', async () => {
    const { pages } = await render(ROUTES, { ...options, paths: ['/old/1', '/by/moved'] });
    for (const path of ['/old/1', '/by/moved']) {
      const { head } = documentOf(pages[path]);
      assert.equal(head.querySelector('noscript [http-equiv=refresh]').content, '0; url=/post/1');
      assert.equal(head.querySelector('[rel=canonical]').href, `${ORIGIN}/post/1`);
    }
    assert.equal(textOf(pages['/post/1']), 'One');
  });
});

describe('prerender() explains a mistake:', () => {
  const MISTAKES = {
    'no fetch': [{ fetch: undefined }, /fetch has no default/],
    'an origin without a scheme': [{ origin: 'example.com' }, /"example.com" is no web address/],
    'an origin with a path that is not the base': [{ origin: `${ORIGIN}/app` }, /<nav-root base="\/app">/],
    'a relative path': [{ paths: ['posts'] }, /"posts" is no path/],
    'a hook that is no function': [{ guards: { member: true } }, /guards.member must be a function/],
    'no root': [{ html: '<p>Hello</p>' }, /no <nav-root>/],
    'hash history': [{ html: '<nav-root></nav-root>' }, /nothing to prerender: with hash history/],
    'the lean script': [
      { head: '<script src="/nav-elements.lean.min.js"></script>' },
      /lean script can't take/,
    ],
  };
  for (const [name, [options, message]] of Object.entries(MISTAKES))
    it(name, () => assert.rejects(render(ANY_PAGE, options), message));
});
