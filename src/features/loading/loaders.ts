import type { Navigation } from '../../navigator/navigation.js';
import { ancestorsOf, isLoaded, type LoadedMatch, type Match } from '../../routing/match.js';
import type { Route } from '../../routing/route.js';
import type { Router } from '../../routing/router.js';
import { NOT_NOW, type RouteVerdict } from '../../routing/verdicts.js';
import { describeThrown, isNavError, NavError, quote } from '../../support/errors.js';
import { verdictOn } from './hook-outcome.js';
import { codeSource, fetchCode } from './lazy-code.js';
import type { LoadTable, Run } from './load-table.js';
import { takeAnswer, type Load, type LoadRequest } from './load.js';
import { findHook, hookName, type Loading } from './loading.js';
import type { FetchPlan } from './moments.js';
import { holdBackFetch } from './named-data.js';
import { outcomeOf } from './outcomes.js';
import { waitOrShowPending } from './pending-after.js';

const NOT_FOUND = { ok: false, status: 404 };

/** How a match gets its data. */
interface DataPlan extends Pick<FetchPlan, 'obstacle'> {
  readonly request: LoadRequest;
  readonly run: Run;
}

/** Gives nothing for a route that has no loader and no `fetch`. */
export function planData(match: Match, loads: LoadTable): DataPlan | undefined {
  const { router, route, base, screen, info } = match;
  const loader = findHook('Loader', route.loader);
  const fetch =
    route.fetch && !route.loader ? router.ask((feature) => feature.planFetch?.(match)) : undefined;
  if (!loader && !fetch) return undefined;
  return {
    request: {
      kind: 'loader',
      signature: [base, codeSource(route), hookName(route.loader || route.fetch), fetch?.namedValues].join(),
      search: route.query === undefined ? screen.search : info.search,
    },
    run: (context, load) =>
      fetch ? fetch.send(context, load, loads.sinceHttpCacheExpired(match)) : loader?.(context),
    obstacle: fetch?.obstacle,
  };
}

/** Fetches a match's code and data side by side, unless they are here already. */
export function runLoader(
  match: LoadedMatch,
  navigation: Navigation,
  loading: Loading,
): RouteVerdict | undefined {
  const { loads, liveSearchField } = loading;
  const { router, route } = match;
  const signature = codeSource(route);
  const plan = planData(match, loads);
  if (!signature && !plan) return undefined;
  const code = signature
    ? loads.get(match, { kind: 'import', signature }, navigation, () => fetchCode(route, router))
    : undefined;
  // It takes the place of any failed import that the screen has shown.
  if (code && !code.waiting) code.takenBy.add(match);
  if (plan?.obstacle) return holdBackFetch(plan.obstacle, match, loads);
  const data = plan && !code?.failed ? loads.get(match, plan.request, navigation, plan.run) : undefined;
  if (data && route.optional) tolerateFailure(data, route, router);

  const isTyping = (): boolean => liveSearchField.isTypingIn(match, navigation);
  const outcome = data?.error ? undefined : outcomeOf(data?.value);
  // Many APIs answer a search without results with a 404. Skipping the route would remove the search field too.
  if (data && outcome === null && isTyping()) data.error = loadError(NOT_FOUND, route);
  else if (outcome !== undefined) {
    // An outer route's redirect or failure takes precedence, whichever loader ends first.
    const outer = ancestorsOf(match);
    if (outer.some(({ error }) => error)) return undefined;
    if (outer.every(isLoaded)) return verdictOn(outcome, match, navigation, loads);
    if (data?.awaitedBy) loads.awaitInBackground(data, match);
    return NOT_NOW;
  }

  const both = [code ?? [], data ?? []].flat();
  for (const load of both) if (load.failed) load.error ??= loadError(load.value, route);
  const failure = both.find(({ error, isTolerated }) => error && !isTolerated);
  const waiting = code?.waiting ?? data?.waiting;
  if (waiting && !failure) return waitOrShowPending(waiting, both, match, navigation, loading);
  const answer = failure ?? data;
  return answer && { kind: 'progress', progress: takeAnswer(answer, match, !!failure && isTyping()) };
}

function tolerateFailure(load: Load, route: Route, router: Router): void {
  const { failed, value } = load;
  const outcome = outcomeOf(value);
  if (!failed && outcome === undefined) return;
  const cause =
    outcome === undefined ? value : outcome === null ? NOT_FOUND : `a redirect to ${quote(outcome)}`;
  load.error ??= loadError(cause, route);
  load.isTolerated = true;
  // A mistake in the app, such as a fetch that can't be filled, is more than data that didn't come.
  if (load.error.code !== 'load-failed') router.report(load.error);
}

function loadError(cause: unknown, route: Route): NavError {
  if (isNavError(cause)) return cause;
  const { status, ok } = (cause ?? {}) as Partial<Response>;
  const message = `${route.tag} failed to load: ${ok === false ? `status ${status}` : describeThrown(cause)}. Call refresh() to try again.`;
  const error = new NavError('load-failed', message, { cause });
  return typeof status === 'number' ? Object.assign(error, { status }) : error;
}
