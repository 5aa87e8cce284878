import type { HookCall } from '../features/loading/moments.js';
import type { NavResult } from '../navigator/change.js';
import type { Navigation } from '../navigator/navigation.js';
import { Screen } from '../navigator/screen.js';
import { top } from '../navigator/stack-operations.js';
import { parseAddress } from '../path/resolve.js';
import { installFeature, type Feature } from '../routing/features.js';
import { preview } from '../routing/preview.js';
import type { Matchable } from '../routing/route.js';
import type { Router } from '../routing/router.js';
import { isPromise } from '../support/values.js';

const MAX_NAVIGATIONS = 100;

export interface Span {
  readonly start: number;
  /** Missing while it runs. */
  end?: number;
}

export interface Recording extends Span {
  readonly action: string;
  readonly asked: string;
  readonly steps: (Span & { readonly label: string })[];
  redirects: readonly string[];
  /** How many of the navigation's redirects led to it, and are not its own. */
  readonly earlierRedirects: number;
  arrived?: string;
  outcome?: NavResult;
}

/** Notes what one root's router does, and changes none of it. */
export class Recorder {
  /** Oldest first. */
  readonly recordings: Recording[] = [];
  readonly listeners = new Set<() => void>();
  readonly router: Router;
  readonly #running = new WeakMap<Navigation, Recording>();
  #explaining?: { screen: Screen; reasons: Map<Matchable, string | undefined> };

  constructor(router: Router) {
    this.router = router;
  }

  attach(): Feature {
    return {
      beforeNavigation: (navigation) => this.#begin(navigation),
      afterNavigation: (navigation, result) => this.#end(navigation, result),
      afterCheck: (route, { screen }, reason) =>
        screen === this.#explaining?.screen && this.#explaining.reasons.set(route.original, reason),
      callHook: (call, run) => this.#time(call, run),
      afterCommit: () => this.#notify(),
      afterRender: () => this.#notify(),
    };
  }

  /** The routes whose pattern matches an address, each with the reason if it is skipped. Runs no guard or loader. */
  explain(address: string): Map<Matchable, string | undefined> {
    const { screen, reasons } = (this.#explaining = {
      screen: new Screen(parseAddress(address)),
      reasons: new Map<Matchable, string | undefined>(),
    });
    preview(this.router, screen);
    this.#explaining = undefined;
    return reasons;
  }

  #begin(navigation: Navigation): void {
    const { request, stack, inPlace, redirects } = navigation;
    const action = request.refresh
      ? 'refresh'
      : inPlace && request.action !== 'load'
        ? 'match again'
        : request.action;
    const recording: Recording = {
      action,
      asked: top(stack).address,
      start: performance.now(),
      steps: [],
      redirects: [],
      earlierRedirects: redirects.length,
    };
    this.#running.set(navigation, recording);
    // Every change of routes matches again, which is listed only if it runs a hook or an import, redirects or fails.
    if (action !== 'match again') this.#list(recording);
  }

  #end(navigation: Navigation, result: NavResult): void {
    const recording = this.#running.get(navigation);
    if (!recording) return;
    recording.end = performance.now();
    recording.outcome = result;
    recording.redirects = navigation.redirects.slice(recording.earlierRedirects);
    recording.arrived = top(navigation.stack).address;
    if (recording.redirects.length || result.error) this.#list(recording);
    this.#notify();
  }

  #time({ navigation, kind, match }: HookCall, run: () => unknown): unknown {
    const label = `${kind} ${match.route.patternText ?? '*'}`;
    const step: Recording['steps'][number] = { label, start: performance.now() };
    const recording = this.#running.get(navigation);
    recording?.steps.push(step);
    if (recording) this.#list(recording);
    const end = (): void => {
      step.end = performance.now();
      this.#notify();
    };
    let result: unknown;
    try {
      result = run();
      // A thenable may do its work at each `then`, so it is resolved once for both.
      if (isPromise(result)) result = Promise.resolve(result).finally(end);
      return result;
    } finally {
      if (!isPromise(result)) end();
    }
  }

  #list(recording: Recording): void {
    if (!this.recordings.includes(recording) && this.recordings.push(recording) > MAX_NAVIGATIONS)
      this.recordings.shift();
    this.#notify();
  }

  #notify(): void {
    for (const listener of this.listeners) listener();
  }
}

const recorders = new WeakMap<Router, Recorder>();

export function recorderOf(router: Router | undefined): Recorder | undefined {
  return router && recorders.get(router);
}

/** Every root is recorded from now on, so that an inspector that is added later knows what went before. */
export function startRecording(): void {
  installFeature('devtools', (router) => recorders.set(router, new Recorder(router)).get(router)!.attach());
}
