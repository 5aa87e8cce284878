// Runs the command, as installed from the tarball, on each demo. Chromium then shows each page in three ways: routed in
// the browser, prerendered with no script, and taken over.
import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { promisify } from 'node:util';
import { copyDemo, DEMO_SITES, serveApi } from '../../scripts/demo-sites.js';
import { serveFolder } from '../../scripts/static-host.js';
import { useExamples, visit } from '../support/examples.js';
import { scratch } from '../support/package.js';

// The headless shell acts as if a pointer rested on the page. Chromium then counts the fitting of a padded link's anchor
// as a layout shift, though it is never painted unfitted.
useExamples({ isDesktop: true });

const [PHONE, DESKTOP] = [
  { width: 390, height: 700 },
  { width: 1280, height: 800 },
];
const VISIBLE_TEXT = `${readFileSync('test/support/dom.js', 'utf8').replaceAll('export ', '')}; visibleText(document.body)`;

const MAIL_HOOKS = `
  import { readFileSync } from 'node:fs';
  const window = {};
  new Function('window', readFileSync(${JSON.stringify(resolve('demo/mail/sample-data.js'))}, 'utf8'))(window);
  const { senders, messages } = window.sampleData;
  export const loaders = {
    inbox: () => messages,
    senders: () => senders,
    'from-sender': ({ route }) => messages.filter(({ sender }) => sender === route.value.id),
  };
  export const validators = {
    message: (id) => messages.find((message) => message.id === id),
    sender: (id) => senders.find((sender) => sender.id === id),
  };`;

const SITES = {
  notes: {
    copy: DEMO_SITES.notes,
    pages: 45,
    left: ['/inspect'],
    samples: ['/', '/notes', '/notes/14', '/notes/14/edit', '/notes/14/delete'],
  },
  conduit: {
    copy: DEMO_SITES.conduit,
    pages: 24,
    samples: ['/', '/login', '/profile/janedoe/favorites'],
    // Its own element renders the Markdown, which the page holds as plain text until then.
    differing: '.article-content, .article-source',
  },
  mail: {
    copy(folder) {
      copyDemo('mail', folder);
      writeFileSync(`${folder}-hooks.mjs`, MAIL_HOOKS);
      return { args: ['--hooks', `${folder}-hooks.mjs`] };
    },
    samples: ['/mail', '/mail/1', '/senders', '/settings/about', '/compose', '/welcome/stacks'],
  },
  site: {
    copy(folder) {
      copyDemo('', folder);
      // Some of its links show a page that is not found, or lead to the other demos.
      const html = readFileSync(join(folder, 'index.html'), 'utf8');
      const unfollowed = /(to="\/no\/such\/page"|to="\/user\/seven"|href="(notes|mail)\/")/g;
      writeFileSync(join(folder, 'index.html'), html.replace(unfollowed, '$& rel="nofollow"'));
      return { args: [] };
    },
    left: ['/account'],
    samples: ['/', '/news/ferry', '/user/7', '/tides', '/widgets'],
  },
};

for (const [name, { copy, pages, left = [], samples, differing }] of Object.entries(SITES)) {
  describe(`the ${name} demo, prerendered`, () => {
    const folder = scratch();
    const [source, out] = [join(folder, 'source'), join(folder, 'out')];
    let original, published, paths, scriptGate;
    const servers = [];

    before(async () => {
      const { api = (_, response) => response.writeHead(404).end(), args } = copy(source);
      const intercept = async (request, response) => {
        if (request.url.endsWith('.js')) await scriptGate;
        return request.url.startsWith('/api/') && (api(request, response), true);
      };
      const apiServer = await serveApi(api);
      published = await serveFolder(out, { intercept });
      servers.push(apiServer, published);
      const command = ['nav-elements', 'prerender', source, '--out', out, '--origin', published.origin];
      const options = { cwd: 'examples' };
      await promisify(execFile)(
        'npx',
        ['--no', '--', ...command, '--api', `/api=${apiServer.origin}`, ...args],
        options,
      );

      cpSync(join(source, 'index.html'), join(source, '404.html'));
      servers.push((original = await serveFolder(source, { intercept })));
      const urls = readFileSync(join(out, 'sitemap.xml'), 'utf8').match(/(?<=<loc>)[^<]+/g);
      paths = urls.map((url) => new URL(url).pathname);
    });
    after(() => {
      for (const server of servers) server.stop();
      rmSync(folder, { recursive: true });
    });

    const settle = (page) =>
      page.evaluate(async () => {
        for (const root of document.querySelectorAll('nav-root')) await root.navigator.settled;
        // A route may load in the background, and a bar measures itself a frame later.
        while (document.querySelector('nav-route[optional]:state(visible):not(:state(active))'))
          await new Promise(requestAnimationFrame);
        for (let frames = 0; frames < 3; frames++) await new Promise(requestAnimationFrame);
      });
    async function textOf(page) {
      if (differing) await page.$$eval(differing, (all) => all.forEach((one) => one.remove()));
      return page.evaluate(VISIBLE_TEXT);
    }

    it('has on every page, without a script, the text that Chromium shows with one', async () => {
      assert.equal(paths.length, pages ?? paths.length);
      assert.deepEqual(
        samples.slice(1).filter((path) => !paths.includes(path)),
        [],
      );
      const expected = new Map();
      await visit('about:blank', async ({ page }) => {
        await page.emulateTimezone('UTC');
        for (const path of paths.filter((one) => !left.includes(one))) {
          await page.goto(original.origin + path);
          await settle(page);
          expected.set(path, [await page.title(), await textOf(page)]);
        }
      });
      await visit('about:blank', async ({ page }) => {
        await page.setJavaScriptEnabled(false);
        for (const [path, text] of expected) {
          await page.goto(published.origin + path);
          assert.deepEqual([path, await page.title(), await textOf(page)], [path, ...text]);
        }
      });
    });

    for (const [size, viewport] of Object.entries({ 'a phone': PHONE, 'a wide screen': DESKTOP })) {
      it(`is taken over on ${size} with the same pixels and nodes, and no shift`, () =>
        visit('about:blank', async ({ page }) => {
          await page.setViewport(viewport);
          await page.setCacheEnabled(false);
          const devtools = await page.createCDPSession();
          const picture = async () => (await devtools.send('Page.captureScreenshot')).data;
          for (const path of samples) {
            await page.goto('about:blank');
            let release;
            scriptGate = new Promise((resolve) => (release = resolve));
            const loaded = page.goto(published.origin + path);
            await page.waitForFunction(
              () =>
                document.querySelector('#nav-data') && [...document.images].every(({ complete }) => complete),
            );
            await page.evaluate(watchTakeOver);
            const served = await picture();
            release();
            await loaded;
            await settle(page);
            const taken = await picture();
            const seen = await page.evaluate(() => window.takeOver());
            const changedPixels = await page.evaluate(countChangedPixels, served, taken);
            assert.deepEqual(
              { path, changedPixels, ...seen },
              { path, changedPixels: 0, shift: 0, blankFrames: 0, replaced: [] },
            );
          }
        }));
    }
  });
}

/** Runs in the page, before the library. */
async function watchTakeOver() {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync('* { caret-color: transparent !important }');
  document.adoptedStyleSheets = [sheet];
  for (let frames = 0; frames < 3; frames++) await new Promise(requestAnimationFrame);
  const isShown = (element) => element.checkVisibility({ visibilityProperty: true });
  const shown = [...document.querySelectorAll('nav-root :not([data-nav-wrapper], .article-source)')].filter(
    isShown,
  );
  let [shift, blankFrames] = [0, 0];
  new PerformanceObserver((list) => list.getEntries().forEach(({ value }) => (shift += value))).observe({
    type: 'layout-shift',
  });
  requestAnimationFrame(function check() {
    if (!shown.every(isShown)) blankFrames++;
    requestAnimationFrame(check);
  });
  window.takeOver = () => ({
    shift,
    blankFrames,
    replaced: shown.filter(({ isConnected }) => !isConnected).map(({ localName }) => localName),
  });
}

/** Runs in the page. An edge that is painted on another layer may be rounded one step differently. */
async function countChangedPixels(...pictures) {
  const [first, second] = await Promise.all(
    pictures.map(async (base64) => {
      const image = await createImageBitmap(
        new Blob([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt())]),
      );
      const canvas = new OffscreenCanvas(image.width, image.height).getContext('2d');
      canvas.drawImage(image, 0, 0);
      return canvas.getImageData(0, 0, image.width, image.height).data;
    }),
  );
  return first.filter((channel, index) => Math.abs(channel - second[index]) > 2).length;
}
