// Builds the examples from the packed tarball, and drives each through the same journey.
import assert from 'node:assert/strict';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { startDevServer } from '@web/dev-server';
import { installTarball, useExamples, visit as visitUrl } from '../support/examples.js';
import { run } from '../support/package.js';

let server;

useExamples();
before(async () => {
  installTarball();
  // Development builds, in which frameworks warn and React's StrictMode runs effects twice.
  run('examples', ['npm', 'run', 'build'], { NODE_ENV: 'development' });
  run('examples', ['npx', 'vite', 'build', '--ssr', '--mode', 'development'], { NODE_ENV: 'development' });
  const config = { hostname: '127.1', rootDir: 'examples/dist' };
  server = await startDevServer({
    config,
    readCliArgs: false,
    logStartMessage: false,
    autoExitProcess: false,
  });
});
after(() => server?.stop());

const visit = (path, journey) => visitUrl(`http://127.0.0.1:${server.config.port}/${path}`, journey);

async function wholeJourney({ page, see, click }) {
  await see('Home');
  await click('User 7[role="link"]', 'User 7');
  await click('User 8[role="link"]', 'User 8');
  await click('User x', 'Not found');
  await click('Back', 'User 8');
  await click('Forward', 'Not found');

  await click('Extra', 'Not found');
  await click('Add', 'One');
  await click('Reverse', 'Two');
  await click('Remove', 'Not found');

  await click('Mail', 'Inbox');
  await page.type('>>> input', 'kept');
  await click('Open', 'Message 1');
  await page.evaluate(() => history.back());
  await see('Inbox');
  assert.equal(await page.$eval('>>> input', (input) => input.value), 'kept');

  await click('Open', 'Message 1');
  await click('Write', 'Message 1,New message');
  await click('Unmount', 'Not found');
  assert.equal(await page.$('>>> dialog'), null);
  await click('User 7[role="link"]', 'User 7');
}

describe('the same journey', () => {
  for (const framework of ['lit-basics', 'react', 'vue', 'svelte', 'angular']) {
    it(`runs in ${framework}`, () => visit(`${framework}/`, wholeJourney));
  }
});

for (const framework of ['react', 'vue']) {
  describe(`server rendering in ${framework}`, () => {
    const url = `${framework}/rendered.html`;
    let markup;

    before(async () => {
      const { render } = await import(pathToFileURL(resolve(`examples/dist/server/${framework}.js`)));
      markup = await render();
      const page = readFileSync(`examples/dist/${framework}/index.html`, 'utf8');
      const witness = `<script>
        window.rendered = document.querySelector('nav-root');
        window.headings = [];
        new MutationObserver(() => headings.push(...Array.from(document.querySelectorAll('h1'), (one) => one.textContent)))
          .observe(document.body, { subtree: true, childList: true });
      </script>`;
      writeFileSync(
        `examples/dist/${url}`,
        page.replace('<div id="app"></div>', `<div id="app">${markup}</div>${witness}`),
      );
    });

    it('hydrates with no mismatch', () =>
      visit(url, async (tools) => {
        await wholeJourney(tools);
        assert.equal(await tools.page.evaluate(() => window.rendered.isConnected), true);
      }));

    it('never shows guarded content', () =>
      visit(`${url}#/secret`, async ({ page, see }) => {
        await see('Not found');
        assert.match(markup, /path="secret"/);
        assert.doesNotMatch(markup + (await page.evaluate(() => window.headings)), /Secret/);
      }));
  });
}

describe('a memory island', () => {
  it('runs inside react-router, and leaves its address alone', () =>
    visit('react/island.html', async ({ page, see, click }) => {
      await see('Host');
      await click('Set up', 'Step one');
      await click('Next', 'Step two');
      await click('Previous', 'Step one');
      assert.match(page.url(), /#\/setup$/);
      await click('Next', 'Step two');
      await click('Finish', 'Host');
      await page.evaluate(() => history.back());
      await see('Step one');
    }));
});

describe('the typings', () => {
  it('infer parameters, type tags and events, and refuse wrong names', () => {
    cpSync('test/package/types', 'examples/dist/types', { recursive: true });
    assert.equal(run('examples', ['npx', 'tsc', '--project', 'dist/types']), '');
  });

  it('compile for ES2021', () => {
    assert.equal(run('examples', ['npx', 'tsc', '--project', 'dist/types', '--target', 'es2021']), '');
  });
});
