import { NavError } from '../path/errors.js';
import { callHook, resolveHook, termsOf } from './hook-calls.js';
import type { Pass, Step } from './plan.js';
import type { Rule } from './rule.js';
import { runOnce, type Task } from './task.js';

/** Fetches a step's code and data side by side, unless they are here already. Gives what there is to wait for. */
export function load(step: Step, pass: Pass): Promise<unknown> | undefined {
  const { place, rule } = step;
  const view = step.view!;
  const { route } = view;
  step.ready = true;
  if (!route.loader && !route.load && !route.src) return undefined;

  const trip = pass.trip!;
  const signature = [place.base, route.code.source, termsOf(route.loader, place.screen, pass)].join();
  // What `*` took counts as a parameter, unless it is there for nested routes.
  const isSameContent = view.active && (view.isLayout || view.loaded?.rest === place.rest);
  const known =
    pass.stage.memory.of(place.screen)?.loaded?.get(rule) ?? (isSameContent ? view.loaded : undefined);
  if (known?.signature === signature && (trip.inPlace || !known.error)) {
    step.loaded = known;
    return undefined;
  }

  const loader = resolveHook('Loader', route.loader);
  const code = runOnce(trip, rule, route.code.source, () => route.code.fetch());
  const data: Task = loader ? callHook('Loader', loader, step, pass) : {};
  const failure = [code, data].find((task) => task.failed);
  const waiting = failure ? undefined : (code.waiting ?? data.waiting);
  step.ready = !waiting;
  step.loaded = {
    signature,
    rest: place.rest,
    data: failure ? undefined : data.value,
    error: failure && loadError(failure, rule),
  };
  return waiting;
}

/** Made once for each task, so that it is reported once. */
function loadError(task: Task, rule: Rule): NavError {
  const cause = task.value;
  if (cause instanceof NavError) return cause;
  const message = `${rule.tag} failed to load: ${String(cause)}. Call refresh() to try again.`;
  return (task.value = new NavError('load-failed', message, { cause }));
}
