// Drives examples/lit, from the packed tarball, against its own API.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { after, before, it } from 'node:test';
import ts from 'typescript';
import { startExampleServer } from '../support/example-server.js';
import { installTarball, useExamples, visit } from '../support/examples.js';
import { run } from '../support/package.js';

let server, origin;
useExamples();
before(async () => {
  installTarball();
  server = await startExampleServer(process.execPath, 'lit/server.js');
  origin = server.origin;
});
after(() => server?.stop());

const address = () => location.pathname + location.search + location.hash;

const signedIn = (path, journey) =>
  visit(origin + path, async (tools) => {
    const { page, see, click } = tools;
    try {
      await see('Sign in');
      await page.type('[name=password]', 'open sesame');
      await click('Sign in[role="button"]');
      await journey(tools);
    } finally {
      await page.browser().deleteCookie(...(await page.browser().cookies()));
    }
  });

it('compiles as strict TypeScript, with no cast', () => {
  assert.equal(run('examples', ['npx', 'tsc', '--project', 'lit']), '');
  const casts = [];
  const look = (node) => {
    const isCast = ts.isAssertionExpression(node) || ts.isNonNullExpression(node);
    if (isCast || node.kind === ts.SyntaxKind.AnyKeyword) casts.push(node.getText());
    ts.forEachChild(node, look);
  };
  const files = readdirSync('examples/lit', { recursive: true }).filter((name) => /(?<!\.d)\.ts$/.test(name));
  for (const name of files)
    look(ts.createSourceFile(name, readFileSync(`examples/lit/${name}`, 'utf8'), 99, true));
  assert.deepEqual([files.length > 5, casts], [true, []]);
});

it('returns to the whole address after a 401', () =>
  signedIn('/posts?page=2&tag=news#top', async ({ until }) => {
    await until('footer span', ['Page 2 of 2']);
    await until(address, '/posts?page=2&tag=news#top');
  }));

it('keeps page, search and tags in the query', () =>
  signedIn('/', async ({ page, click, until }) => {
    await click('guide');
    await click('news');
    await until('footer span', ['Page 1 of 4']);
    await click('Next');
    await until(address, '/posts?tag=guide&tag=news&page=2');
    await page.type('[name=q]', 'forms, part');
    await until('li nav-link', ['Forms, part 2', 'Forms, part 3', 'Forms, part 5']);
    await until(() => document.activeElement.value, 'forms, part');
    await page.evaluate(() => history.back());
    await until(() => [document.forms[0].q.value, location.search], ['', '?tag=guide&tag=news']);
  }));

it('shows an edit everywhere, with breadcrumbs', () =>
  signedIn('/posts', async ({ page, click, until }) => {
    await click('Caching, part 1', 'Caching, part 1');
    await click('Edit', 'Edit post');
    await until('nav nav-link', ['Posts', 'Caching, part 1', 'Edit']);
    await page.locator('[name=title]').fill('Caches');
    await click('Save', 'Caches');
    await page.evaluate(() => history.back());
    await until('li:nth-child(2) nav-link', ['Caches']);
  }));

it('drops a deleted post from the list, and its address is then not found', () =>
  signedIn('/posts?page=2', async ({ page, see, click, until }) => {
    await click('Testing, part 2', 'Testing, part 2');
    await click('Delete', 'Posts');
    await until(address, '/posts?page=2');
    await until('li:nth-child(4) nav-link', ['Layout, part 2']);
    await page.evaluate(() => history.forward());
    await see('Not found');
  }));

it('tells a 404 from a 500', () =>
  signedIn('/posts/13', async ({ page, see, takeProblems }) => {
    await see('The server failed (500)');
    assert.equal(takeProblems().length, 1);
    for (const path of ['/posts/99', '/posts/1/nothing', '/posts/x']) {
      await page.goto(origin + path);
      await see('Not found');
    }
  }));
