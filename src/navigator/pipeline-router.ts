import type { NavError } from '../support/errors.js';
import type { NavChange, NavResult } from './change.js';
import type { Navigation, SkipVerdict, Verdict } from './navigation.js';
import type { RouteInfo } from './route-info.js';

/**
 * The navigator's call that puts earlier answers out of date, with the `target` that it may have:
 * - `refresh`: hooks are to run again, for the screen with that key or else for all.
 * - `invalidate`: the data of screens at and below that path is stale.
 * - `clear`: all but the current screen is to be forgotten.
 */
export type Expiry = 'refresh' | 'invalidate' | 'clear';

/** What one step hands to the next: the router's matches, which mean nothing to the loop. It has no `kind`, as a verdict has. */
export interface Round {
  kind?: undefined;
}

/** The last step's answer, if the navigation can commit. */
export interface Loaded {
  kind: 'ready';
  /** In place, what some routes are still waiting for. The others show meanwhile. */
  stillLoading?: Promise<unknown>;
  /** A feature holds the commit back, as a view transition does. */
  heldUntil?: Promise<unknown>;
}

/** The moments at which the loop itself calls a feature. */
export interface NavigationObserver {
  beforeNavigation?(navigation: Navigation): void;
  /** A step has given this verdict. From now on `checkMatch` has to give its reason. A preview has no navigation. */
  skip?(verdict: SkipVerdict, navigation?: Navigation): void;
  afterNavigation?(navigation: Navigation, result: NavResult): void;
}

/** What the pipeline needs of a root's router. Without one, every address is accepted. */
export interface PipelineRouter {
  /** The current address was refused, or failed to load. */
  readonly isFailing: boolean;
  readonly canPresent: boolean;
  /** The top screen's active routes, outermost first. The same array until they change. */
  readonly routes: readonly RouteInfo[];
  parentNavigator(): unknown;
  readonly features: readonly NavigationObserver[];
  match(navigation: Navigation): Round | Verdict;
  guard(matched: Round, navigation: Navigation): Round | Verdict;
  load(guarded: Round, navigation: Navigation): Loaded | Verdict;
  /** The only step that changes a view. Gives the navigation's result, if that is not simply `done`. */
  show(loaded: Loaded, navigation: Navigation): NavResult | Promise<NavResult> | undefined;
  /** Resolves when made content has rendered and the routes in it are known. */
  rendered(): Promise<void>;
  /** Calls each feature's `afterRender`, then raises the queued events and a `nav-change` for each change. */
  announce(changes: NavChange[]): void;
  /** Puts earlier answers out of date. */
  expire(cause: Expiry, target?: string): void;
  /** Listens for the tab's closing while there are leave checks. */
  updateUnloadListener(): void;
  showPending(isPending: boolean): void;
  report(error: NavError): void;
  log(message: () => string): void;
}
