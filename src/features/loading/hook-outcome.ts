import type { Navigation } from '../../navigator/navigation.js';
import type { Screen } from '../../navigator/screen.js';
import { indexOfScreen, remove, top } from '../../navigator/stack-operations.js';
import type { Blocker } from '../../routing/features.js';
import type { Match } from '../../routing/match.js';
import type { Loading } from './loading.js';

/** Does what a hook asks for in the place of entering: a redirect, `null` for not found, or else a refusal. */
export function applyOutcome(
  match: Match,
  navigation: Navigation,
  { router, cache, excluded }: Loading,
  outcome: string | null | undefined,
  isStillValid?: () => boolean,
): Blocker {
  const { screen } = match;
  // The user asked neither for a screen under a sheet, nor for one that a deep link or a reload put in unchecked.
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
  // Nothing lies under it, so the app stays where it is, less that screen.
  navigation.retarget(
    { action: 'replace', write: 'replace', stack: remove(origin, indexOfScreen(origin, screen)) },
    origin,
  );
  navigation.result = { status: 'blocked' };
}
