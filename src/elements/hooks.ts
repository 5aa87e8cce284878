import type { Verdict } from '../navigator/stage.js';
import { top } from '../navigator/stack.js';
import type { Trip } from '../navigator/trip.js';
import { hookFailed, NavError, quote } from '../path/errors.js';
import { findName, type NameKind } from '../path/names.js';
import { resolveTarget } from '../path/resolve.js';
import type { Pass, Step } from './plan.js';
import type { Guard, HookContext } from './route-info.js';
import type { Rule } from './rule.js';
import { runOnce, type Task } from './task.js';

const NAME_TIMEOUT = 5000;

/** What keeps a step from going on: a wait, `held` for a route that stays closed without one, or a verdict. */
type Obstacle = Promise<unknown> | 'held' | Verdict | undefined;

/** Runs the guards and loaders of a pass, and remembers what refused the current address. */
export class Hooks {
  readonly #refused = new Set<Rule>();
  /** Names whose wait has run out, and has been reported. */
  readonly #overdue = new Set<string>();
  #mayRedirect = true;

  get isRefusing(): boolean {
    return this.#refused.size > 0;
  }

  hasRefused(rule: Rule): boolean {
    return this.#refused.has(rule);
  }

  reconsider(rule: Rule): void {
    this.#refused.delete(rule);
  }

  stopRedirecting(): void {
    this.#mayRedirect = false;
  }

  /** The app has moved or is being refreshed, so every route gets another chance. */
  reset(): void {
    this.#refused.clear();
    this.#mayRedirect = true;
  }

  /** Takes each step as far as it can go now. Gives a verdict, or what there is to wait for. */
  run(pass: Pass): Verdict | Promise<unknown>[] {
    for (const step of pass.steps) {
      if (step.parent && !step.parent.admitted) continue;
      const obstacle = this.#admit(step, pass);
      if (obstacle instanceof Promise) {
        for (const earlier of pass.steps) earlier.ready = earlier.admitted && !hasLoading(earlier);
        return [obstacle];
      }
      if (typeof obstacle === 'object') return obstacle;
      step.admitted = !obstacle;
    }
    return pass.steps.flatMap((step) => (step.admitted && this.#load(step, pass)) || []);
  }

  #admit(step: Step, pass: Pass): Obstacle {
    const { rule, view, needs, redirect, place } = step;
    if (needs) return needs instanceof Promise ? needs : this.#awaitName(step, pass, ...needs);
    if (!view) return this.#redirect(step, pass, redirect!);

    const { guard, loader } = view.route;
    if (!guard && rule.hasAttribute('guard')) return 'held';
    if (guard && (pass.refreshes(place.screen) || !view.isGuardedFor(place.screen))) {
      const hook = resolveHook('Guard', guard);
      if (!hook) return this.#awaitName(step, pass, 'Guard', guard as string);
      const task = runHook(step, pass.trip!, 'guard', hook);
      if (task.waiting) return task.waiting;
      if (task.failed) pass.stage.report(hookFailed(`The guard of ${rule.tag}`, task.value));
      else if (typeof task.value === 'string' && isDestination(step, pass))
        return this.#redirect(step, pass, task.value);
      if (task.failed || task.value !== true) return this.#refuse(step, pass);
    }
    return loader && !resolveHook('Loader', loader)
      ? this.#awaitName(step, pass, 'Loader', loader as string)
      : undefined;
  }

  #redirect(step: Step, pass: Pass, to: string): Verdict {
    if (pass.trip!.inPlace && !this.#mayRedirect) return this.#refuse(step, pass);
    const { screen } = step.place;
    return { type: 'redirect', screen, address: resolveTarget(step.parent?.place.base ?? '/', to, screen) };
  }

  #refuse(step: Step, pass: Pass): Verdict {
    const { screen } = step.place;
    const trip = pass.trip!;
    if (!isDestination(step, pass)) return { type: 'drop', screen };
    if (!trip.inPlace) return { type: 'refuse' };
    // The address is already this one, so match it again without the route.
    this.#refused.add(step.rule);
    return { type: 'restack', stack: trip.stack };
  }

  #awaitName(step: Step, pass: Pass, kind: NameKind, name: string): Obstacle {
    const trip = pass.trip!;
    if (trip.inPlace && this.#overdue.has(kind + name)) return 'held';
    const timer = runOnce(
      trip,
      step.rule,
      kind + name,
      () => new Promise((done) => setTimeout(done, NAME_TIMEOUT)),
    );
    if (timer.waiting) return timer.waiting;
    this.#overdue.add(kind + name);
    throw new NavError(
      'unknown-name',
      `${step.rule.tag} waits for ${quote(name)}. Call define${kind}() with that name.`,
    );
  }

  /** Fetches the step's code and data side by side, unless they are here already. */
  #load(step: Step, pass: Pass): Promise<unknown> | undefined {
    step.ready = true;
    if (!hasLoading(step)) return undefined;
    const { view, place, rule } = step;
    const { loader, code } = view!.route;
    const trip = pass.trip!;
    const signature = [place.base, place.screen.search, !!loader, code.source].join();

    // What `*` took counts as a parameter, unless it is there for nested routes.
    const isSameContent = view!.active && (view!.isLayout || view!.loaded?.rest === place.rest);
    const known = pass.stage.memory.loaded(place.screen, rule) ?? (isSameContent ? view!.loaded : undefined);
    if (known?.signature === signature && !pass.refreshes(place.screen) && (trip.inPlace || !known.error)) {
      step.loaded = known;
      return undefined;
    }

    const tasks = [
      runOnce(trip, rule, 'code', () => code.fetch()),
      runHook(step, trip, 'loader', resolveHook('Loader', loader) ?? (() => undefined)),
    ];
    const failure = tasks.find((task) => task.failed);
    const waiting = failure ? undefined : tasks.find((task) => !!task.waiting)?.waiting;
    step.ready = !waiting;
    step.loaded = {
      signature,
      rest: place.rest,
      data: failure ? undefined : tasks[1]!.value,
      error: failure && loadError(failure, rule),
    };
    return waiting;
  }
}

function hasLoading({ view }: Step): boolean {
  return !!(view?.route.loader || view?.route.code.source);
}

/** False for a screen under a sheet, and for one that a deep link or a reload put in the stack unchecked. */
function isDestination({ place: { screen } }: Step, { trip, stage }: Pass): boolean {
  return screen === top(trip!.stack) && (trip!.move.action !== 'pop' || stage.memory.has(screen));
}

function resolveHook(kind: NameKind, hook: string | Guard | undefined): Guard | undefined {
  return typeof hook === 'string' ? (findName(kind, hook) as Guard | undefined) : hook;
}

function runHook(
  { rule, place, info }: Step,
  trip: Trip,
  name: string,
  hook: (context: HookContext) => unknown,
): Task {
  return runOnce(trip, rule, name + place.screen.address, () =>
    hook({
      route: info!,
      to: place.screen,
      from: trip.move.action === 'load' ? null : trip.from,
      signal: trip.signal,
    }),
  );
}

/** Made once for each task, so that it is reported once. */
function loadError(task: Task, rule: Rule): NavError {
  const cause = task.value;
  if (cause instanceof NavError) return cause;
  const message = `${rule.tag} failed to load: ${String(cause)}. Call refresh() to try again.`;
  return (task.value = new NavError('load-failed', message, { cause }));
}
