import type { Navigation, Verdict } from '../navigator/navigation.js';
import { redirectScreen } from '../navigator/redirect.js';
import { resolveTarget } from '../path/resolve.js';
import type { Candidate } from './match.js';
import type { Router } from './router.js';

/** The verdict of a route that redirects. `to` is relative to the route around it. */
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
