import type { Navigation } from '../../navigator/navigation.js';
import type { HookContext } from '../../routing/hooks.js';
import type { Match } from '../../routing/match.js';
import type { Route } from '../../routing/route.js';
import type { Load } from './load.js';

/** One call of a guard or loader, or the import of a route's code. */
export interface HookCall {
  readonly kind: 'guard' | 'loader' | 'import';
  /** Tells one hook of a route from another. */
  readonly signature: string;
  readonly match: Match;
  readonly navigation: Navigation;
}

/** How a route's `fetch` is to be loaded. */
export interface FetchPlan {
  /** `recent` are the route's loads since the browser's cache was put out of date, if it has been. */
  readonly send: (context: HookContext, load: Load, recent: Load[] | undefined) => unknown;
  /** The values that its URL takes from enclosing routes and rows, as text. */
  readonly namedValues?: string;
  /**
   * Why it can't be sent: a name or a filter has yet to come, its row is about to be filled anew, or a name is `null`.
   */
  readonly obstacle?: 'loading' | 'old-row' | 'no-value';
}

declare module '../../routing/features.js' {
  interface Feature {
    /** Gives the hook's answer, with or without `run`. Each feature wraps the ones before it. */
    callHook?(call: HookCall, run: () => unknown): unknown;
    planFetch?(match: Match): FetchPlan;
    /** Downloads a route's `html` file. Nothing if it is here. */
    fetchFile?(route: Route): Promise<unknown> | undefined;
    /** Fills the placeholders of what `host` has for this slot, and gives what undoes that. */
    fillSlot?(host: Element, slot: string, match: Match): (() => void) | undefined;
    /** The first navigation of a prerendered page is being played back from its data. */
    isPlayingBack?(): boolean;
  }
}
