import type { NavError } from '../support/errors.js';
import type { NavChange, NavResult } from './change.js';
import type { Navigation } from './navigation.js';
import type { RouteInfo } from './route-info.js';

/**
 * The navigator's call that puts earlier answers out of date, with the `target` that it may have:
 * - `refresh`: hooks are to run again, for the screen with that key or else for all.
 * - `invalidate`: the data of screens at and below that path is stale.
 * - `clear`: all but the current screen is to be forgotten.
 */
export type Expiry = 'refresh' | 'invalidate' | 'clear';

/** What the pipeline needs of a root's router. Without one, every address is accepted. */
export interface PipelineRouter {
  /** The current address was refused, or failed to load. */
  readonly isFailing: boolean;
  readonly canPresent: boolean;
  /** The top screen's active routes, outermost first. The same array until they change. */
  readonly routes: readonly RouteInfo[];
  /** The inspector, if it is loaded. */
  readonly tracer?: { begin(navigation: Navigation): (result: NavResult) => void };
  parentNavigator(): unknown;
  /**
   * Matches the navigation's stack and starts the hooks that are due. Changes no view, but returns the function that
   * does.
   */
  resolve(navigation: Navigation): (() => void) | undefined;
  /** Resolves when made content has rendered and the routes in it are known. */
  rendered(): Promise<void>;
  /** Calls each feature's `afterRender`, then raises the queued events and a `nav-change` for each change. */
  announce(changes: NavChange[]): void;
  /** Puts earlier answers out of date. */
  expire(cause: Expiry, target?: string): void;
  /** Makes routes refuse instead of redirecting, until the app next moves. */
  stopRedirecting(): void;
  /** Listens for the tab's closing while there are leave checks. */
  updateUnloadListener(): void;
  showPending(isPending: boolean): void;
  report(error: NavError): void;
  log(message: () => string): void;
}
