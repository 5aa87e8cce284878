// node scripts/test.js <suite>…   Runs suites one after another, and closes with their counts.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';

const RUNNER = 'node_modules/@web/test-runner/dist/bin.js';
// With an auth file of its own, xvfb-run has no temporary folder, whose removal sometimes fails a good run.
const XVFB = ['xvfb-run', '--auto-servernum', '--auth-file', resolve('node_modules/.xauthority')];
const filesEnding = (suffix) =>
  readdirSync('test', { recursive: true })
    .filter((file) => file.endsWith(suffix))
    .map((file) => join('test', file))
    .sort();

/** A file that takes longer than `minutes` fails. web-test-runner.config.js has the deadline of the browsers' files. */
const inNode = (suffix, minutes) =>
  run(process.execPath, [
    '--test',
    '--test-reporter=spec',
    '--test-concurrency=1',
    `--test-timeout=${minutes * 60_000}`,
    ...filesEnding(suffix),
  ]);

/** A browser runs one test at a time and mostly waits, so the files are dealt out among several. */
function inBrowsers(engine, { browsers = 1, launcher = [], suffix = '.test.js' } = {}) {
  const files = filesEnding(suffix);
  return Promise.all(
    Array.from({ length: browsers }, (_, share) => {
      const own = files.filter((_, index) => index % browsers === share);
      const [command, ...args] = [
        ...launcher,
        process.execPath,
        RUNNER,
        ...own,
        `--port=${8000 + 100 * share}`,
      ];
      return run(command, args, { BROWSER_ENGINE: engine });
    }),
  );
}

const SUITES = {
  node: () => inNode('.node.js', 5),
  chromium: () => inBrowsers('chromium', { browsers: 2 }),
  long: () => inBrowsers('chromium', { suffix: '.long.js' }),
  firefox: () => inBrowsers('firefox'),
  webkit: () => inBrowsers('webkit', { launcher: XVFB }),
  site: () => inNode('.site.js', 20),
  package: () => inNode('.package.js', 10),
};

const total = { passed: 0, failed: 0, skipped: 0 };

async function run(command, args, env) {
  const child = spawn(command, args, {
    env: { ...process.env, ...env },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  let output = '';
  child.stdout.on('data', (chunk) => (output += chunk));
  const [exitCode] = await once(child, 'close');
  const count = (word, nodeWord) =>
    Number(
      new RegExp(`(\\d+) ${word}|ℹ ${nodeWord} (\\d+)`)
        .exec(output.slice(output.includes('ℹ tests') ? output.lastIndexOf('ℹ tests') : -400))
        ?.slice(1)
        .join('') ?? 0,
    );
  console.log(output.trim());
  total.passed += count('passed', 'pass');
  total.skipped += count('skipped', 'skipped');
  total.failed += count('failed', 'fail') + count('cancelled', 'cancelled') || (exitCode === 0 ? 0 : 1);
}

for (const name of process.argv.slice(2)) {
  console.log(`\n== ${name}`);
  await SUITES[name]();
}
console.log(
  `\n${total.passed} passed, ${total.failed} failed${total.skipped ? `, ${total.skipped} skipped` : ''}`,
);
process.exitCode = total.failed || !total.passed ? 1 : 0;
