import { esbuildPlugin } from '@web/dev-server-esbuild';
import { defaultReporter } from '@web/test-runner';
import { appPlugin } from './test/support/runner/plugin.js';
import { chromium, firefox } from './test/support/runner/puppeteer-launchers.js';
import { tallyReporter } from './test/support/runner/tally.js';
import { webkit } from './test/support/runner/webkit-launcher.js';

const launch = { chromium, firefox, webkit }[process.env.BROWSER_ENGINE ?? 'chromium'];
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
  reporters: [defaultReporter({ reportTestProgress: false }), tallyReporter()],
  testFramework: { config: { timeout: 30_000, grep: process.env.GREP } },
  testsFinishTimeout: 3_600_000,
  browserStartTimeout: 120_000,
};
