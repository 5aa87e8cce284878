import { bundle } from './bundle.js';
import { record } from './report.js';

export const FORM_LISTS = 'A list with a form in each row, CPU ms with the frame';
export const TYPED_IN = 'nav-elements, with input in one row';
export const FORM_STEPS = ['show', 'leave', 'back'];

export async function formSuite({ plan, open }) {
  const source = await bundle(
    `import * as lists from './apps/form-lists.js'; window.bench = { ...bench, ...lists };`,
  );
  for (let batch = 0; batch < plan.pagesEach + 6; batch++) {
    for (const count of [1000, 10_000]) {
      for (const row of ['no library', 'nav-elements', TYPED_IN]) {
        const { call, measure, close } = await open({ name: 'forms', source });
        await call('start', { name: row.split(',')[0], count });
        let total = 0;
        for (const step of FORM_STEPS) {
          const { cpuMs } = await measure('take', step);
          const expected =
            step === 'leave' ? '' : `${count} 0${row === TYPED_IN && step === 'back' ? '!' : ''}`;
          if ((await call('read')) !== expected) throw new Error(`${row}: the list is wrong after "${step}"`);
          if (row === TYPED_IN && step === 'show') await call('type');
          record(FORM_LISTS, row, `${step} ${count}`, cpuMs);
          total += cpuMs;
        }
        record(FORM_LISTS, row, `all ${count}`, total);
        await close();
      }
    }
  }
}
