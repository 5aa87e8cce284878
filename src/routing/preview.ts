import type { Screen } from '../navigator/screen.js';
import { matchesIn, rootPlace, type Match } from './match.js';
import type { Router } from './router.js';

/** What would match `screen`, as far as the routes are known. Runs no guard or loader. */
export function preview(router: Router, screen: Screen): Match[] {
  const place = rootPlace([screen]);
  router.root.innerScope.match(place);
  const matches = matchesIn(place);
  return router.ask((feature) => feature.afterMatch?.(matches)) ? preview(router, screen) : matches;
}
