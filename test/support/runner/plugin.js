// The server's side of test/support/app.js: it serves a test's page at every address, and drives real input.
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { demoLanguages } from '../../../scripts/demo-languages.js';
import { notesApi } from '../../../scripts/notes-api.js';
import { bundleApp } from './bundle.js';
import { prerenderSite } from './prerender-site.js';

const PROBE = '<script src="/test/support/probe.js"></script>';
const PROJECT_FILE = /^\/(dist|src|site|test|node_modules|demo|__web|__wds)/;

export function appPlugin() {
  /** Browsers run one test at a time, and one browser runs at a time, so one site is enough. */
  let site = { files: {} };
  let requests = [];
  let received = [];
  let api = notesApi();

  /** Every request, with its headers and the origin that got it. */
  let log = [];
  let otherOrigin;

  async function answer(request, response) {
    const { method, url, headers } = request;
    const [path] = url.split('?');
    const asked = site;
    requests.push(url);
    log.push({ method, url, headers });
    if (method === 'OPTIONS') return response.writeHead(204, site.files[path]?.headers).end();
    if (method !== 'GET') {
      const body = await text(request);
      received.push({ method, url, type: headers['content-type'] ?? '', body });
    }
    // A test answers a held request by serving another file in its place.
    while (site === asked && site.files[path]?.held) await new Promise((resolve) => setTimeout(resolve, 10));
    const file = site.files[path]?.bundle ? await bundleApp(site.files[path].bundle) : site.files[path];
    const isMissing = file === undefined && /\.(js|ico)$/.test(path);
    const type = path.endsWith('.js')
      ? 'text/javascript'
      : `text/html${file?.bytes ? '' : '; charset=utf-8'}`;
    response.writeHead(file?.status ?? (isMissing ? 404 : 200), {
      'Content-Type': type,
      // On the way back through history, a browser takes even a stale page from its cache.
      'Cache-Control': 'no-store',
      ...site.headers,
      ...file?.headers,
    });
    if (file?.isCut) return response.write(file.body, () => setTimeout(() => response.destroy(), 50));
    response.end(
      file?.bytes ? Buffer.from(file.bytes) : typeof file === 'object' ? file.body : (file ?? site.page),
    );
  }

  const touchSessions = new WeakMap();
  const commands = {
    site(next) {
      site = next;
      requests = [];
      received = [];
      log = [];
      api = notesApi();
    },
    files: (files) => void Object.assign(site.files, files),
    requests: () => requests,
    received: () => received,
    log: () => log,
    /** A second server, with the same files. */
    async otherOrigin() {
      if (!otherOrigin)
        await once((otherOrigin = createServer(answer).listen(0, '127.0.0.1').unref()), 'listening');
      return `http://127.0.0.1:${otherOrigin.address().port}`;
    },
    prerender: prerenderSite,
    environment: (names) => Object.fromEntries(names.map((name) => [name, process.env[name]])),
    manual() {
      const pages = readdirSync('docs', { recursive: true })
        .filter((name) => name.endsWith('.md') && !name.startsWith('frameworks/'))
        .map((name) => `docs/${name}`);
      return Object.fromEntries(['README.md', ...pages].map((file) => [file, readFileSync(file, 'utf8')]));
    },
    async emulate(features, { browser, id }) {
      const page = await browser.input(id);
      await page.emulateMediaFeatures(Object.entries(features).map(([name, value]) => ({ name, value })));
    },
    async forceColours(_, { browser, id }) {
      const devtools = await (await browser.input(id)).createCDPSession();
      await devtools.send('Emulation.setEmulatedMedia', {
        features: [{ name: 'forced-colors', value: 'active' }],
      });
    },
    async accessibilityTree(_, { browser, id }) {
      const devtools = await (await browser.input(id)).createCDPSession();
      const { nodes } = await devtools.send('Accessibility.getFullAXTree');
      await devtools.detach();
      return nodes;
    },
    async timeZone({ zone }, { browser, id }) {
      await (await browser.input(id)).emulateTimezone(zone);
    },
    async leftovers(_, { browser, id }) {
      const devtools = await (await browser.input(id)).createCDPSession();
      // Nodes that only the last collection set free go in the next.
      for (let round = 0; round < 3; round++) await devtools.send('HeapProfiler.collectGarbage');
      return devtools.send('Memory.getDOMCounters');
    },
    async printedPages(_, { browser, id }) {
      const pdf = Buffer.from(await (await browser.input(id)).pdf());
      return pdf.toString('latin1').match(/\/Type \/Page\b/g).length;
    },
    async touch(events, { browser, id }) {
      const page = await browser.input(id);
      if (!touchSessions.has(page)) touchSessions.set(page, await page.createCDPSession());
      for (const event of events) await touchSessions.get(page).send('Input.dispatchTouchEvent', event);
    },
    async input(steps, { browser, id }) {
      const page = await browser.input(id);
      for (const [device, action, ...args] of steps) await page[device][action](...args);
    },
  };

  return {
    plugin: {
      name: 'app',
      serverStop: () => otherOrigin?.closeAllConnections(),
      async executeCommand({ command, payload, session }) {
        if (command in commands) return (await commands[command](payload, session)) ?? true;
      },
      transform: ({ path, body, response }) =>
        path.startsWith('/demo/') && response.is('html') ? body.replace(/<head>/, `$&${PROBE}`) : undefined,
    },

    async middleware(context, next) {
      const { path, url } = context;
      const isRunner = path === '/' && url.includes('wtr-');
      if (isRunner || PROJECT_FILE.test(path)) {
        await demoLanguages(context, () => api(context, next));
        if (context.state.language && typeof context.body === 'string' && !context.body.includes(PROBE))
          context.body = context.body.replace(/<head>/, `$&${PROBE}`);
        return;
      }
      // Written past the runner, which would have the browser cache it for the next test.
      context.respond = false;
      await answer(context.req, context.res);
    },
  };
}
