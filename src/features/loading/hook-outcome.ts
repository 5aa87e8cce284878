import type { Navigation } from '../../navigator/navigation.js';
import type { Screen } from '../../navigator/screen.js';
import { indexOfScreen, remove, top } from '../../navigator/stack-operations.js';
import type { Blocker } from '../../routing/features.js';
import type { Match } from '../../routing/match.js';
import type { Loading } from './loading.js';

/** Acts on a hook that keeps its route out. A string redirects, `null` means not found, and `undefined` refuses. */
export function applyOutcome(
  match: Match,
  navigation: Navigation,
  { router, cache, excluded }: Loading,
  outcome: string | null | undefined,
  isStillValid?: () => boolean,
): Blocker {
  const { screen } = match;
  // A screen under a sheet is not the user's destination. Nor is a screen that a pop uncovers for the first time, which
  // a deep link or a reload put in the stack without running its hooks.
  const isDestination =
    screen === top(navigation.stack) && (navigation.request.action !== 'pop' || cache.hasShown(screen));
  if (outcome === null && (isDestination || cache.hasShown(screen) || navigation.stack.length < 2))
    excluded.addNotFound(match, navigation);
  else if (!isDestination) dropScreen(screen, navigation);
  else if (outcome === undefined) router.refuse(match, navigation, isStillValid);
  else router.redirect(match, navigation, outcome!, isStillValid);
  return 'closed';
}

function dropScreen(screen: Screen, navigation: Navigation): void {
  const { stack, origin } = navigation;
  navigation.replaceScreens([screen], []);
  if (screen === top(stack)) navigation.requestedStack = navigation.stack;
  if (navigation.stack.length) return;
  // No screen is left to show, so the app stays on its current stack, without the dropped screen.
  navigation.retarget(
    { action: 'replace', write: 'replace', stack: remove(origin, indexOfScreen(origin, screen)) },
    origin,
  );
  navigation.result = { status: 'blocked' };
}
