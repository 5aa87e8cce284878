import type { Screen } from '../navigator/screen.js';
import { top } from '../navigator/stack.js';
import type { Verdict } from '../navigator/stage.js';
import { hookFailed, NavError, quote } from '../path/errors.js';
import type { NameKind } from '../path/names.js';
import { resolveTarget } from '../path/resolve.js';
import { callHook, resolveHook, termsOf } from './hook-calls.js';
import { load } from './loading.js';
import type { Pass, Step } from './plan.js';
import type { Rule } from './rule.js';
import { runOnce } from './task.js';

const NAME_TIMEOUT = 5000;

/** What keeps a step from going on: a wait, `held` for a route that stays closed without one, or a verdict. */
type Obstacle = Promise<unknown> | 'held' | Verdict | undefined;

/** Takes the steps of a pass through their guards and on to loading, and remembers what refused the current address. */
export class Hooks {
  /** The screen that the app last left. */
  cameFrom: Screen | null = null;
  /** With the guard's name, if it had one. */
  readonly #refused = new Map<Rule, string | undefined>();
  /** Names whose wait has run out, and has been reported. */
  readonly #overdue = new Set<string>();
  /** How often `refresh()` has been called: for a screen's key, or `true` for all. */
  readonly #refreshes = new Map<string | true, number>();
  #mayRedirect = true;

  get isRefusing(): boolean {
    return this.#refused.size > 0;
  }

  hasRefused(rule: Rule): boolean {
    return this.#refused.has(rule) && this.#refused.get(rule) === guardName(rule);
  }

  refreshesOf({ key }: Screen): number {
    return (this.#refreshes.get(true) ?? 0) + (this.#refreshes.get(key) ?? 0);
  }

  stopRedirecting(): void {
    this.#mayRedirect = false;
  }

  /** Puts every earlier answer out of date, for one screen's key or for all. */
  refresh(which: string | true): void {
    this.#refreshes.set(which, (this.#refreshes.get(which) ?? 0) + 1);
    this.reset(this.cameFrom);
  }

  /** Gives every route another chance. */
  reset(cameFrom: Screen | null): void {
    this.cameFrom = cameFrom;
    if (this.isRefusing) this.#refused.clear();
    this.#mayRedirect = true;
  }

  /** Takes each step as far as it can go now. Gives a verdict, or what there is to wait for. */
  run(pass: Pass): Verdict | Promise<unknown>[] {
    const waits: Promise<unknown>[] = [];
    for (const step of pass.steps) {
      if (step.parent && !step.parent.admitted) continue;
      // An earlier guard may yet refuse, or send the app elsewhere.
      if (waits.length && !step.view) continue;
      const obstacle = this.#admit(step, pass);
      if (obstacle instanceof Promise) waits.push(obstacle);
      else if (typeof obstacle === 'object') return obstacle;
      step.admitted = !obstacle;
    }
    // A move may yet be refused as a whole, but in place each route that has passed will show.
    if (waits.length && !pass.trip!.inPlace) return waits;
    for (const step of pass.steps) {
      const loading = step.admitted && load(step, pass);
      if (loading) waits.push(loading);
    }
    return waits;
  }

  #admit(step: Step, pass: Pass): Obstacle {
    const { rule, view, needs, redirect, place } = step;
    if (needs) return needs instanceof Promise ? needs : this.#awaitName(step, pass, ...needs);
    if (!view) return this.#redirect(step, pass, redirect!);

    const { guard, loader } = view.route;
    if (!guard && rule.hasAttribute('guard')) return 'held';
    step.guarded = guard && place.screen.key + termsOf(guard, place.screen, pass);
    if (guard && !(view.active && view.guarded === step.guarded)) {
      const hook = resolveHook('Guard', guard);
      if (!hook) return this.#awaitName(step, pass, 'Guard', guard as string);
      const { waiting, failed, value } = callHook('Guard', hook, step, pass);
      if (waiting) return waiting;
      if (failed) pass.stage.report(hookFailed(`The guard of ${rule.tag}`, value));
      else if (typeof value === 'string' && isDestination(step, pass))
        return this.#redirect(step, pass, value);
      if (failed || value !== true) return this.#refuse(step, pass);
    }
    const isUnknown = loader && !resolveHook('Loader', loader);
    return isUnknown ? this.#awaitName(step, pass, 'Loader', loader as string) : undefined;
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
    this.#refused.set(step.rule, guardName(step.rule));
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
}

/** Swapping one function for another is no reason to ask again. */
function guardName({ values: { guard } }: Rule): string | undefined {
  return typeof guard === 'function' ? '' : (guard as string | undefined);
}

/** False for a screen under a sheet, and for one that a deep link or a reload put in the stack unchecked. */
function isDestination({ place: { screen } }: Step, { trip, stage }: Pass): boolean {
  return screen === top(trip!.stack) && (trip!.move.action !== 'pop' || !!stage.memory.of(screen));
}
