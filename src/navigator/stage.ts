import type { NavError } from '../path/errors.js';
import type { Address } from '../path/resolve.js';
import type { NavChange } from './change.js';
import type { Navigator } from './navigator.js';
import type { Screen } from './screen.js';
import type { Stack } from './stack.js';
import type { Trip } from './trip.js';

/** What the views say to a trip. After any answer but the last two, the pipeline asks again. */
export type Verdict =
  | { type: 'restack'; stack: Stack }
  | { type: 'redirect'; screen: Screen; address: Address }
  | { type: 'drop'; screen: Screen }
  | { type: 'wait'; until: PromiseLike<unknown>; show?: () => void }
  | { type: 'refuse' }
  | { type: 'ready'; show?: () => void; error?: NavError };

/** The pipeline's side of the views. A `<nav-root>` supplies one; without it every address is accepted. */
export interface Stage {
  readonly parent: Navigator | undefined;
  readonly canPresent: boolean;
  readonly isDebugging: boolean;
  /** The current address was refused, or failed to load. */
  readonly isFailing: boolean;
  readonly hooks: {
    /** Makes routes refuse instead of redirecting, until the app next moves. */
    stopRedirecting(): void;
    /** Forgets what they have answered, for the screen with this key or for all. */
    refresh(which: string | true): void;
  };
  /** Matches the trip's stack and starts the hooks that are due. It changes no view. */
  check(trip: Trip): Verdict;
  /** Resolves when made content has rendered and the routes in it are known. */
  rendered(): Promise<void>;
  /** Runs page effects, then raises events. */
  arrived(changes: NavChange[]): void;
  /** Something about the navigator may have changed. */
  update(): void;
  report(error: NavError): void;
  log(message: string): void;
}
