import type { Navigation, Verdict } from '../navigator/navigation.js';
import { redirectScreen } from '../navigator/redirect.js';
import type { RouteInfo } from '../navigator/route-info.js';
import { resolveTarget } from '../path/resolve.js';
import type { Candidate, Progress } from './match.js';
import type { Router } from './router.js';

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

export function redirectTo(
  { router, screen, parent, view }: Candidate,
  navigation: Navigation,
  to: string,
): Verdict {
  const address = resolveTarget(parent?.base ?? '/', to, screen);
  return redirectScreen(navigation, router.pipeline.stack, screen, address, view?.active);
}

/** After an error in place, such as a redirect loop, what would redirect refuses instead until the app next moves. */
export function mayRedirect({ pipeline }: Router, navigation?: Navigation): boolean {
  return !(pipeline.hasFailedInPlace && navigation?.inPlace);
}
