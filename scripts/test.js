// node scripts/test.js <suite>…   Runs suites on what has been built, two jobs at a time, and closes with their counts.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';

/** A browser keeps about one core busy. With more of them at once, the tests that watch frames become unsteady. */
const LANES = 2;
const RUNNER = 'node_modules/@web/test-runner/dist/bin.js';

const filesEnding = (suffix) =>
  readdirSync('test', { recursive: true })
    .filter((file) => file.endsWith(suffix))
    .map((file) => join('test', file))
    .sort();

/** A file that takes longer than `minutes` fails. web-test-runner.config.js has the deadline of the browsers' files. */
const inNode = (suffix, minutes) => () =>
  run([
    process.execPath,
    '--test',
    '--test-reporter=spec',
    '--test-concurrency=1',
    `--test-timeout=${minutes * 60_000}`,
    ...filesEnding(suffix),
  ]);

// With an auth file of its own, xvfb-run has no temporary folder, whose removal sometimes fails a good run.
const withDisplay = (lane) => [
  'xvfb-run',
  '--auto-servernum',
  `--server-num=${100 + 50 * lane}`,
  '--auth-file',
  resolve(`node_modules/.xauthority-${lane}`),
];

/** The files are dealt out among several jobs, each with a fresh browser, since one slows down as it gets older. */
function inBrowsers(engine, { jobs = 1, files = filesEnding('.test.js'), env } = {}) {
  return Array.from({ length: jobs }, (_, share) => (lane) => {
    const own = files.filter((_, index) => index % jobs === share);
    const launcher = engine === 'webkit' ? withDisplay(lane) : [];
    return run([...launcher, process.execPath, RUNNER, ...own, `--port=${8000 + 100 * lane}`], {
      BROWSER_ENGINE: engine,
      ...env,
    });
  });
}

/**
 * These check the manual, the library's messages and the order of its own work. What they ask of a browser, other files
 * prove in every engine.
 */
const CHROMIUM_ALONE = [
  'devtools/',
  'docs/',
  'entries/features',
  'features/forms/saves',
  'features/forms/sign-in',
  'features/loading/guards-and-loaders',
  'features/loading/load-table',
  'features/loading/optional',
  'features/loading/outcomes',
  'features/loading/polling',
  'features/loading/staleness',
  'features/loading/waiting',
  'features/templates/named-data',
  'features/templates/outline',
  'properties/model',
  'surroundings/mistakes',
].map((start) => join('test', start));
const forEveryEngine = () =>
  filesEnding('.test.js').filter((file) => !CHROMIUM_ALONE.some((start) => file.startsWith(start)));

const inTurn =
  (...steps) =>
  async () => {
    let output = '';
    for (const step of steps) output += await step();
    return output;
  };
const script =
  (...args) =>
  () =>
    run([process.execPath, ...args]);
const install = (...folders) => script('scripts/install-missing.js', ...folders);

/** In the order in which they run: the longest jobs first, so that the lanes end together. */
const SUITES = {
  package: [inTurn(install('examples', 'examples/older', 'examples/conduit'), inNode('.package.js', 10))],
  chromium: inBrowsers('chromium', { jobs: 4 }),
  site: [
    inTurn(
      install('site'),
      script('site/run.js', '--url', 'https://example.com/manual'),
      inNode('.site.js', 20),
    ),
  ],
  firefox: inBrowsers('firefox', { jobs: 6, files: forEveryEngine() }),
  webkit: inBrowsers('webkit', { jobs: 6, files: forEveryEngine() }),
  lint: [() => run(['npm', 'run', 'lint'])],
  node: [inNode('.node.js', 5)],
  // These build the library and the site once more, so CI leaves them out.
  release: [inTurn(install('site'), inNode('.release.js', 10))],
  // The parts of a browser that the headless shell lacks have a say in history, new tabs and downloads.
  desktop: inBrowsers('desktop', {
    files: filesEnding('.test.js').filter((file) => /history|like-native/.test(file)),
  }),
  long: inBrowsers('chromium', { files: filesEnding('.long.js') }),
  // A machine with no browser gets an older Chromium from npm. It has to start, and transitions have a workaround for it.
  packaged: inBrowsers('chromium', {
    files: filesEnding('transitions.test.js'),
    env: { CHROME_PATH: 'packaged' },
  }),
};

const total = { passed: 0, failed: 0, skipped: 0 };

/** Adds a command's counts to the total, and gives its output. One that fails without counting is one failure. */
async function run([command, ...args], env) {
  const child = spawn(command, args, {
    env: { ...process.env, ...env },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  let output = '';
  child.stdout.on('data', (chunk) => (output += chunk));
  const [exitCode, signal] = await once(child, 'close');
  const count = (word, nodeWord) =>
    Number(
      new RegExp(`(\\d+) ${word}|ℹ ${nodeWord} (\\d+)`)
        .exec(output.slice(output.includes('ℹ tests') ? output.lastIndexOf('ℹ tests') : -400))
        ?.slice(1)
        .join('') ?? 0,
    );
  total.passed += count('passed', 'pass');
  total.skipped += count('skipped', 'skipped');
  if (exitCode !== 0) output += `\nIt ended with ${signal ?? `exit code ${exitCode}`}.`;
  total.failed += count('failed', 'fail') + count('cancelled', 'cancelled') || (exitCode === 0 ? 0 : 1);
  return output;
}

const names = process.argv.slice(2);
const unknown = names.find((name) => !(name in SUITES));
if (unknown) throw new Error(`"${unknown}" is no suite. There are ${Object.keys(SUITES).join(', ')}.`);
const queue = Object.entries(SUITES)
  .filter(([name]) => names.includes(name))
  .flatMap(([name, jobs]) => jobs.map((job) => ({ name, job })));

async function work(lane) {
  while (queue.length) {
    const { name, job } = queue.shift();
    const start = Date.now();
    const output = await job(lane);
    console.log(`\n== ${name}, ${Math.round((Date.now() - start) / 1000)} s\n${output.trim()}`);
  }
}

await Promise.all(Array.from({ length: LANES }, (_, lane) => work(lane)));
console.log(
  `\n${total.passed} passed, ${total.failed} failed${total.skipped ? `, ${total.skipped} skipped` : ''}`,
);
process.exitCode = total.failed || !total.passed ? 1 : 0;
