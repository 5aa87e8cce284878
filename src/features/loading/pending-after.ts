import { timerOf, waitFor, type Navigation } from '../../navigator/navigation.js';
import { ancestorsOf, isInBackground, type LoadedMatch, type Match } from '../../routing/match.js';
import type { Route } from '../../routing/route.js';
import type { Root } from '../../routing/router.js';
import { NOT_NOW, type Progress, type RouteVerdict } from '../../routing/verdicts.js';
import { composedPath, focusedElement, isElement } from '../../support/dom.js';
import type { LoadTable } from './load-table.js';
import { takeAnswer, type Load } from './load.js';
import type { Loading } from './loading.js';
import { hasStatusView } from './status-view.js';

/** Waits for a match's `running` loads until `pending-after` has passed. The navigation may then commit without them. */
export function waitOrShowPending(
  waiting: Promise<unknown>,
  running: Load[],
  match: LoadedMatch,
  navigation: Navigation,
  { loads, liveSearchField }: Loading,
): RouteVerdict {
  const { router, route } = match;
  const { inPlace } = navigation;
  if (isInBackground(match) || running.some((load) => load.waiting && load.awaitedBy))
    return loadInBackground(running, match, inPlace, loads);
  if ((inPlace && !route.optional) || liveSearchField.isTypingIn(match, navigation)) return waitFor(waiting);
  if (ancestorsOf(match).some(({ finishes }) => finishes === 'in place')) return NOT_NOW;
  const after = pendingAfterOf(route, router.root);
  if (after === undefined || (!inPlace && isBeingTypedIn(match))) return waitFor(waiting);
  const timer = timerOf(navigation, route.original, 'pending', parseFloat(`${after}`));
  if (timer) return waitFor(Promise.race([waiting, timer]));
  if (route.optional) return loadInBackground(running, match, inPlace, loads);
  return { kind: 'progress', progress: { status: 'pending', finishes: 'in place' } };
}

function pendingAfterOf(route: Route, root: Root): number | string | undefined {
  if (hasStatusView(route, 'pending')) return route.pendingAfter ?? root.pendingAfter;
  // An optional route needs no pending slot, since the page is whole without it.
  return route.optional ? route.pendingAfter : undefined;
}

/** A route that is only being loaded again keeps its content meanwhile. But no new page is built on old named data. */
function loadInBackground(running: Load[], match: Match, inPlace: boolean, loads: LoadTable): RouteVerdict {
  for (const load of running) loads.awaitInBackground(load, match);
  const shown = inPlace || !match.route.as ? loads.keepShown(match, running.at(-1)) : undefined;
  const progress: Progress = shown ? takeAnswer(shown, match) : { status: 'pending' };
  return { kind: 'progress', progress: { ...progress, finishes: 'in background' } };
}

/** A search field that writes the query must not be replaced by the pending slot while the user types in it. */
function isBeingTypedIn({ view, screen }: Match): boolean {
  const focused = focusedElement();
  const isInField = !!focused && isElement(focused, 'input, textarea, select');
  return isInField && view.info?.screen.key === screen.key && composedPath(focused).includes(view.box);
}
