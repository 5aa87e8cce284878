import { esbuildPlugin } from '@web/dev-server-esbuild';
import { defaultReporter } from '@web/test-runner';
import { appPlugin } from './test/support/runner/plugin.js';
import { chromium, firefox } from './test/support/runner/puppeteer-launchers.js';
import { tallyReporter } from './test/support/runner/tally.js';
import { watchdogReporter } from './test/support/runner/watchdog.js';
import { webkit } from './test/support/runner/webkit-launcher.js';

// A longer run of the property tests gets more time.
const FILE_DEADLINE = 300_000 * Math.max(1, process.env.SCALE ?? 1);

const desktop = () => chromium({ isDesktop: true });
const launch = { chromium, desktop, firefox, webkit }[process.env.BROWSER_ENGINE ?? 'chromium'];
const { plugin, middleware } = appPlugin();

export default {
  files: 'test/**/*.test.js',
  // 'localhost' and '127.0.0.1' would have the server listen on every interface.
  hostname: '127.1',
  nodeResolve: { exportConditions: ['browser', 'production'] },
  browsers: [await launch()],
  concurrency: 1,
  plugins: [esbuildPlugin({ ts: true, tsconfig: 'tsconfig.json' }), plugin],
  middleware: [middleware],
  reporters: [
    defaultReporter({ reportTestProgress: false }),
    tallyReporter(),
    watchdogReporter(2 * FILE_DEADLINE),
  ],
  testFramework: { config: { timeout: 30_000, grep: process.env.GREP } },
  testsFinishTimeout: FILE_DEADLINE,
  browserStartTimeout: 120_000,
};
