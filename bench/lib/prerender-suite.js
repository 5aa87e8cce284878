// A prerendered site: its first view beside a static page's, and what it takes to build.
import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { gzipSync } from 'node:zlib';
import { serveApi } from '../../scripts/demo-sites.js';
import { root } from './bundle.js';
import { record } from './report.js';
import { SLOW_4G } from './waiting-suite.js';

export const PAINTED_LIST =
  'From asking for the page until a fetched list of 50 links is painted, on slow 4G';
export const BUILDING = 'Prerendering a site with the command';
const ROWS = 50;
const DIST = join(root, '../dist');
const PRINT_PEAK = 'data:text/javascript,process.on("exit",()=>console.log(process.resourceUsage().maxRSS))';

const page = (head, body) =>
  `<!doctype html><html lang="en"><head><title>Posts</title><link rel="icon" href="data:,">${head}</head><body><h1>Posts</h1>${body}</body></html>`;
const APP = page(
  '<script src="/nav-elements.min.js"></script>',
  `<nav-root history="browser"><nav-switch>
    <nav-route path="/" fetch="/api/posts"><template><ul><template each="data">
      <li elementtiming="row"><nav-link to="/posts/[[item.id]]">[[item.title]]</nav-link> [[item.summary]]</li>
    </template></ul></template></nav-route>
    <nav-route path="posts/:id" fetch="/api/posts/[[params.id]]" page-title="[[data.title]]"><template>
      <h2>[[data.title]]</h2><template each="data.paragraphs"><p>[[item]]</p></template>
      <nav-link to="/posts/[[data.next]]">Next</nav-link>
    </template></nav-route>
  </nav-switch></nav-root>`,
);

const summaryOf = (id) => ({
  id,
  title: `Post ${id}`,
  summary: `What happened on day ${id * 7919} of the journey.`,
});
const LIST = Array.from({ length: ROWS }, (_, index) => summaryOf(index + 1));
const rowOf = ({ id, title, summary }) =>
  `<li elementtiming="row"><a href="/posts/${id}">${title}</a> ${summary}</li>`;
const STATIC = page('', `<ul>${LIST.map(rowOf).join('')}</ul>`);

/** The API of a site with `pages` pages, each post linking to the next. */
function answerOf(url, pages) {
  const id = Number(url.split('/')[3]);
  if (!id) return JSON.stringify(LIST);
  const paragraphs = Array.from({ length: 20 }, (_, index) => summaryOf(id + index).summary.repeat(5));
  return JSON.stringify({ ...summaryOf(id), paragraphs, next: (id % (pages - 1)) + 1 });
}

async function build(folder, pages) {
  const api = await serveApi(({ url }, response) => response.end(answerOf(url, pages)));
  const options = ['--out', 'out', '--origin', 'https://example.com', '--api', `/api=${api.origin}`];
  const args = ['--import', PRINT_PEAK, join(DIST, 'prerender/command.js'), 'prerender', 'site', ...options];
  rmSync(join(folder, 'out'), { recursive: true, force: true });
  const start = performance.now();
  const { stdout } = await promisify(execFile)(process.execPath, args, { cwd: folder }).finally(api.stop);
  if (!stdout.includes(`Wrote ${pages} pages`)) throw new Error(`Expected ${pages} pages, but: ${stdout}`);
  record(BUILDING, 'time, s', pages, (performance.now() - start) / 1000);
  record(BUILDING, 'peak memory, MB', pages, stdout.trim().split('\n').at(-1) / 1024);
}

function host(html) {
  const files = {
    '/': html,
    '/nav-elements.min.js': readFileSync(join(DIST, 'nav-elements.min.js')),
    '/api/posts': answerOf(''),
  };
  const zipped = Object.fromEntries(
    Object.entries(files).map(([path, body]) => [path, gzipSync(body, { level: 9 })]),
  );
  return serveApi(({ url }, response) => {
    const type =
      url === '/' ? 'text/html; charset=utf-8' : url.endsWith('.js') ? 'text/javascript' : 'application/json';
    response.writeHead(200, { 'Content-Type': type, 'Content-Encoding': 'gzip' }).end(zipped[url]);
  });
}

/** Runs in the page. */
async function readTimings() {
  const entriesOf = (type, onEntries) =>
    new PerformanceObserver((list) => onEntries(list.getEntries())).observe({ type, buffered: true });
  let shift = 0;
  entriesOf('layout-shift', (entries) => entries.forEach(({ value }) => (shift += value)));
  const [{ renderTime }] = await new Promise((resolve) => entriesOf('element', resolve));
  await document.querySelector('nav-root')?.navigator.settled;
  await new Promise((resolve) => setTimeout(resolve, 100));
  return { renderTime, shift, rows: document.querySelectorAll('li').length };
}

export async function prerenderSuite({ plan, withPage }) {
  const folder = mkdtempSync(join(tmpdir(), 'nav-elements-'));
  const hosts = {};
  try {
    mkdirSync(join(folder, 'site'));
    writeFileSync(join(folder, 'site/index.html'), APP);
    for (let round = 0; round < plan.pagesEach; round++)
      for (const pages of [100, 1000]) await build(folder, pages);

    const prerendered = readFileSync(join(folder, 'out/index.html'));
    for (const [name, html] of Object.entries({ static: STATIC, routed: APP, prerendered }))
      hosts[name] = await host(html);
    for (let round = 0; round < plan.colds; round++)
      for (const [name, { origin }] of Object.entries(hosts))
        await withPage(async (tab, devtools) => {
          await devtools.send('Network.enable');
          await devtools.send('Network.emulateNetworkConditions', SLOW_4G);
          await tab.goto(origin);
          const { renderTime, shift, rows } = await tab.evaluate(readTimings);
          if (rows !== ROWS) throw new Error(`The ${name} page has ${rows} rows.`);
          record(PAINTED_LIST, name, 'ms', renderTime);
          record(PAINTED_LIST, name, 'layout shift', shift);
        });
  } finally {
    for (const { stop } of Object.values(hosts)) stop();
    rmSync(folder, { recursive: true });
  }
}
