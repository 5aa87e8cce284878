import { waitFor, type Navigation } from '../../navigator/navigation.js';
import { top } from '../../navigator/stack-operations.js';
import type { Match } from '../../routing/match.js';
import type { Route } from '../../routing/route.js';
import type { Router } from '../../routing/router.js';
import { NOT_NOW, type RouteVerdict } from '../../routing/verdicts.js';
import { hookFailed } from '../../support/errors.js';
import { warnIfStill } from '../../support/warnings.js';
import { lacksFetcher } from './fetcher.js';
import { verdictOn } from './hook-outcome.js';
import type { LoadTable } from './load-table.js';
import { findHook, hookName, type Hook } from './loading.js';
import { outcomeOf } from './outcomes.js';

/** Asks a route's guard. Also waits until the route's loader or fetcher is defined. */
export function runGuard(match: Match, navigation: Navigation, loads: LoadTable): RouteVerdict | undefined {
  const { router, route } = match;
  const { guard, loader } = route;
  const verdict = guard ? askGuard(guard, match, navigation, loads) : undefined;
  if (verdict) return verdict;
  if (typeof loader === 'string' && loader && !findHook('Loader', loader))
    return router.awaitName(match, navigation, 'Loader', loader);
  if (loader || !route.fetch || !lacksFetcher(router.root)) return undefined;
  const name = router.root.fetcher as string | undefined;
  // A `fetcher` attribute without a value keeps the route closed until a script assigns the property.
  return name ? router.awaitName(match, navigation, 'Fetcher', name) : NOT_NOW;
}

function askGuard(
  guard: Hook | string,
  match: Match,
  navigation: Navigation,
  loads: LoadTable,
): RouteVerdict | undefined {
  const { router, route, screen } = match;
  const signature = hookName(guard);
  const hook = findHook('Guard', guard);
  if (!hook) return router.awaitName(match, navigation, 'Guard', signature);
  const load = loads.get(match, { kind: 'guard', signature, search: screen.search }, navigation, (context) =>
    hook(context),
  );
  const { waiting, failed, value } = load;
  if (waiting) return waitFor(waiting);
  if (!failed && value === true) return void load.takenBy.add(match);

  const outcome = !failed && typeof value === 'string' ? value : outcomeOf(value);
  if (failed && outcome === undefined)
    router.report((load.error ??= hookFailed(`The guard of ${route.tag}`, value)));
  if (!failed && value === undefined) warnOfNoAnswer(route, navigation, router);
  router.log(() => `${route.tag}: its guard ${outcome ? 'redirected' : 'refused'}`);
  return verdictOn(outcome, match, navigation, loads, () => hookName(route.guard) === signature);
}

/** Warns that a guard returned nothing, unless the app has left the screen, as when the guard itself navigates. */
function warnOfNoAnswer({ tag }: Route, { from }: Navigation, { root, pipeline }: Router): void {
  const message = `The guard of ${tag} gave nothing, which refuses. Return true to enter, or false to refuse.`;
  warnIfStill(root, () => top(pipeline.stack).key === from.key, message);
}
