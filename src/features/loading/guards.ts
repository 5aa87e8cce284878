import type { Navigation } from '../../navigator/navigation.js';
import { top } from '../../navigator/stack-operations.js';
import type { Blocker } from '../../routing/features.js';
import type { Match } from '../../routing/match.js';
import type { Route } from '../../routing/route.js';
import type { Router } from '../../routing/router.js';
import { hookFailed } from '../../support/errors.js';
import { warnIfStill } from '../../support/warnings.js';
import { lacksFetcher } from './fetcher.js';
import { findHook, hookName } from './hook-calls.js';
import { applyOutcome } from './hook-outcome.js';
import type { Loading } from './loading.js';
import { outcomeOf } from './outcomes.js';

/** The screen, guard, refresh and query for which each match's guard was asked. */
const guardKeys = new WeakMap<Match, string>();

/**
 * Calls a route's guard, unless its active view has already passed that guard for the same screen and query. Also waits
 * until the route's loader or fetcher is defined.
 */
export function runGuard(match: Match, navigation: Navigation, loading: Loading): Blocker | undefined {
  const { router, hooks } = loading;
  const { screen } = match;
  const view = match.view!;
  const { route } = view;
  const { guard, loader } = route;
  const guardKey = (refreshes = hooks.refreshesOf(screen)): string =>
    [screen.key, hookName(guard), refreshes, screen.search].join();
  if (guard) guardKeys.set(match, guardKey());

  if (guard && !(view.active && guardKeys.get(view.match!) === guardKey())) {
    const hook = findHook('Guard', guard);
    if (!hook) return router.awaitName(match, navigation, 'Guard', guard as string);
    const call = hooks.callOnce('guard', hookName(guard), hook, match, navigation);
    guardKeys.set(match, guardKey(call.refreshes));
    const { waiting, failed, value } = call;
    if (waiting) return waiting;
    if (failed || value !== true) {
      const outcome = !failed && typeof value === 'string' ? value : outcomeOf(value);
      if (failed && outcome === undefined)
        router.report((call.error ??= hookFailed(`The guard of ${route.tag}`, value)));
      if (!failed && value === undefined) warnOfNoAnswer(route, navigation, router);
      router.log(() => `${route.tag}: its guard ${outcome ? 'redirected' : 'refused'}`);
      return applyOutcome(
        match,
        navigation,
        loading,
        outcome,
        () => hookName(route.guard) === hookName(guard),
      );
    }
  }
  if (loader && !findHook('Loader', loader))
    return router.awaitName(match, navigation, 'Loader', loader as string);
  if (loader || !route.fetch || !lacksFetcher(router.root)) return undefined;
  const name = router.root.fetcher as string | undefined;
  // A `fetcher` attribute without a value keeps the route closed until a script assigns the property.
  return name ? router.awaitName(match, navigation, 'Fetcher', name) : 'closed';
}

/** Warns that a guard returned nothing, unless the app has left the screen, as when the guard itself navigates. */
function warnOfNoAnswer({ tag }: Route, { from }: Navigation, { root, pipeline }: Router): void {
  const message = `The guard of ${tag} gave nothing, which refuses. Return true to enter, or false to refuse.`;
  warnIfStill(root, () => top(pipeline.stack).key === from.key, message);
}
