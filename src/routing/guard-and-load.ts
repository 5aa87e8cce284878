import type { Navigation } from '../navigator/navigation.js';
import { nextReadyState } from '../support/dom.js';
import type { Blocker } from './features.js';
import type { Match } from './match.js';
import { lacksFeature } from './missing-feature.js';
import type { Router } from './router.js';

/** Takes each match as far as it can go now, outermost first: past redirects and guards, and on to loading. */
export function guardAndLoad(router: Router, matches: Match[], navigation: Navigation): void {
  for (const match of matches) {
    // An earlier guard may yet refuse, so a redirect waits for it.
    if (!match.parent.passedGuards || (navigation.state === 'waiting' && !match.view)) continue;
    const blocker = checkGuard(router, match, navigation);
    if (navigation.isInterrupted) return;
    if (typeof blocker === 'object') navigation.waitFor(blocker);
    match.passedGuards = !blocker;
  }
  // Nothing loads while a guard may yet refuse the whole navigation. In place, each route that has passed will show.
  if (navigation.state === 'waiting' && !navigation.inPlace) return;
  for (const match of matches) {
    const blocker = match.passedGuards
      ? router.ask((feature) => feature.load?.(match, navigation))
      : 'closed';
    if (navigation.isInterrupted) return;
    if (typeof blocker === 'object') navigation.waitFor(blocker);
    match.isReady = !blocker;
  }
}

function checkGuard(router: Router, match: Match, navigation: Navigation): Blocker | void {
  const { view, waitsFor } = match;
  if (typeof waitsFor === 'string') return router.awaitName(match, navigation, 'Validator', waitsFor);
  if (waitsFor) return waitsFor;
  if (!view) return router.redirect(match, navigation, match.redirect!);

  const { route } = view;
  // A `guard` attribute with no value keeps the route closed until a script assigns the property.
  if (!route.guard && route.hasAttribute('guard')) return 'closed';
  const error = lacksFeature(route);
  if (!error) return router.ask((feature) => feature.guard?.(match, navigation));
  // A module further down the page may yet bring the feature.
  if (document.readyState !== 'complete') return nextReadyState();
  if (!navigation.inPlace) throw error;
  router.reportOnce(route, match.screen, '', error);
  return 'closed';
}
