import type { Navigation } from '../../navigator/navigation.js';
import type { Screen } from '../../navigator/screen.js';
import type { Match } from '../../routing/match.js';
import type { Router } from '../../routing/router.js';
import { hasSameParameters, isSameRequest, type Loaded } from './data-cache.js';
import type { TrackedCall } from './tracked-call.js';

/** A route's code and data, on their way. */
export interface RunningLoad extends Loaded {
  readonly code: TrackedCall;
  /** The one that started it, whose signal its loader has. */
  readonly navigation: Navigation;
  /** The latest match that has asked for it. */
  match: Match;
}

/** The loads of `optional` routes that are past their `pending-after`. No navigation waits for them. */
export class BackgroundLoads {
  readonly #router: Router;
  readonly #all = new Set<RunningLoad>();

  constructor(router: Router) {
    this.#router = router;
  }

  has(load: RunningLoad): boolean {
    return this.#all.has(load);
  }

  /** A load from before a refresh will do, or an app that polls would never let a slow one finish. */
  find(match: Match, wanted: Omit<Loaded, 'call'>, inPlace: boolean): RunningLoad | undefined {
    const found = [...this.#all].find(
      (load) =>
        load.match.route.original === match.route.original &&
        (match.outline ?? hasSameParameters(load.match, match)) &&
        isSameRequest(load, wanted) &&
        load.navigation.state !== 'aborted' &&
        (inPlace || !load.call.isStale),
    );
    if (found) found.match = match;
    return found;
  }

  async add(load: RunningLoad): Promise<void> {
    const { pipeline } = this.#router;
    this.#all.add(load);
    await Promise.all([load.code.waiting, load.call.waiting]);
    if (!this.#all.has(load)) return;
    await pipeline.navigateInPlace();
    this.#all.delete(load);
    // If there has been a refresh meanwhile, this loads once more.
    await pipeline.navigateInPlace();
  }

  invalidate(isAffected: (screen: Screen) => boolean): void {
    for (const { call, match } of this.#all) call.isStale ||= isAffected(match.screen);
  }

  /** Aborts the loads of the routes that the app has left. Call only while no navigation is waiting. */
  abortUnused(): void {
    for (const load of this.#all) {
      if (this.#router.matches.includes(load.match)) continue;
      this.#all.delete(load);
      if (load.call.waiting) load.navigation.abort();
    }
  }
}
