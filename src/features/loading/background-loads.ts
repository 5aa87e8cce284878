import type { Navigation } from '../../navigator/navigation.js';
import type { Screen } from '../../navigator/screen.js';
import { hasSameParameters, type Match } from '../../routing/match.js';
import type { Router } from '../../routing/router.js';
import { isSameRequest, type Loaded } from './data-cache.js';
import type { TrackedCall } from './tracked-call.js';

/** A route's code and data, on their way. */
export interface RunningLoad extends Loaded {
  readonly code: TrackedCall;
  readonly startedFor: Match;
  /** Its loader has the signal of this navigation. */
  readonly startedBy: Navigation;
}

/** The loads of `optional` routes that are past their `pending-after`. No navigation waits for them. */
export class BackgroundLoads {
  readonly #router: Router;
  readonly #all = new Set<RunningLoad>();
  readonly #awaitedBy = new WeakMap<Match, RunningLoad>();

  constructor(router: Router) {
    this.#router = router;
  }

  has(load: RunningLoad): boolean {
    return this.#all.has(load);
  }

  /** A load from before a refresh will do, or an app that polls would never let a slow one finish. */
  find(match: Match, wanted: Omit<Loaded, 'call'>, inPlace: boolean): RunningLoad | undefined {
    return [...this.#all].find(
      (load) =>
        load.startedFor.route.original === match.route.original &&
        (match.outline ?? hasSameParameters(load.startedFor, match)) &&
        isSameRequest(load, wanted) &&
        load.startedBy.state !== 'aborted' &&
        (inPlace || !load.call.isStale),
    );
  }

  /** Notes that `match` can't show `load` yet. When the load ends, a navigation in place finds it here. */
  keepFor(match: Match, load: RunningLoad): void {
    this.#awaitedBy.set(match, load);
    if (this.has(load)) return;
    this.#all.add(load);
    void Promise.all([load.code.waiting, load.call.waiting]).then(
      () => this.has(load) && void this.#router.pipeline.navigateInPlace(),
    );
  }

  invalidate(isAffected: (screen: Screen) => boolean): void {
    for (const { call, startedFor } of this.#all) call.isStale ||= isAffected(startedFor.screen);
  }

  /** Forgets the loads that none of `matches` waits for: those that have been shown, and those of routes that were left. */
  keepOnlyFor(matches: Match[]): void {
    const needed = matches.flatMap((match) => this.#awaitedBy.get(match) ?? []);
    for (const load of this.#all) {
      if (needed.includes(load)) continue;
      this.#all.delete(load);
      // If there has been a refresh since it began, this loads it once more.
      if (!load.call.waiting) void this.#router.pipeline.navigateInPlace();
      else if (!needed.some(({ startedBy }) => startedBy === load.startedBy)) load.startedBy.abort();
    }
  }
}
