import type { Navigation } from '../../navigator/navigation.js';
import type { Blocker, FetchPlan } from '../../routing/features.js';
import { ancestorsOf, type Match } from '../../routing/match.js';
import type { Route } from '../../routing/route.js';
import type { Router } from '../../routing/router.js';
import { describeThrown, isNavError, NavError, quote } from '../../support/errors.js';
import type { RunningLoad } from './background-loads.js';
import { isSameLoad, type DataCache, type Loaded } from './data-cache.js';
import { findHook, hookName, type Hook } from './hook-calls.js';
import { applyOutcome } from './hook-outcome.js';
import { codeSource, fetchCode } from './lazy-code.js';
import type { Loading } from './loading.js';
import { holdBackFetch } from './named-data.js';
import { outcomeOf } from './outcomes.js';
import { waitOrShowPending } from './pending-after.js';
import { trackCall, type TrackedCall } from './tracked-call.js';

const NOT_FOUND = { ok: false, status: 404 };

/** What a match needs to have loaded. */
interface LoadPlan extends Pick<FetchPlan, 'obstacle'> {
  readonly loader: Hook | undefined;
  /** For comparing with cached and prefetched loads. */
  readonly wanted: Omit<Loaded, 'call'>;
}

/** Gives nothing for a route that has neither data nor code. */
export function planLoad(match: Match, { router, hooks }: Loading): LoadPlan | undefined {
  const { base, screen, info } = match;
  const { route } = match.view!;
  const fetchPlan = route.fetch && !route.loader ? router.templates?.planFetch(match) : undefined;
  const loader = fetchPlan?.loader ?? findHook('Loader', route.loader);
  const source = codeSource(route);
  if (!loader && !source) return undefined;
  const wanted = {
    signature: [base, source, hookName(route.loader || route.fetch), fetchPlan?.namedValues].join(),
    refreshes: hooks.refreshesOf(screen),
    search: route.query === undefined ? screen.search : info!.search,
  };
  return { loader, wanted, obstacle: fetchPlan?.obstacle };
}

/**
 * Finds a cached load for `wanted`. An active view keeps the tolerated failure that it shows and, in a navigation in
 * place, even a stale or failed load.
 */
export function findLoaded(
  match: Match,
  wanted: Omit<Loaded, 'call'>,
  cache: DataCache,
  inPlace: boolean,
): Loaded | undefined {
  const { active, match: shown } = match.view!;
  const isUsable = ({ isStale, error, isTolerated }: TrackedCall): boolean | undefined =>
    inPlace
      ? active || !isStale
      : !isStale && (!error || (active && isTolerated && error === cache.errorOf(shown)));
  return cache.candidates(match).find((loaded) => isSameLoad(loaded, wanted) && isUsable(loaded.call));
}

/** Fetches a match's code and data side by side, unless they are here already. */
export function runLoader(match: Match, navigation: Navigation, loading: Loading): Blocker | undefined {
  const { router, hooks, cache, prefetchCache, background } = loading;
  match.isInBackground = (match.parent as Match).isInBackground;
  const plan = planLoad(match, loading);
  if (!plan) return undefined;
  const { loader, wanted, obstacle } = plan;
  const running = background.find(match, wanted, navigation.inPlace);
  if (running) return takeLoad(running, match, navigation, loading);
  const known = findLoaded(match, wanted, cache, navigation.inPlace);
  if (known) return void cache.assign(match, known);

  const { route } = match.view!;
  const source = codeSource(route);
  const code: TrackedCall = navigation.once(route.original, source, () => {
    const traced = source ? router.tracer?.step(navigation, 'import', route) : undefined;
    const call = trackCall(() => fetchCode(route, router), traced);
    call.refreshes = wanted.refreshes;
    return call;
  });
  if (obstacle) return holdBackFetch(obstacle, match, navigation, loading);
  const call = loader
    ? hooks.callOnce(
        'loader',
        wanted.signature,
        (context) => prefetchCache.use(match, wanted, loader, context),
        match,
        navigation,
      )
    : {};
  return takeLoad(
    { ...wanted, call, code, startedFor: match, startedBy: navigation },
    match,
    navigation,
    loading,
  );
}

/** Acts on what has come of a load so far. */
function takeLoad(
  load: RunningLoad,
  match: Match,
  navigation: Navigation,
  loading: Loading,
): Blocker | undefined {
  const { code, call: data, signature, search, refreshes } = load;
  const { route } = match.view!;
  if (route.optional) tolerateFailure(data, route, loading.router);
  const outcome = data.isTolerated ? undefined : outcomeOf(data.value);
  // Many APIs answer a search without results with a 404. Skipping the route would remove the search field too.
  const isEmptySearch = outcome === null && loading.liveSearchField.isTypingIn(match, navigation);
  if (outcome !== undefined && !isEmptySearch) {
    // An outer route's redirect or failure takes precedence, whichever loader ends first.
    const outer = ancestorsOf(match);
    if (outer.some(({ error }) => error)) return undefined;
    if (outer.every(({ isReady }) => isReady)) return applyOutcome(match, navigation, loading, outcome);
    if (loading.background.has(load)) loading.background.keepFor(match, load);
    return 'closed';
  }
  const failure = isEmptySearch ? data : [code, data].find((call) => call.failed && !call.isTolerated);
  const waiting = failure ? undefined : (code.waiting ?? data.waiting);
  if (waiting) return waitOrShowPending(waiting, load, match, navigation, loading);
  if (failure) failure.error ??= loadError(isEmptySearch ? NOT_FOUND : failure.value, route);
  const call = failure ?? data;
  // A call keeps the refresh count from its start, so data requested before a refresh is shown and then reloaded.
  return void loading.cache.assign(match, {
    signature,
    search,
    call,
    refreshes: call.refreshes ?? refreshes,
  });
}

function tolerateFailure(call: TrackedCall, route: Route, router: Router): void {
  const { failed, value } = call;
  const outcome = outcomeOf(value);
  if (!failed && outcome === undefined) return;
  const cause =
    outcome === undefined ? value : outcome === null ? NOT_FOUND : `a redirect to ${quote(outcome)}`;
  call.error ??= loadError(cause, route);
  call.isTolerated = true;
  // A mistake in the app, such as a fetch that can't be filled, is more than data that didn't come.
  if (call.error.code !== 'load-failed') router.report(call.error);
}

function loadError(cause: unknown, route: Route): NavError {
  if (isNavError(cause)) return cause;
  const { status, ok } = (cause ?? {}) as Partial<Response>;
  const message = `${route.tag} failed to load: ${ok === false ? `status ${status}` : describeThrown(cause)}. Call refresh() to try again.`;
  const error = new NavError('load-failed', message, { cause });
  return typeof status === 'number' ? Object.assign(error, { status }) : error;
}
