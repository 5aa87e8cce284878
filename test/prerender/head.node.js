import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { describe, it } from 'node:test';
import { documentOf, ORIGIN, render } from '../support/prerender.js';

const ROUTE = '<nav-route>Page</nav-route>';
async function pageWith(head, { routes = ROUTE, path = '/' } = {}) {
  return documentOf((await render(routes, { head, paths: [path] })).pages[path]);
}

describe('the head of a prerendered page', () => {
  it('has the title, the description, Open Graph tags and a canonical link, each once', async () => {
    const routes =
      '<nav-route path=":id" page-title="Post [[params.id]]" page-description="About [[params.id]]" page-image="/[[params.id]].png"></nav-route>';
    const page = await pageWith('<meta name="description" content="The site">', { routes, path: '/7' });
    const tags = Array.from(page.querySelectorAll('meta[content], link'), (tag) => [
      tag.name || tag.rel || tag.getAttribute('property'),
      tag.content ?? tag.href,
    ]);
    assert.equal(page.title, 'Post 7');
    assert.deepEqual(tags, [
      ['description', 'About 7'],
      ['canonical', `${ORIGIN}/7`],
      ['og:title', 'Post 7'],
      ['og:description', 'About 7'],
      ['og:image', `${ORIGIN}/7.png`],
      ['og:url', `${ORIGIN}/7`],
    ]);
  });

  it('names UTF-8 first, and finds its scripts and styles from any depth', async () => {
    const head =
      '<meta charset="windows-1252"><link rel="stylesheet" href="app.css"><script src="./js/app.js" defer></script>';
    const { pages } = await render(ROUTE, { head, paths: ['/a/b'] });
    for (const page of [pages['/a/b'], pages['/404.html']].map(documentOf)) {
      assert.deepEqual(
        Array.from(page.querySelectorAll('[charset], [rel=stylesheet], [src]'), ({ outerHTML }) => outerHTML),
        [
          '<meta charset="utf-8">',
          '<link rel="stylesheet" href="/app.css">',
          '<script src="/js/app.js" defer=""></script>',
        ],
      );
    }
  });
});

describe("the library's script", () => {
  const LIBRARY = '<script src="/nav-elements.min.js"></script>';
  const SCRIPTS = {
    'gets defer when it is alone': [LIBRARY, true],
    'gets defer before a module, a deferred script or data': [
      `${LIBRARY}<script type="module"></script><script src="/a.js" defer></script><script type="application/ld+json">{}</script>`,
      true,
    ],
    'gets defer after an inline script': [`<script>1</script>${LIBRARY}`, true],
    'gets none before an inline script': [`${LIBRARY}<script>1</script>`, false],
    'gets none before a blocking script': [`${LIBRARY}<script src="/a.js"></script>`, false],
    'gets none after a deferred script': [`<script src="/a.js" defer></script>${LIBRARY}`, false],
  };
  for (const [name, [head, isDeferred]] of Object.entries(SCRIPTS))
    it(name, async () =>
      assert.equal((await pageWith(head)).querySelector('[src*=nav-elements]').defer, isDeferred),
    );
});

describe('a policy in a <meta> gets the hashes of the added styles, and nothing else:', () => {
  const POLICIES = {
    "default-src 'self'": "default-src 'self'; style-src 'self' HASHES",
    "default-src 'none'": "default-src 'none'; style-src HASHES",
    "style-src https:; img-src 'self'": "style-src https: HASHES; img-src 'self'",
    "style-src 'unsafe-inline'": "style-src 'unsafe-inline'",
    "script-src 'self'": "script-src 'self'",
  };
  for (const [policy, expected] of Object.entries(POLICIES)) {
    it(policy, async () => {
      const page = await pageWith(`<meta http-equiv="Content-Security-Policy" content="${policy}">`);
      const hashes = Array.from(
        page.querySelectorAll('style'),
        ({ textContent }) => `'sha256-${createHash('sha256').update(textContent).digest('base64')}'`,
      );
      const words = (text) => text.split(/(;| )/).sort();
      assert.deepEqual(
        words(page.querySelector('[http-equiv]').content),
        words(expected.replace('HASHES', hashes.join(' '))),
      );
    });
  }
});
