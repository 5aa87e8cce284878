import type { Screen } from '../../navigator/screen.js';
import type { Match } from '../../routing/match.js';
import type { Matchable } from '../../routing/route.js';
import type { NavError } from '../../support/errors.js';
import { remember } from '../../support/values.js';

const MAX_SCREENS = 50;

/** What a route's code and loader gave, and for which parameters and query. */
export interface Loaded {
  readonly signature: string;
  readonly rest: string;
  readonly data?: unknown;
  readonly error?: NavError;
}

/** What was loaded for the screens last shown, so that going back to one needs no loader. */
export class DataCache {
  readonly #screens = new Map<string, Map<Matchable, Loaded> | undefined>();
  readonly #matches = new WeakMap<Match, Loaded>();

  hasShown({ key }: Screen): boolean {
    return this.#screens.has(key);
  }

  /** What the route loaded for this screen or, if it is on screen with the same content, for another. */
  find({ route, screen, rest, view }: Match): Loaded | undefined {
    const shown = view!.active ? this.#matches.get(view!.match!) : undefined;
    // What `*` took counts as a parameter, unless it is there for nested routes.
    const isLayout = view!.scopes.some(({ routes, switches }) => routes.size + switches.length);
    return (
      this.#screens.get(screen.key)?.get(route) ?? (isLayout || shown?.rest === rest ? shown : undefined)
    );
  }

  assign(match: Match, loaded: Loaded): void {
    this.#matches.set(match, loaded);
    match.info = { ...match.info!, data: loaded.data };
    match.error = loaded.error;
  }

  keepOnly({ key }: Screen): void {
    for (const other of this.#screens.keys()) if (other !== key) this.#screens.delete(other);
  }

  /** Call once `match` is committed. */
  keep(match: Match): void {
    const { key } = match.screen;
    const loaded = this.#matches.get(match);
    const routes = this.#screens.get(key);
    remember(this.#screens, key, loaded ? new Map(routes).set(match.route, loaded) : routes, MAX_SCREENS);
  }
}
