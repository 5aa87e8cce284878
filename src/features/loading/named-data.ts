import { ancestorsOf, isInBackground, type LoadedMatch, type Match } from '../../routing/match.js';
import type { Router } from '../../routing/router.js';
import { NOT_NOW, type RouteVerdict } from '../../routing/verdicts.js';
import type { LoadTable } from './load-table.js';
import { takeAnswer } from './load.js';
import type { FetchPlan } from './moments.js';
import { skip } from './skips.js';

// What becomes of a `fetch` that reads the name of an enclosing route or row, while that has no value for it.

/** The matches that load once their row has been filled anew. */
const inOldRows = new WeakSet<Match>();

export function holdBackFetch(
  obstacle: FetchPlan['obstacle'],
  match: LoadedMatch,
  loads: LoadTable,
): RouteVerdict | undefined {
  const keepShown = (): RouteVerdict | undefined => {
    const shown = loads.keepShown(match);
    return shown && { kind: 'progress', progress: takeAnswer(shown, match) };
  };
  // The name may be missing only because its route has failed, and that route's error view shows.
  if (ancestorsOf(match).some(({ error }) => error)) return keepShown();
  // Unlike a route that is not found, it leaves the routes around it as they are. Each navigation looks again.
  if (obstacle === 'no-value') return skip(match, 'a name in its fetch is null', (later) => !later);
  if (obstacle === 'old-row') inOldRows.add(match);
  // Where the navigation doesn't wait for the name, the route keeps its content meanwhile.
  return ((obstacle === 'old-row' || isInBackground(match)) && keepShown()) || NOT_NOW;
}

export function loadRefilledRows(router: Router): void {
  const isRefilled = (match: Match): boolean =>
    inOldRows.delete(match) && router.ask((feature) => feature.planFetch?.(match))?.obstacle !== 'old-row';
  if (router.matches.filter(isRefilled).length) void router.pipeline.navigateInPlace();
}
