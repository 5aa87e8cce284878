// node run.js [--quick] [--suite size,match,nav,cpu,frame,links,growth,startup,stack,waiting,prerender,lists,forms,gestures,types] [--only adapter,adapter]
import { mkdirSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { startBrowser } from './lib/browser.js';
import { discover, root } from './lib/bundle.js';
import { formSuite } from './lib/form-suite.js';
import { gestureSuite } from './lib/gesture-suite.js';
import { goalTable } from './lib/goals.js';
import { listSuite } from './lib/list-suite.js';
import { prerenderSuite } from './lib/prerender-suite.js';
import { sampleTables, tables } from './lib/report.js';
import { makeSuites } from './lib/suites.js';
import { typesSuite } from './lib/types-suite.js';
import { waitingSuite } from './lib/waiting-suite.js';

const { values: args } = parseArgs({
  options: { quick: { type: 'boolean' }, suite: { type: 'string' }, only: { type: 'string' } },
});

// pagesEach: fresh pages for each contestant; rounds: interleaved samples on each; colds: one-shot pages.
const plan = args.quick
  ? {
      pagesEach: 1,
      rounds: 3,
      colds: 1,
      settleMs: 50,
      matchRounds: 3,
      matchMs: 15,
      navMs: 100,
      warmNavs: 30,
      navs: 20,
      match: [1000],
      nav: [1000],
    }
  : {
      pagesEach: 3,
      rounds: 3,
      colds: 9,
      settleMs: 300,
      matchRounds: 9,
      matchMs: 30,
      navMs: 400,
      warmNavs: 150,
      navs: 50,
      match: [10, 100, 1000, 10_000],
      nav: [10, 1000],
    };

const contestants = await discover(args.only?.split(','));
const browser = await startBrowser(plan.settleMs);
try {
  const tools = { plan, contestants, ...browser };
  const suites = {
    ...makeSuites(tools),
    waiting: () => waitingSuite(tools),
    prerender: () => prerenderSuite(tools),
    lists: () => listSuite(tools),
    forms: () => formSuite(tools),
    gestures: () => gestureSuite(tools),
    types: () => typesSuite(tools),
  };
  for (const name of args.suite?.split(',') ?? Object.keys(suites)) {
    if (!suites[name])
      throw new Error(`Unknown suite "${name}". Choose from: ${Object.keys(suites).join(', ')}`);
    console.error(`Running ${name}…`);
    await suites[name]();
  }
} finally {
  await browser.close();
}

const machine = `Chromium ${browser.version} on ${cpus().length} × ${cpus()[0].model}\n`;
mkdirSync(join(root, 'results'), { recursive: true });
writeFileSync(join(root, 'results/samples.json'), JSON.stringify({ machine, plan, tables }));
console.log([machine, ...sampleTables(), goalTable()].join('\n'));
