import type { Navigation } from '../../navigator/navigation.js';
import type { Blocker, FetchPlan } from '../../routing/features.js';
import type { Match } from '../../routing/match.js';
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
  if (obstacle === 'no-value') excluded.addWithoutValue(match, navigation);
  // Otherwise the navigation waits for the named route anyway, and its next round comes here again.
  if (obstacle !== 'old-row') return 'closed';
  inOldRows.add(match);
  return cache.assignShown(match) ? undefined : 'closed';
}

export function loadRefilledRows({ matches, pipeline, templates }: Router): void {
  const isRefilled = (match: Match): boolean =>
    inOldRows.delete(match) && templates!.planFetch(match).obstacle !== 'old-row';
  if (matches.filter(isRefilled).length) void pipeline.navigateInPlace();
}
