import { draftInfo, fillIn } from '../../navigator/route-info.js';
import type { Screen } from '../../navigator/screen.js';
import type { Match } from '../../routing/match.js';
import type { Matchable } from '../../routing/route.js';
import { remember, sameData } from '../../support/values.js';
import type { TrackedCall } from './tracked-call.js';

const MAX_SCREENS = 50;

/** One call of a route's loader, with the parameters and the query that it was for. */
export interface Loaded {
  /** Identifies the matched path, the route's code and its loader. */
  readonly signature: string;
  /** `route.search` or, where the route declares none, the whole query. */
  readonly search: unknown;
  /** How often the screen had been refreshed. */
  readonly refreshes: number;
  readonly call: TrackedCall;
}

export function isSameLoad(loaded: Loaded, { signature, search, refreshes }: Omit<Loaded, 'call'>): boolean {
  return loaded.signature === signature && loaded.refreshes === refreshes && sameData(loaded.search, search);
}

/** The part of the path that `*` matched counts as a parameter, unless the route has nested routes to match it. */
export function hasSameParameters(before: Match, { base, rest, view }: Match): boolean {
  return (
    before.base === base &&
    (before.rest === rest || view!.scopes.some(({ routes, switches }) => routes.size + switches.length))
  );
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
    const { active, match: shown } = match.view!;
    return [
      this.#screens.get(match.screen.key)?.routes.get(match.route.original) ?? [],
      (active && hasSameParameters(shown!, match) && this.#matches.get(shown!)) || [],
    ].flat();
  }

  assign(match: Match, loaded: Loaded): void {
    const { error, value } = loaded.call;
    this.#matches.set(match, loaded);
    match.info = draftInfo({ ...match.info!, data: error ? undefined : value });
    fillIn(match.info, 'error', error);
    match.error = error;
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
}
