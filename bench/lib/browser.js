import { chromium } from 'playwright-core';
import { chromiumOptions } from '../../scripts/chromium.js';
import { serveFolder } from '../../scripts/static-host.js';
import { bundle } from './bundle.js';

const CALL_TIMEOUT_MS = 60_000;

async function serve(files) {
  const script = await bundle(`export * from './lib/page.js'`, { globalName: 'bench', minify: false });
  files['/index.html'] =
    `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,"><main></main><script>${script}</script>`;
  return serveFolder(undefined, {
    files,
    fallback: () => '/index.html',
    headers: {
      // Isolation gives a 5 µs clock.
      'Cross-Origin-Opener-Policy': 'same-origin',
      'Cross-Origin-Embedder-Policy': 'require-corp',
      // No peer phones home.
      'Content-Security-Policy': "default-src 'self' 'unsafe-inline' 'unsafe-eval' data:",
    },
  });
}

export async function startBrowser(settleMs) {
  const files = {};
  const { origin, stop } = await serve(files);
  const { executablePath, args, env } = await chromiumOptions({ isDesktop: true });
  const browser = await chromium.launch({
    executablePath,
    env,
    args: [...args, '--disable-ipc-flooding-protection'],
  });

  /** A fresh context and renderer process with one adapter loaded. */
  async function open({ name, source }) {
    const context = await browser.newContext();
    const page = await context.newPage();
    const devtools = await context.newCDPSession(page);
    const errors = [];
    page.on('pageerror', (error) => errors.push(error));
    await page.goto(origin);

    async function call(method, argument) {
      const watchdog = setTimeout(() => {
        errors.push(new Error('timed out'));
        context.close();
      }, CALL_TIMEOUT_MS);
      const result = await page
        .evaluate(([key, value]) => window.bench[key](value), [method, argument])
        .catch((error) => errors.push(error));
      clearTimeout(watchdog);
      if (errors.length) throw new Error(`${name}, ${method}: ${errors[0].message}`);
      return result;
    }

    async function heapBytes() {
      await devtools.send('HeapProfiler.collectGarbage');
      const { usedSize, embedderHeapUsedSize = 0 } = await devtools.send('Runtime.getHeapUsage');
      return usedSize + embedderHeapUsedSize;
    }

    await devtools.send('Performance.enable', { timeDomain: 'threadTicks' });
    async function counters() {
      const { metrics } = await devtools.send('Performance.getMetrics');
      return Object.fromEntries(metrics.map(({ name, value }) => [name, value]));
    }

    /** Makes a call, and gives its result with what the page's main thread has spent on it. */
    async function measure(method, argument) {
      const before = await counters();
      const result = await call(method, argument);
      const after = await counters();
      const spent = (counter) => after[counter] - before[counter];
      return {
        result,
        cpuMs: spent('ThreadTime') * 1000,
        layoutMs: (spent('LayoutDuration') + spent('RecalcStyleDuration')) * 1000,
        layouts: spent('LayoutCount'),
        restyles: spent('RecalcStyleCount'),
      };
    }

    // The first calls set up the driver's own scripts in the page.
    await measure('prepareApp', { count: 10 });
    await page.waitForTimeout(settleMs);
    files[`/${name}.js`] = source;
    const loading = await measure('load', `/${name}.js`);
    return { name, call, measure, heapBytes, devtools, loading, close: () => context.close() };
  }

  /** Gives `use` a fresh page, whose errors fail it. */
  async function withPage(use, options) {
    const context = await browser.newContext(options);
    const page = await context.newPage();
    const errors = [];
    page.on('pageerror', (error) => errors.push(error));
    try {
      await use(page, await context.newCDPSession(page));
    } finally {
      await context.close();
    }
    if (errors.length) throw errors[0];
  }

  return {
    open,
    withPage,
    version: browser.version(),
    async close() {
      await browser.close();
      stop();
    },
  };
}
