import type { Screen } from '../../navigator/screen.js';
import type { HookContext } from '../../routing/hooks.js';
import type { Match } from '../../routing/match.js';
import { isSameLoad, type Loaded } from './data-cache.js';
import type { Hook } from './hook-calls.js';
import { outcomeOf } from './outcomes.js';
import { trackCall, type TrackedCall } from './tracked-call.js';

const MAX_KEPT = 20;
const FRESH_MS = 30_000;

interface Prefetch extends Loaded {
  readonly match: Match;
  readonly expires: number;
  readonly controller: AbortController;
  isUsed?: boolean;
}

/** The loader calls that were made ahead of a navigation, oldest first. */
export class PrefetchCache {
  readonly #all = new Set<Prefetch>();

  start(match: Match, wanted: Omit<Loaded, 'call'>, loader: Hook, from: Screen): void {
    if (this.#find(match, wanted)) return;
    const controller = new AbortController();
    const { signal } = controller;
    const call = trackCall(() =>
      loader({ route: match.info!, to: match.screen, from, signal, prefetch: true }),
    );
    this.#all.add({ ...wanted, call, match, controller, expires: Date.now() + FRESH_MS });
    if (this.#all.size > MAX_KEPT) this.#drop([...this.#all][0]!);
  }

  /** Gives a prefetch's result, which is used only once. Calls `loader` if there is none, or it fails or goes stale. */
  use(match: Match, wanted: Omit<Loaded, 'call'>, loader: Hook, context: HookContext): unknown {
    const { state, props } = match.screen;
    const prefetch = state === undefined && props === undefined && this.#find(match, wanted);
    if (!prefetch) return loader(context);
    const { call, controller } = prefetch;
    const { signal } = context;
    prefetch.isUsed = true;
    signal.addEventListener('abort', () => controller.abort());
    const finish = (): unknown => {
      this.#all.delete(prefetch);
      return isGood(call) || signal.aborted ? call.value : loader(context);
    };
    return call.waiting ? call.waiting.then(finish) : finish();
  }

  invalidate(isAffected: (screen: Screen) => boolean): void {
    for (const prefetch of this.#all) {
      if ((prefetch.call.isStale ||= isAffected(prefetch.match.screen))) this.#drop(prefetch);
    }
  }

  #find(match: Match, wanted: Omit<Loaded, 'call'>): Prefetch | undefined {
    return [...this.#all].find(
      (prefetch) =>
        !prefetch.isUsed &&
        prefetch.match.route.original === match.route.original &&
        prefetch.match.rest === match.rest &&
        isSameLoad(prefetch, wanted) &&
        isGood(prefetch.call) &&
        Date.now() < prefetch.expires,
    );
  }

  #drop(prefetch: Prefetch): void {
    this.#all.delete(prefetch);
    if (!prefetch.isUsed) prefetch.controller.abort();
  }
}

function isGood({ failed, isStale, value }: TrackedCall): boolean {
  return !failed && !isStale && outcomeOf(value) === undefined;
}
