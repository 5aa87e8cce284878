import type { Navigation } from '../../navigator/navigation.js';
import type { Blocker } from '../../routing/features.js';
import { ancestorsOf, type Match } from '../../routing/match.js';
import { outcomeOf } from '../../routing/outcomes.js';
import type { Route } from '../../routing/route.js';
import { describeThrown, isNavError, NavError } from '../../support/errors.js';
import { isSameLoad, type DataCache, type Loaded } from './data-cache.js';
import { findHook, hookName, type Hook, type HookCalls } from './hook-calls.js';
import { applyOutcome } from './hook-outcome.js';
import { codeSource, fetchCode } from './lazy-code.js';
import type { Loading } from './loading.js';
import { waitOrShowPending } from './pending-after.js';
import { trackCall, type TrackedCall } from './tracked-call.js';

/** Describes the load that a match needs, for comparing with cached and prefetched loads. */
export function describeLoad(match: Match, hooks: HookCalls): Omit<Loaded, 'call'> {
  const { base, screen, info } = match;
  const { route } = match.view!;
  return {
    signature: [base, codeSource(route), hookName(route.loader || route.fetch)].join(),
    refreshes: hooks.refreshesOf(screen),
    search: route.query === undefined ? screen.search : info!.search,
  };
}

/** Finds a cached load for `wanted`. In a navigation in place, an active view keeps even a stale or failed load. */
export function findLoaded(
  match: Match,
  wanted: Omit<Loaded, 'call'>,
  cache: DataCache,
  inPlace: boolean,
): Loaded | undefined {
  const isUsable = ({ isStale, error }: TrackedCall): boolean =>
    inPlace ? match.view!.active || !isStale : !isStale && !error;
  return cache.candidates(match).find((loaded) => isSameLoad(loaded, wanted) && isUsable(loaded.call));
}

export function loaderOf(route: Route): Hook | undefined {
  return route.fetch && !route.loader
    ? route.scope!.router!.templates?.loaderFor(route)
    : findHook('Loader', route.loader);
}

/** Fetches a match's code and data side by side, unless they are here already. */
export function runLoader(match: Match, navigation: Navigation, loading: Loading): Blocker | undefined {
  const { router, hooks, cache, prefetchCache } = loading;
  const { route } = match.view!;
  const loader = loaderOf(route);
  const source = codeSource(route);
  if (!loader && !source) return undefined;
  const wanted = describeLoad(match, hooks);
  const known = findLoaded(match, wanted, cache, navigation.inPlace);
  if (known) return void cache.assign(match, known);

  const code: TrackedCall = navigation.once(route.original, source, () => {
    const traced = source ? router.tracer?.step(navigation, 'import', route) : undefined;
    const call = trackCall(() => fetchCode(route, router), traced);
    call.refreshes = wanted.refreshes;
    return call;
  });
  const data = loader
    ? hooks.callOnce(
        'loader',
        wanted.signature,
        (context) => prefetchCache.use(match, wanted, loader, context),
        match,
        navigation,
      )
    : {};
  const outcome = outcomeOf(data.value);
  // Many APIs answer a search without results with a 404. Skipping the route would remove the search field too.
  const isEmptySearch = outcome === null && loading.liveSearchField.isTypingIn(match, navigation);
  if (outcome !== undefined && !isEmptySearch) {
    // An outer route's redirect or failure takes precedence, whichever loader ends first.
    const outer = ancestorsOf(match);
    if (outer.some(({ error }) => error)) return undefined;
    return outer.every(({ isReady }) => isReady)
      ? applyOutcome(match, navigation, loading, outcome)
      : 'closed';
  }
  const failure = isEmptySearch ? data : [code, data].find((call) => call.failed);
  const waiting = failure ? undefined : (code.waiting ?? data.waiting);
  if (waiting) return waitOrShowPending(waiting, match, navigation, loading);
  if (failure) failure.error ??= loadError(isEmptySearch ? { ok: false, status: 404 } : failure.value, route);
  const call = failure ?? data;
  // A call keeps the refresh count from its start, so data requested before a refresh is shown and then reloaded.
  return void cache.assign(match, { ...wanted, call, refreshes: call.refreshes ?? wanted.refreshes });
}

function loadError(cause: unknown, route: Route): NavError {
  if (isNavError(cause)) return cause;
  const { status, ok } = (cause ?? {}) as Partial<Response>;
  const message = `${route.tag} failed to load: ${ok === false ? `status ${status}` : describeThrown(cause)}. Call refresh() to try again.`;
  const error = new NavError('load-failed', message, { cause });
  return typeof status === 'number' ? Object.assign(error, { status }) : error;
}
