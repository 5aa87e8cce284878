import type { Screen } from '../navigator/screen.js';
import { candidatesIn, isMatch, rootPlace, type Candidate } from './match.js';
import type { Router } from './router.js';

/** What would match `screen`, as far as the routes are known. Runs no guard or loader. */
export function preview(router: Router, screen: Screen): Candidate[] {
  const place = rootPlace(router, [screen]);
  router.root.innerScope.match(place);
  const candidates = candidatesIn(place);
  const skipped = router.ask((feature) => feature.afterPreview?.(candidates.filter(isMatch)));
  if (!skipped) return candidates;
  for (const feature of router.features) feature.skip?.(skipped);
  return preview(router, screen);
}
