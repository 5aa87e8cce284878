import { bundle } from './bundle.js';
import { record } from './report.js';

export const LISTS = 'A keyed list, ms';
export const FORMATTED = 'A keyed list of 1,000 with a date and a number each, ms';
export const LIST_HEAP = 'Heap of a list, kB, by rows';

export async function listSuite({ plan, open }) {
  const source = await bundle(
    `import * as lists from './apps/lists.js'; window.bench = { ...bench, ...lists };`,
  );
  for (let batch = 0; batch < plan.pagesEach; batch++) {
    for (const name of ['nav-elements', 'lit-html']) {
      const { call, heapBytes, close } = await open({ name, source });
      await call('start', { name, kind: 'plain' });
      await call('round', 1000);
      await call('round', 0);
      const empty = await heapBytes();
      for (const count of [1000, 10_000]) {
        for (let round = 0; round < plan.rounds * (count > 1000 ? 1 : 3); round++)
          for (const [step, ms] of Object.entries(await call('round', count)))
            record(LISTS, name, `${step} ${count}`, ms);
        record(LIST_HEAP, name, count, ((await heapBytes()) - empty) / 1000);
      }
      await close();
    }
    for (const name of ['nav-elements', 'lit-html']) {
      const { call, close } = await open({ name, source });
      await call('start', { name, kind: 'formatted' });
      await call('round', 1000);
      for (let round = 0; round < plan.rounds * 3; round++)
        for (const [step, ms] of Object.entries(await call('round', 1000))) record(FORMATTED, name, step, ms);
      await close();
    }
  }
}
