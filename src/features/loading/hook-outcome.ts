import type { NavResult } from '../../navigator/change.js';
import type { Navigation, Verdict } from '../../navigator/navigation.js';
import { top } from '../../navigator/stack-operations.js';
import type { Match } from '../../routing/match.js';
import { mayRedirect, redirectTo } from '../../routing/route-redirect.js';
import type { Router } from '../../routing/router.js';
import { skipNotFound } from './dead-ends.js';
import type { LoadTable } from './load-table.js';
import { dropScreen, refusal } from './refusal.js';

/** The verdict on a hook that keeps its route out. A string redirects, `null` means not found, and `undefined` refuses. */
export function verdictOn(
  outcome: string | null | undefined,
  match: Match,
  navigation: Navigation,
  loads: LoadTable,
  isStillValid?: () => boolean,
): Verdict {
  const { screen } = match;
  const { stack, request } = navigation;
  const hasShown = loads.hasShown(screen);
  // A screen under a sheet is not the user's destination. Nor is a screen that a pop uncovers for the first time, which
  // a deep link or a reload put in the stack without running its hooks.
  const isDestination = screen === top(stack) && (request.action !== 'pop' || hasShown);
  if (outcome === null && (isDestination || hasShown || stack.length < 2))
    return skipNotFound(match, navigation);
  if (!isDestination) return dropScreen(match, navigation);
  return typeof outcome === 'string' && mayRedirect(match.router, navigation)
    ? redirectTo(match, navigation, outcome)
    : refusal(match, navigation, isStillValid);
}

/** After a commit that shows a pending slot, a navigation in place waits for the rest, and has the last word. */
export function resultOf(
  { matches, pipeline }: Router,
  { request }: Navigation,
): NavResult | Promise<NavResult> {
  const error = matches.find((match) => match.error)?.error;
  const result: NavResult = error
    ? { status: 'failed', error }
    : { status: request.isBlocked ? 'blocked' : 'done' };
  if (!matches.some(({ finishes }) => finishes === 'in place')) return result;
  return pipeline.navigateInPlace().then((last) => (last.status === 'superseded' ? result : last));
}
