// What a user waits for, in the whole apps of apps/.
import { gzipSync } from 'node:zlib';
import { serveFolder } from '../../scripts/static-host.js';
import { afterScript, bundle } from './bundle.js';
import { record } from './report.js';

export const WAITING = 'From a click until the content is in the DOM, with an API of 200 ms';
export const FIRST_VIEW = 'From asking for the page until its first view, on slow 4G, ms';
const API_MS = 200;
/** Lighthouse's "slow 4G". */
export const SLOW_4G = {
  offline: false,
  latency: 150,
  downloadThroughput: 200_000,
  uploadThroughput: 93_750,
};
const WITH_LOADERS = ['nav-elements', 'tanstack-router', 'react-router'];
const SCRIPTS = {
  'nav-elements': 'nav-elements.min.js',
  'nav-elements-lean': 'nav-elements.lean.min.js',
  'nav-elements-files': 'nav-elements.min.js',
};
/** What the first view of `nav-elements-files` needs. */
const FILES = { '/first.html': '<a id="go">[[data.label]]</a>', '/first.json': '{ "label": "Go" }' };
const PRELOAD_TAGS = Object.keys(FILES)
  .map((href) => `<link rel="preload" as="fetch" crossorigin href="${href}">`)
  .join('');

/** Notes when each element with an id first shows, and how many frames began since the click. */
const WATCHER = `<script>
  const seen = {};
  let clickedAt, frames = 0;
  addEventListener('click', () => {
    clickedAt = performance.now();
    requestAnimationFrame(function count() { frames++; requestAnimationFrame(count); });
  }, true);
  new MutationObserver(() => {
    for (const { id, textContent } of document.querySelectorAll('[id]'))
      if (textContent) seen[id] ??= { at: performance.now(), sinceClick: performance.now() - clickedAt, frames };
  }).observe(document.documentElement, { subtree: true, childList: true, characterData: true });
</script>`;

/** This library goes as its script file, and a peer as a bundle. */
const POLICY = { 'Content-Security-Policy': "default-src 'self' 'unsafe-inline' 'unsafe-eval' data:" };

function sourceOf(name) {
  const contents = `import './apps/${name}.js'`;
  return SCRIPTS[name] ? afterScript(SCRIPTS[name], contents) : bundle(contents);
}

async function serve(name) {
  const script = gzipSync(await sourceOf(name), { level: 9 });
  const requests = [];
  const page = (tags) =>
    `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,">${tags}<main></main>${WATCHER}<script src="/app.js"></script>`;
  function intercept({ url }, response) {
    if (url.startsWith('/api/')) {
      requests.push(url);
      return setTimeout(() => response.end(JSON.stringify(url)), API_MS);
    }
    if (url === '/?preload')
      return response.writeHead(200, { 'Content-Type': 'text/html', ...POLICY }).end(page(PRELOAD_TAGS));
    return url === '/app.js' && response.writeHead(200, { 'Content-Encoding': 'gzip' }).end(script);
  }
  const files = { ...FILES, '/index.html': page('') };
  const { origin, stop } = await serveFolder(undefined, {
    intercept,
    files,
    fallback: () => '/index.html',
    headers: POLICY,
  });
  return { name, stop, requests, url: `${origin}/` };
}

export async function waitingSuite({ plan, withPage }) {
  const apps = await Promise.all(
    [...WITH_LOADERS, 'nav-elements-lean', 'nav-elements-files', 'vaadin-router'].map(serve),
  );
  const seenIn = async (page, id) =>
    (await page.waitForFunction(`seen.${id}`, null, { polling: 300 })).jsonValue();

  const click = ({ name, url, requests }, isPrefetching) =>
    withPage(async (page) => {
      await page.goto(isPrefetching ? `${url}?prefetch` : url);
      await page.waitForTimeout(plan.settleMs);
      if (!isPrefetching) {
        const alone = await page.evaluate(async () => {
          const start = performance.now();
          await (await fetch('/api/alone')).json();
          return performance.now() - start;
        });
        record(WAITING, 'one request', 'nested, ms', alone);
      }
      requests.length = 0;
      await page.hover('#go');
      await page.waitForTimeout(300);
      await page.mouse.down();
      await page.mouse.up();
      const { sinceClick, frames } = await seenIn(page, 'c');
      record(WAITING, name, isPrefetching ? 'after a hover, ms' : 'nested, ms', sinceClick);
      if (!isPrefetching) return;
      record(WAITING, name, 'frames missed then', frames);
      record(WAITING, name, 'requests then', requests.length);
    });

  const firstView = ({ name, url }, isPreloading) =>
    withPage(async (page, devtools) => {
      await devtools.send('Network.enable');
      await devtools.send('Network.emulateNetworkConditions', SLOW_4G);
      await page.goto(isPreloading ? `${url}?preload` : url);
      record(FIRST_VIEW, name, isPreloading ? 'with preload tags' : 'ms', (await seenIn(page, 'go')).at);
    });

  try {
    for (let round = 0; round < plan.colds; round++) {
      for (const app of apps) {
        await firstView(app);
        if (app.name === 'nav-elements-files') await firstView(app, true);
        if (WITH_LOADERS.includes(app.name))
          for (const isPrefetching of [false, true]) await click(app, isPrefetching);
      }
    }
  } finally {
    for (const { stop } of apps) stop();
  }
}
