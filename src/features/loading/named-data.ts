import type { Navigation } from '../../navigator/navigation.js';
import type { Blocker, FetchPlan } from '../../routing/features.js';
import { ancestorsOf, type Match } from '../../routing/match.js';
import type { Router } from '../../routing/router.js';
import type { Loading } from './loading.js';

// What becomes of a `fetch` that reads the name of an enclosing route or row, while that has no value for it.

/** The matches that load once their row has been filled anew. */
const inOldRows = new WeakSet<Match>();

export function holdBackFetch(
  obstacle: FetchPlan['obstacle'],
  match: Match,
  navigation: Navigation,
  { cache, excluded }: Loading,
): Blocker | undefined {
  // The name may be missing only because its route has failed, and that route's error view shows.
  if (ancestorsOf(match).some(({ error }) => error)) return void cache.assignShown(match);
  if (obstacle === 'no-value') excluded.addWithoutValue(match, navigation);
  if (obstacle === 'old-row') inOldRows.add(match);
  // Where the navigation doesn't wait for the name, the route keeps its content meanwhile.
  const mayKeep = obstacle === 'old-row' || match.isInBackground;
  return mayKeep && cache.assignShown(match) ? undefined : 'closed';
}

export function loadRefilledRows({ matches, pipeline, templates }: Router): void {
  const isRefilled = (match: Match): boolean =>
    inOldRows.delete(match) && templates!.planFetch(match).obstacle !== 'old-row';
  if (matches.filter(isRefilled).length) void pipeline.navigateInPlace();
}
