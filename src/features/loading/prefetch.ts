import type { Screen } from '../../navigator/screen.js';
import { top } from '../../navigator/stack-operations.js';
import { preview } from '../../routing/preview.js';
import { fetchCode } from './lazy-code.js';
import { findLoaded, planLoad } from './loaders.js';
import type { Loading } from './loading.js';

/** Fetches the code of the routes for `screen`, and their data if asked, except behind a guard that has yet to pass. */
export function prefetchScreen(screen: Screen, withData: boolean, loading: Loading): void {
  const { router, cache, prefetchCache } = loading;
  const from = top(router.pipeline.stack);
  if (screen.path + screen.search === from.path + from.search) return;
  for (const match of preview(router, screen)) {
    const { view, parent, waitsFor, base } = match;
    if (!view || waitsFor || !parent.passedGuards) continue;
    const { route, active, info } = view;
    const isOpen = !(route.guard ?? route.hasAttribute('guard'));
    // Code is the same for every parameter, but a guard's answer need not be.
    const hasPassed = active && (!withData || info!.path === base);
    if (!(match.passedGuards = isOpen || hasPassed)) continue;

    // The code may hold more routes. A failure is reported when the user goes there.
    fetchCode(route, router)?.then(
      () => router.signal.aborted || prefetchScreen(screen, withData && !router.pipeline.pending, loading),
      () => undefined,
    );
    const plan = withData && planLoad(match, loading);
    if (!plan || !plan.loader || plan.obstacle) continue;
    const known = findLoaded(match, plan.wanted, cache, false);
    if (known) cache.assign(match, known);
    else prefetchCache.start(match, plan.wanted, plan.loader, from);
    // A nested route's `fetch` may read this data by its name.
    match.isReady = !!known;
  }
}
