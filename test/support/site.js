// Serves the site that `npm run test:site` has built, under a sub-path, and opens it in Chromium.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { after, before } from 'node:test';
import puppeteer from 'puppeteer-core';
import { chromiumOptions } from '../../scripts/chromium.js';
import { serveFolder } from '../../scripts/static-host.js';

export const BASE = '/manual';
export const FOLDER = 'site/dist/public';

let browser, server;

/** Gives the journeys to the page, answers for the site below its base, and for nothing else. */
function intercept(request, response) {
  if (/^\/test\/[\w/]+\.js$/.test(request.url))
    return response
      .writeHead(200, { 'Content-Type': 'text/javascript' })
      .end(readFileSync(`.${request.url}`));
  if (!request.url.startsWith(BASE)) return response.writeHead(404).end();
  request.url = request.url.slice(BASE.length) || '/';
}

/** Call at the top of a test file. */
export function useSite() {
  before(async () => {
    server = await serveFolder(FOLDER, { intercept });
    browser = await puppeteer.launch(await chromiumOptions());
  });
  after(async () => {
    await browser?.close();
    server?.stop();
  });
}

/** Opens a page for `journey`, which fails if the page logs a problem or asks for anything outside the site. */
export async function visit(path, { width = 1366, scheme = 'light', hasScript = true }, journey) {
  const page = await browser.newPage();
  const problems = [];
  const allowed = [`${server.origin}${BASE}`, `${server.origin}/test/`, 'data:'];
  page.on('console', (message) => /error|warn/.test(message.type()) && problems.push(message.text()));
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('request', (request) => {
    if (!allowed.some((start) => request.url().startsWith(start)))
      problems.push(`It asked for ${request.url()}`);
  });
  try {
    await page.setViewport({ width, height: 900 });
    await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value: scheme }]);
    await page.setJavaScriptEnabled(hasScript);
    await page.goto(`${server.origin}${BASE}${path}`);
    if (hasScript) await page.$eval('nav-root', (root) => root.navigator.settled);
    await journey(page, { takeProblems: () => problems.splice(0) });
    assert.deepEqual(problems, []);
  } finally {
    // The site remembers the reader's theme and tab.
    const devtools = await page.createCDPSession();
    await devtools.send('Storage.clearDataForOrigin', { origin: server.origin, storageTypes: 'all' });
    await page.close();
  }
}

/** What axe-core finds, with the rules of WCAG 2.2 and its own best practices. Examples aren't whole pages, and are left out. */
export async function axeFindings(page) {
  await page.evaluate(readFileSync('site/node_modules/axe-core/axe.min.js', 'utf8'));
  return page.evaluate(async () => {
    const options = {
      iframes: false,
      resultTypes: ['violations'],
      rules: { 'target-size': { enabled: true } },
    };
    const { violations } = await window.axe.run(options);
    return violations.map(({ id, nodes }) => `${id} (${nodes.length}): ${nodes[0].html.slice(0, 150)}`);
  });
}
