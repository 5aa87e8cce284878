import type { Navigation } from '../../navigator/navigation.js';
import type { Screen } from '../../navigator/screen.js';
import { indexOfScreen, remove, top } from '../../navigator/stack-operations.js';
import type { Obstacle } from '../../routing/features.js';
import type { Match } from '../../routing/match.js';
import type { Router } from '../../routing/router.js';
import { hookFailed } from '../../support/errors.js';
import type { DataCache } from './data-cache.js';
import { findHook, hookName, type HookCalls } from './hook-calls.js';

/** The screen and signature for which each match's guard was asked. */
const askedFor = new WeakMap<Match, string>();

/** Asks a route's guard, unless its view is on screen with the same answer. Also waits for its loader's name. */
export function runGuard(
  match: Match,
  navigation: Navigation,
  router: Router,
  hooks: HookCalls,
  cache: DataCache,
): Obstacle | undefined {
  const { screen } = match;
  const view = match.view!;
  const { route } = view;
  const { guard, loader } = route;
  const signature = guard && screen.key + hooks.signature(guard, screen);
  if (signature) askedFor.set(match, signature);

  if (guard && !(view.active && askedFor.get(view.match!) === signature)) {
    const hook = findHook('Guard', guard);
    if (!hook) return router.awaitName(match, navigation, 'Guard', guard as string);
    const { waiting, failed, value } = hooks.call('Guard', hook, match, navigation);
    if (waiting) return waiting;
    if (failed) router.report(hookFailed(`The guard of ${route.tag}`, value));
    if (failed || value !== true) {
      // The user asked neither for a screen under a sheet, nor for one that a deep link or a reload put in unchecked.
      const isDestination =
        screen === top(navigation.stack) && (navigation.request.action !== 'pop' || cache.hasShown(screen));
      const stands = (): boolean => hookName(route.guard) === hookName(guard);
      if (!isDestination) goOnWithout(screen, navigation);
      else if (!failed && typeof value === 'string') router.redirect(match, navigation, value, stands);
      else router.refuse(match, navigation, stands);
      return 'closed';
    }
  }
  const isUnknown = loader && !findHook('Loader', loader);
  return isUnknown ? router.awaitName(match, navigation, 'Loader', loader as string) : undefined;
}

function goOnWithout(screen: Screen, navigation: Navigation): void {
  const { stack, origin } = navigation;
  navigation.replaceScreens([screen], []);
  if (screen === top(stack)) navigation.asked = navigation.stack;
  if (navigation.stack.length) return;
  // Nothing lies under it, so the app stays where it is, less that screen.
  navigation.aim(
    { action: 'replace', write: 'replace', stack: remove(origin, indexOfScreen(origin, screen)) },
    origin,
  );
  navigation.result = { status: 'blocked' };
}
