import type { NavError } from '../support/errors.js';
import type { NavChange, NavResult } from './change.js';
import type { Navigation } from './navigation.js';
import type { RouteInfo } from './route-info.js';

/** What the pipeline needs of a root's router. Without one, every address is accepted. */
export interface PipelineRouter {
  /** The current address was refused, or failed to load. */
  readonly isFailing: boolean;
  readonly canPresent: boolean;
  /** The top screen's active routes, outermost first. The same array until they change. */
  readonly routes: readonly RouteInfo[];
  parentNavigator(): unknown;
  /** Matches the navigation's stack and starts the hooks that are due. Changes no view, but gives what would. */
  resolve(navigation: Navigation): (() => void) | undefined;
  /** Resolves when made content has rendered and the routes in it are known. */
  rendered(): Promise<void>;
  /** Gives the features their turn, then raises events. */
  finish(changes: NavChange[]): void;
  /** Forgets what routes have answered, for the screen with this key or for all. */
  refresh(which: string | true): void;
  /** Marks data as stale: that of screens at and below `path`. */
  invalidate(path: string): void;
  /** Drops every view that is out of sight, and all data but the current screen's. */
  clear(): void;
  /** Makes routes refuse instead of redirecting, until the app next moves. */
  stopRedirecting(): void;
  /** Listens for the tab's closing while there are leave checks. */
  updateUnloadListener(): void;
  /** Gives what to call with its result, if anything is watching. */
  trace(navigation: Navigation): ((result: NavResult) => void) | undefined;
  showPending(isPending: boolean): void;
  report(error: NavError): void;
  log(message: () => string): void;
}
