// For tests that use the packed tarball beside the real libraries in examples/node_modules.
import assert from 'node:assert/strict';
import { existsSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { after, before } from 'node:test';
import { build } from 'esbuild';
import puppeteer from 'puppeteer-core';
import { chromiumOptions } from '../../scripts/chromium.js';
import { serveFolder } from '../../scripts/static-host.js';
import { pack, run, scratch } from './package.js';

/** Once for each build. */
export function installTarball() {
  const stamp = `examples/node_modules/nav-elements/.built-${statSync('dist/index.js').mtimeMs}`;
  if (existsSync(stamp)) return;
  const folder = scratch();
  run('examples', ['npm', 'install', '--no-save', '--no-audit', pack(folder)]);
  rmSync(folder, { recursive: true });
  writeFileSync(stamp, '');
}

export async function bundle(contents, options) {
  const stdin = { contents, resolveDir: 'examples', loader: 'jsx' };
  const built = await build({
    stdin,
    bundle: true,
    format: 'esm',
    jsx: 'automatic',
    write: false,
    ...options,
  });
  return built.outputFiles[0].text;
}

let browser;

/** Call at the top of a test file. */
export function useExamples({ isDesktop } = {}) {
  before(async () => {
    installTarball();
    browser = await puppeteer.launch(await chromiumOptions({ isDesktop }));
  });
  after(() => browser?.close());
}

/** Opens a page for `journey`, which fails if the page logs an error or a warning that it doesn't take. */
export async function visit(url, journey) {
  const page = await browser.newPage();
  const problems = [];
  page.on('console', (message) => {
    const isExpected = /^(Lit is in dev mode|Failed to load resource)/.test(message.text());
    if (/error|warn/.test(message.type()) && !isExpected) problems.push(message.text());
  });
  page.on('pageerror', (error) => problems.push(error.message));
  // A journey may leave a page with unsent input. One that cares about the question listens for it itself.
  page.on('dialog', (dialog) => {
    if (dialog.type() === 'beforeunload' && page.listenerCount('dialog') === 1) void dialog.accept();
  });

  /** Waits until `read`, run in the page, gives `expected`. */
  async function until(read, expected) {
    const look = () => (typeof read === 'function' ? page.evaluate(read) : texts(read));
    for (let tries = 0; tries < 600 && JSON.stringify(await look()) !== JSON.stringify(expected); tries++)
      await page.evaluate(() => new Promise(requestAnimationFrame));
    assert.deepEqual(await look(), expected, problems.join('\n') || undefined);
  }
  const texts = (selector) =>
    page.$$eval(`>>> ${selector}`, (all) =>
      all
        .filter((one) => one.checkVisibility({ visibilityProperty: true }))
        .map((one) => one.textContent.trim()),
    );
  async function see(expected) {
    const headings = async () => (await texts('h1')).sort().join();
    for (let tries = 0; tries < 600 && (await headings()) !== expected; tries++)
      await page.evaluate(() => new Promise(requestAnimationFrame));
    assert.equal(await headings(), expected, problems.join('\n') || undefined);
  }
  async function click(name, expected) {
    await page
      .locator(`::-p-aria(${name})`)
      .setTimeout(10_000)
      .filter((element) => element.matches('a, button, input'))
      .click();
    if (expected) await see(expected);
  }

  try {
    await page.goto(url);
    await journey({ page, see, click, until, takeProblems: () => problems.splice(0) });
    assert.deepEqual(problems, []);
  } finally {
    await page.close();
  }
}

/** Serves `body` at every address with `script`, whose imports are those of examples/, and visits it. */
export async function visitApp({ body = '', script, options, at = '/', files = {} }, journey) {
  const page = `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,">${body}<script type="module" src="/app.js"></script>`;
  const { origin, stop } = await serveFolder(undefined, {
    files: { ...files, '/index.html': page, '/app.js': await bundle(script, options) },
    fallback: () => '/index.html',
  });
  try {
    await visit(origin + at, journey);
  } finally {
    stop();
  }
}
