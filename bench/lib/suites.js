import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { root } from './bundle.js';
import { record } from './report.js';

export const TITLES = {
  size: 'Bundle, bytes',
  match: 'Lookup, ns, by routes',
  nav: 'Navigation less history writes, µs, by routes',
  navCpu: 'Navigation with its history write, µs of CPU, by routes',
  frame: 'A navigation and the frame after it, among 1,000 routes',
  links: 'Navigation with 1,000 links, less history writes, µs, by routes',
  growth: 'Growth of a navigation, less history writes, µs',
  startup: 'Cold start to first view, ms, by routes',
  startupCpu: 'Cold start to first view, ms of CPU, by routes',
  script: 'Fetching, compiling and running the script, ms',
  heap: 'Heap after start-up, kB, by routes',
  stack: 'A stack 100 deep, less history writes, µs',
};

const rotate = (list, by) => list.map((_, index) => list[(index + by) % list.length]);

export function makeSuites({ plan, contestants, open }) {
  /** Keeps one page open for each contestant and samples them in turn, in rotating order. */
  async function interleave(list, prepare, sample, rounds = plan.rounds) {
    for (let batch = 0; batch < plan.pagesEach; batch++) {
      const pages = [];
      for (const contestant of rotate(list, batch)) {
        pages.push({ ...contestant, ...(await open(contestant)) });
        await prepare(pages.at(-1));
      }
      for (let round = 0; round < rounds; round++) {
        for (const page of rotate(pages, round)) await sample(page, batch * rounds + round);
      }
      await Promise.all(pages.map((page) => page.close()));
    }
  }

  /** Each entry of `list` says how many routes it has, and how many navigations come before those timed. */
  function navigations(title, list, links = 0) {
    return interleave(
      list,
      async ({ call, count, earlier }) => {
        await call('prepareApp', { count, links });
        await call('start');
        await call('navigations', {
          max: earlier ?? plan.warmNavs,
          budgetMs: earlier ? Infinity : plan.navMs * 2,
        });
      },
      async ({ name, call, count, column = count }) => {
        for (const { total, own, historyWrites } of await call('navigations', {
          max: plan.navs,
          budgetMs: plan.navMs,
        })) {
          record(title, name, column, own);
          record(title.replace(/,? less history writes/, ', whole'), name, column, total);
          record('History writes in a navigation', name, 'writes', historyWrites);
        }
      },
    );
  }

  /** Records the main thread's time for runs of navigations, which no other process's work can add to. */
  function navigationsInCpuTime(list, count, oneEachFrame, note) {
    const run = { count: oneEachFrame ? plan.navs : plan.navs * 4, oneEachFrame };
    return interleave(
      list,
      async ({ call }) => {
        await call('prepareApp', { count });
        await call('start');
        await call('navigateMany', { count: plan.warmNavs });
      },
      async ({ name, measure }) => {
        const spent = await measure('navigateMany', run);
        note(name, (counter) => spent[counter] / run.count);
      },
    );
  }

  /** One sample for each fresh page. */
  async function startups(list, count) {
    for (let round = 0; round < plan.colds; round++) {
      for (const contestant of rotate(list, round)) {
        const { name, call, measure, heapBytes, loading, close } = await open(contestant);
        await call('prepareApp', { count });
        const before = await heapBytes();
        const { result, cpuMs } = await measure('start');
        record(TITLES.startup, name, count, result);
        record(TITLES.startupCpu, name, count, cpuMs);
        record(TITLES.script, name, 'elapsed', loading.result);
        record(TITLES.script, name, "the main thread's CPU", loading.cpuMs);
        record(TITLES.heap, name, count, ((await heapBytes()) - before) / 1000);
        await close();
      }
    }
  }

  const withCount = (list, count) => list.map((contestant) => ({ ...contestant, count }));

  return {
    async size() {
      const peers = await contestants('shipped', 'shipped', {
        format: 'esm',
        external: ['react', 'react-dom', 'vue'],
      });
      const withReact = await contestants('shippedWithReact', 'shippedWithReact', { format: 'esm' });
      const own = ['nav-elements.lean.min.js', 'nav-elements.min.js', 'nav-elements.full.min.js'].map(
        (name) => ({
          name,
          source: readFileSync(join(root, '../dist', name)),
        }),
      );
      for (const { name, source } of [...own, ...peers, ...withReact])
        record(TITLES.size, name, 'min+gzip', gzipSync(source, { level: 9 }).length);
    },

    async match() {
      const list = await contestants('match');
      for (const count of plan.match) {
        await interleave(
          list,
          async ({ call }) => {
            await call('build', count);
            await call('verify', plan.matchMs * 2);
          },
          async ({ name, call }, seed) => {
            const lookups = await call('prepareLookups', { budgetMs: plan.matchMs, seed });
            record(TITLES.match, name, count, ((await call('lookups')) * 1e6) / lookups);
          },
          plan.matchRounds,
        );
      }
    },

    async nav() {
      for (const count of plan.nav) await navigations(TITLES.nav, withCount(await contestants('app'), count));
    },

    async cpu() {
      await navigationsInCpuTime(await contestants('isTimedInCpu', 'app'), 1000, false, (name, each) =>
        record(TITLES.navCpu, name, 1000, each('cpuMs') * 1000),
      );
    },

    async frame() {
      await navigationsInCpuTime(await contestants('isTimedWithFrame', 'app'), 1000, true, (name, each) => {
        record(TITLES.frame, name, 'CPU, µs', each('cpuMs') * 1000);
        record(TITLES.frame, name, 'of which style and layout', each('layoutMs') * 1000);
        record(TITLES.frame, name, 'layouts', each('layouts'));
        record(TITLES.frame, name, 'restyles', each('restyles'));
      });
    },

    async links() {
      await navigations(TITLES.links, withCount(await contestants('rendersLinks', 'app'), 1000), 1000);
    },

    async growth() {
      const cases = [
        { column: '10 routes', count: 10 },
        { column: '10,000 routes', count: 10_000 },
        { column: 'after 1,000 navigations', count: 10, earlier: 1000 },
      ];
      const list = await contestants('grows', 'app');
      await navigations(
        TITLES.growth,
        list.flatMap((contestant) => cases.map((one) => ({ ...contestant, ...one }))),
      );
    },

    async startup() {
      await startups(await contestants('isTimedInCpu', 'app'), 30);
      await startups(await contestants('app'), 1000);
      await startups(await contestants('grows', 'app'), 10_000);
    },

    async stack() {
      for (const contestant of await contestants('stack')) {
        const { name, call, close } = await open(contestant);
        for (const { push, pop } of await call('stackMoves', {
          count: 1000,
          depth: 100,
          rounds: plan.navs * 2,
        })) {
          record(TITLES.stack, name, 'push', push);
          record(TITLES.stack, name, "pop, with the browser's traversal", pop);
        }
        await close();
      }
    },
  };
}
