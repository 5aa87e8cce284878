import { draftInfo, fillIn } from '../../navigator/route-info.js';
import type { Screen } from '../../navigator/screen.js';
import { hasSameParameters, type Match } from '../../routing/match.js';
import type { Matchable } from '../../routing/route.js';
import type { NavError } from '../../support/errors.js';
import { remember, sameData } from '../../support/values.js';
import type { TrackedCall } from './tracked-call.js';

const MAX_SCREENS = 50;

/** One call of a route's loader, with the parameters and the query that it was for. */
export interface Loaded {
  /** Identifies the matched path, the route's code, its loader, and the named values that its `fetch` reads. */
  readonly signature: string;
  /** `route.search` or, where the route declares none, the whole query. */
  readonly search: unknown;
  /** How often the screen had been refreshed. */
  readonly refreshes: number;
  readonly call: TrackedCall;
}

/** Whether both ask for the same, at whatever time. */
export function isSameRequest(loaded: Loaded, { signature, search }: Omit<Loaded, 'call'>): boolean {
  return loaded.signature === signature && sameData(loaded.search, search);
}

export function isSameLoad(loaded: Loaded, wanted: Omit<Loaded, 'call'>): boolean {
  return loaded.refreshes === wanted.refreshes && isSameRequest(loaded, wanted);
}

/** What was loaded for the screens last shown, so that going back to one needs no loader. */
export class DataCache {
  readonly #screens = new Map<string, { screen: Screen; routes: Map<Matchable, Loaded> }>();
  readonly #matches = new WeakMap<Match, Loaded>();

  hasShown({ key }: Screen): boolean {
    return this.#screens.has(key);
  }

  /** What the route loaded for this screen, and what its active view shows if that has the same parameters. */
  candidates(match: Match): Loaded[] {
    return [
      this.#screens.get(match.screen.key)?.routes.get(match.route.original) ?? [],
      this.#shown(match) ?? [],
    ].flat();
  }

  assign(match: Match, loaded: Loaded): void {
    const { error, isTolerated, value } = loaded.call;
    this.#matches.set(match, loaded);
    match.info = draftInfo({ ...match.info!, data: isTolerated ? null : error ? undefined : value });
    fillIn(match.info, 'error', error);
    match.error = isTolerated ? undefined : error;
  }

  /** Lets `match` go on showing what its active view does, if that is for the same parameters and `fits`. */
  assignShown(match: Match, fits: (shown: Loaded) => boolean = () => true): boolean {
    const shown = this.#shown(match);
    if (!shown || !fits(shown)) return false;
    // A navigation in place would take stale data for good.
    this.assign(match, shown.call.isStale ? { ...shown, refreshes: NaN } : shown);
    return true;
  }

  /** The error that a match has loaded, tolerated or not. */
  errorOf(match: Match | undefined): NavError | undefined {
    return this.#matches.get(match!)?.call.error;
  }

  keepOnly({ key }: Screen): void {
    for (const other of this.#screens.keys()) if (other !== key) this.#screens.delete(other);
  }

  invalidate(isAffected: (screen: Screen) => boolean): void {
    for (const { screen, routes } of this.#screens.values()) {
      for (const { call } of routes.values()) call.isStale ||= isAffected(screen);
    }
  }

  /** Call once `match` is committed. */
  keep(match: Match): void {
    const { screen, route } = match;
    const loaded = this.#matches.get(match);
    const routes = this.#screens.get(screen.key)?.routes ?? new Map<Matchable, Loaded>();
    if (loaded) routes.set(route.original, loaded);
    remember(this.#screens, screen.key, { screen, routes }, MAX_SCREENS);
  }

  #shown(match: Match): Loaded | undefined {
    const { active, match: shown } = match.view!;
    return active && hasSameParameters(shown!, match) ? this.#matches.get(shown!) : undefined;
  }
}
