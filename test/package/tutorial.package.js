// Follows docs/tutorial.md in an empty folder, with the server that it names.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join, resolve } from 'node:path';
import { after, before, it } from 'node:test';
import { setTimeout } from 'node:timers/promises';
import { useExamples, visit } from '../support/examples.js';
import { applyDiff, blocksIn } from '../support/manual.js';
import { scratch } from '../support/package.js';

const FILE = 'docs/tutorial.md';
const SERVER = 'examples/node_modules/json-server';
const folder = scratch();
let server, url;

useExamples();
before(async () => {
  const [, name, ...options] = blocksIn(FILE, 'sh')[0].trim().split(' ');
  assert.equal(name, `json-server@${JSON.parse(readFileSync(`${SERVER}/package.json`)).version}`);
  mkdirSync(join(folder, 'public'));
  copyFileSync('dist/nav-elements.full.min.js', join(folder, 'public/nav-elements.full.min.js'));
  writeFileSync(join(folder, 'db.json'), blocksIn(FILE, 'json')[0]);

  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address();
  await once(probe.close(), 'close');
  server = spawn(process.execPath, [resolve(SERVER, 'lib/cli/bin.js'), ...options, '--port', port], {
    cwd: folder,
    stdio: 'ignore',
    env: { ...process.env, NO_UPDATE_NOTIFIER: '1' },
  });
  url = `http://127.0.0.1:${port}/`;
  while (server.exitCode === null && !(await fetch(`${url}books`).catch(() => false))) await setTimeout(100);
});
after(() => {
  server?.kill();
  rmSync(folder, { recursive: true });
});

async function addBook({ page, click }, title) {
  await click('Add a book');
  await page.locator('[name=title]').fill(title);
  await page.locator('[name=year]').fill('1900');
  await click('Save', title);
}

const STEPS = {
  async routes({ page, see, click }) {
    await click('Book 1', 'Not found');
    await page.goBack();
    await see('Books');
  },
  async parameters({ page, see, click }) {
    await click('Book 1', 'Book 1');
    await page.goto(`${url}#/books/x`);
    await see('Not found');
  },
  async data({ page, see, click }) {
    await click('Treasure Island', 'Treasure Island');
    await page.goto(`${url}#/books/99`);
    await see('Not found');
  },
  async 'a form'(tools) {
    await addBook(tools, 'Third');
    await tools.click('All books', 'Books');
    await tools.click('Third', 'Third');
  },
  async 'a stack'(tools) {
    await addBook(tools, 'Fourth');
    // The address follows the screen once the sheet's history entry has been left.
    await tools.page.waitForFunction(() => /^#\/books\/\d/.test(location.hash));
    await tools.page.reload();
    await tools.click('Books', 'Books');
    await tools.click('Fourth', 'Fourth');
  },
};

const diffs = blocksIn(FILE, 'diff');
it('has a test for each step', () => assert.equal(diffs.length + 1, Object.keys(STEPS).length));

Object.entries(STEPS).forEach(([name, journey], index) =>
  it(`step ${index + 1}, ${name}, does what it says`, () => {
    const page = diffs
      .slice(0, index)
      .reduce((text, diff) => applyDiff(text, diff), blocksIn(FILE, 'text')[0]);
    writeFileSync(join(folder, 'public/index.html'), page);
    return visit(url, async (tools) => {
      await tools.see('Books');
      await journey(tools);
    });
  }),
);
