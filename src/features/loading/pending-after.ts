import type { Navigation } from '../../navigator/navigation.js';
import type { Blocker } from '../../routing/features.js';
import { ancestorsOf, type Match } from '../../routing/match.js';
import type { Router } from '../../routing/router.js';
import { composedPath, focusedElement, isElement } from '../../support/dom.js';
import { sleep } from '../../support/values.js';
import type { Loading } from './loading.js';
import { hasStatusView } from './status-view.js';
import { trackCall } from './tracked-call.js';

/** The matches that their navigation no longer waits for. */
const overdue = new WeakSet<Match>();

/** Waits for a match's code and data until `pending-after` has passed. The navigation may then commit without them. */
export function waitOrShowPending(
  waiting: Promise<unknown>,
  match: Match,
  navigation: Navigation,
  { router: { root }, liveSearchField }: Loading,
): Blocker {
  if (navigation.inPlace || liveSearchField.isTypingIn(match, navigation)) return waiting;
  if (ancestorsOf(match).some((outer) => overdue.has(outer))) return 'closed';
  const { route } = match.view!;
  const after = route.pendingAfter ?? root.pendingAfter;
  if (after === undefined || !hasStatusView(route, 'pending') || isBeingTypedIn(match)) return waiting;
  const timer = navigation.once(route.original, 'pending', () =>
    trackCall(() => sleep(parseFloat(`${after}`))),
  );
  if (timer.waiting) return Promise.race([waiting, timer.waiting]);
  overdue.add(match);
  return 'closed';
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
