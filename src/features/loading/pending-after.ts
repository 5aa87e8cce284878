import type { Navigation } from '../../navigator/navigation.js';
import type { Blocker } from '../../routing/features.js';
import { ancestorsOf, type Match } from '../../routing/match.js';
import type { Route } from '../../routing/route.js';
import type { Root, Router } from '../../routing/router.js';
import { composedPath, focusedElement, isElement } from '../../support/dom.js';
import { sleep } from '../../support/values.js';
import type { RunningLoad } from './background-loads.js';
import { isSameRequest, type Loaded } from './data-cache.js';
import type { Loading } from './loading.js';
import { hasStatusView } from './status-view.js';
import { trackCall } from './tracked-call.js';

/** The matches that their navigation no longer waits for. */
const overdue = new WeakSet<Match>();

/** Waits for a match's code and data until `pending-after` has passed. The navigation may then commit without them. */
export function waitOrShowPending(
  waiting: Promise<unknown>,
  load: RunningLoad,
  match: Match,
  navigation: Navigation,
  loading: Loading,
): Blocker | undefined {
  const { router, background, liveSearchField } = loading;
  const { route } = match.view!;
  const { inPlace } = navigation;
  if (match.isInBackground || background.has(load)) return loadInBackground(load, match, inPlace, loading);
  if ((inPlace && !route.optional) || liveSearchField.isTypingIn(match, navigation)) return waiting;
  if (ancestorsOf(match).some((outer) => overdue.has(outer))) return 'closed';
  const after = pendingAfterOf(route, router.root);
  if (after === undefined || (!inPlace && isBeingTypedIn(match))) return waiting;
  const timer = navigation.once(route.original, 'pending', () =>
    trackCall(() => sleep(parseFloat(`${after}`))),
  );
  if (timer.waiting) return Promise.race([waiting, timer.waiting]);
  if (route.optional) return loadInBackground(load, match, inPlace, loading);
  overdue.add(match);
  return 'closed';
}

function pendingAfterOf(route: Route, root: Root): number | string | undefined {
  if (hasStatusView(route, 'pending')) return route.pendingAfter ?? root.pendingAfter;
  // An optional route needs no pending slot, since the page is whole without it.
  return route.optional ? route.pendingAfter : undefined;
}

/** A route that is only being loaded again keeps its content meanwhile. But no new page is built on old named data. */
function loadInBackground(
  load: RunningLoad,
  match: Match,
  inPlace: boolean,
  { background, cache }: Loading,
): Blocker | undefined {
  background.keepFor(match, load);
  match.isInBackground = true;
  const mayKeep = (shown: Loaded): boolean =>
    (inPlace || !match.view!.route.as) && isSameRequest(shown, load);
  return cache.assignShown(match, mayKeep) ? undefined : 'closed';
}

/** After a commit that shows a pending slot, a navigation in place waits for the rest. */
export function finishLoadingInPlace({ matches, pipeline }: Router, navigation: Navigation): void {
  if (!matches.some((match) => overdue.has(match))) return;
  void pipeline.navigateInPlace({}).then((result) => {
    if (result.status === 'superseded') navigation.abort();
    else Object.assign(navigation.result, result);
  });
}

/** A search field that writes the query must not be replaced by the pending slot while the user types in it. */
function isBeingTypedIn({ view, screen }: Match): boolean {
  const path = composedPath(focusedElement());
  return (
    view!.info?.screen.key === screen.key &&
    path.includes(view!.box) &&
    isElement(path[0]!, 'input, textarea, select')
  );
}
