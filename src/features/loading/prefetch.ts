import type { Screen } from '../../navigator/screen.js';
import { top } from '../../navigator/stack-operations.js';
import { isMatch, type Match } from '../../routing/match.js';
import { preview } from '../../routing/preview.js';
import type { Router } from '../../routing/router.js';
import { advance } from '../../routing/steps.js';
import { fetchCode } from './lazy-code.js';
import type { LoadTable } from './load-table.js';
import { takeAnswer } from './load.js';
import { planData } from './loaders.js';

/** Fetches the code of the routes for `screen`, and their data if asked, except behind a guard that has yet to pass. */
export function prefetchScreen(screen: Screen, withData: boolean, router: Router, loads: LoadTable): void {
  const from = top(router.pipeline.stack);
  if (screen.path + screen.search === from.path + from.search) return;
  const passed = new Set<Match | undefined>().add(undefined);
  for (const match of preview(router, screen).filter(isMatch)) {
    const { route, view, parent, waitsFor, base } = match;
    const isOpen = !(route.guard ?? route.hasAttribute('guard'));
    // Code is the same for every parameter, but a guard's answer need not be.
    const hasPassed = view.active && (!withData || view.info?.path === base);
    if (waitsFor || !passed.has(parent) || !(isOpen || hasPassed)) continue;
    passed.add(match);

    // The code may hold more routes. A failure is reported when the user goes there.
    fetchCode(route, router)?.then(
      () =>
        router.signal.aborted || prefetchScreen(screen, withData && !router.pipeline.pending, router, loads),
      () => undefined,
    );
    const plan = withData && planData(match, loads);
    const known = plan && !plan.obstacle && loads.prefetch(match, plan.request, plan.run);
    // A nested route's `fetch` may read this data by its name.
    if (known) advance(match, takeAnswer(known, match));
  }
}
