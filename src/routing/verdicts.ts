import type { Verdict } from '../navigator/navigation.js';
import type { RouteInfo } from '../navigator/route-info.js';
import type { NavError } from '../support/errors.js';

/** How far a match has come. */
export interface Progress {
  /** `closed` has not passed its guard, and `pending` lacks code or data. `failed` has no content to show. */
  readonly status: 'closed' | 'pending' | 'ready' | 'failed';
  /** Why its code or data did not load. With the status `ready`, its old content stays. */
  readonly error?: NavError;
  /** Past its `pending-after`, who waits for it: a navigation in place or, for an `optional` route, nobody. */
  readonly finishes?: 'in place' | 'in background';
}

/** What a guard or a load says of one route. `progress` leaves the rest of the navigation to go on. */
export type RouteVerdict = Verdict | ProgressVerdict;

interface ProgressVerdict {
  kind: 'progress';
  progress: Progress & { info?: RouteInfo };
}

/** From a guard or a load: the route shows its pending slot, and waiting would not help. */
export const NOT_NOW: RouteVerdict = { kind: 'progress', progress: { status: 'pending' } };

export const READY: RouteVerdict = { kind: 'progress', progress: { status: 'ready' } };

/** After this reason to skip a route, its switch takes only a fallback. */
export const REFUSED = 'it refused';
