// Random steps that wait for the server: forms, fetches that fail, and answers that come out of order.
import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { once, until } from '../support/app.js';
import { markStale, withAnswersInOrder } from './network.js';
import { MOVES_IN_EITHER, number, path, STACK_MOVES, step, TAB_MOVES } from './steps.js';

const picks = fc.array(fc.nat(3), { minLength: 3, maxLength: 3 });

/** Calls that wait for an answer, and never commit because a later call takes over. */
const WAITING_CALLS = {
  push: (navigator, to) => navigator.navigate(to),
  replace: (navigator, to) => navigator.navigate(to, { replace: true }),
  present: (navigator, to) => navigator.present(to),
  refresh: (navigator) => navigator.refresh(),
};

function outOfOrder(folder, moves) {
  const calls = fc.array(fc.constantFrom(...Object.keys(WAITING_CALLS)), { minLength: 1, maxLength: 3 });
  const lastCall = fc.oneof(...MOVES_IN_EITHER, ...moves);
  return step('outOfOrder', [calls, lastCall, picks], async (app, model, names, last, order) => {
    const [result, status] = await withAnswersInOrder(app, order, async (nextTask) => {
      for (const [index, name] of names.entries()) {
        app.promises.push(WAITING_CALLS[name](app.navigator, `/${folder}/${7 + index}`));
        await nextTask();
      }
      return last.run(app, model);
    });
    // While a refresh is already trying a failed page again, a call for that page may or may not start another try.
    return names.includes('refresh') && model.isFailing ? [result?.then(() => undefined)] : [result, status];
  });
}

export const isOnScreen = (element) => element.checkVisibility({ visibilityProperty: true });

/** The form of the top screen. Another may show in a column, or under a sheet. */
export const topForm = (app) =>
  app.$$('form').find((form) => isOnScreen(form) && form.dataset.screen === app.navigator.stack.at(-1).id);

/** A step that goes to a form if the app isn't at one, may type a digit in it, and then does `run`. */
const inForm = (name, inputs, run) =>
  step(name, [fc.constantFrom(1, 2, 0), ...inputs], async (app, model, digit, ...args) => {
    if (!model.top.path.startsWith('/edit')) {
      await app.navigator.navigate(`/edit/${digit + 1}`);
      if (model.navigate([`/edit/${digit + 1}`]) === 'blocked') return [];
    }
    const form = topForm(app);
    if (digit) {
      const { value } = form.elements.note;
      form.elements.note.value += digit;
      form.elements.note.dispatchEvent(new app.window.InputEvent('input', { bubbles: true, composed: true }));
      model.changeInput(model.top.path, value, value + digit);
    }
    return run(app, model, form, ...args);
  });

/** Resolves when the form has acted on its answer. */
async function submit(form, button) {
  const host = form.parentNode;
  const answered = once(host, 'nav-result');
  form.requestSubmit(form.elements[button]);
  await answered;
  await until(() => !host.matches(':state(pending)'));
}

const FORM_STEPS = [
  inForm('type', [], () => []),
  inForm('save', [], (app, model, form) => {
    markStale(app);
    model.changeInput(model.top.path, form.elements.note.value, '');
    model.save(model.top.path.replace('edit', 'data'));
    return [submit(form, 'save')];
  }),
  inForm('saveInvalid', [], (app, model, form) => [submit(form, 'invalid')]),
  inForm('saveAndLeave', [path, fc.boolean(), picks], async (app, model, form, to, isValid, order) => {
    const own = model.top.path;
    if (to === own) return [];
    if (isValid) model.changeInput(own, form.elements.note.value, '');
    const [saving, result, status] = await withAnswersInOrder(app, order, () => [
      submit(form, isValid ? 'save' : 'invalid'),
      app.navigator.navigate(to),
      model.navigate([to]),
    ]);
    await saving;
    return [result, status];
  }),
];

const outage = step('outage', [number, fc.boolean()], async (app, model, n, byRefresh) => {
  const { navigator, window } = app;
  const to = `/data/${n}`;
  if (model.isHeld || model.top.path === to) return [];
  window.network.isOffline = true;
  model.navigate([to]);
  expect((await navigator.navigate(to)).status).to.equal('failed');
  window.network.isOffline = false;
  expect(navigator.routes.at(-1).error?.code).to.equal('load-failed');
  return [byRefresh ? navigator.refresh() : navigator.navigate(to), 'done'];
});

export const STACK_NETWORK_STEPS = [...FORM_STEPS, outage, ...Array(3).fill(outOfOrder('data', STACK_MOVES))];

export const TAB_NETWORK_STEPS = Array(2).fill(outOfOrder('c', TAB_MOVES));
