import { expect } from '@open-wc/testing';
import { MAIN_SCRIPT, openRoot, test } from '../../support/app.js';
import { ENGINE } from '../../support/engines.js';

// The server forbids caching, so a request that no preload serves is a second one.
const FILES = { '/page.html': '<h1>[[data.title]]</h1>', '/api': '{ "title": "A post" }', '/plain': '' };

/** How often the server is asked for a route's file, for its data, and for what the page gets with a plain fetch(). */
async function requestsWith(attributes) {
  const paths = Object.keys(FILES);
  const tags = paths.map((href) => `<link rel="preload" as="fetch" ${attributes} href="${href}">`);
  const app = await openRoot('<nav-route html="/page.html" fetch="/api"></nav-route>', {
    head: tags.join('') + MAIN_SCRIPT,
    files: FILES,
  });
  await app.window.fetch('/plain');
  expect(app.text).to.equal('A post');
  return Promise.all(paths.map(async (path) => (await app.requestsFor(path)).length));
}

describe('preload tags', () => {
  test("serve a route's file and its data, as they serve a plain fetch()", async () => {
    const count = ENGINE === 'WebKit' ? 2 : 1;
    expect(await requestsWith('crossorigin')).to.eql([count, count, count]);
  });

  test('are of no use without crossorigin', async () => expect(await requestsWith('')).to.eql([2, 2, 2]));
});
