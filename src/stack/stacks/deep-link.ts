import type { NavRouteElement } from '../../elements/nav-route.js';
import { Screen } from '../../navigator/screen.js';
import { bottom, inheritPresentation, isModal, type Stack } from '../../navigator/stack-operations.js';
import { fillTarget } from '../../path/fill-target.js';
import { parseAddress, resolveTarget } from '../../path/resolve.js';
import { prefixesOf } from '../../path/segments.js';
import type { Candidate, Place } from '../../routing/match.js';
import type { DeepLink } from './nav-stack.js';
import { sharesLayout, type MatchOf } from './screen-groups.js';

const MAX_PARENTS = 50;

/** A match for a prefix of the screen's path that is still waiting for a validator or the polyfill. */
export function undecidedParent({ screen }: Place, matchOf: MatchOf): Candidate | undefined {
  return prefixScreens(screen)
    .map(matchOf)
    .find((match) => !!match?.waitsFor);
}

/** The screen of `place` with the screens that belong under it. */
export function withParents(place: Place, matchOf: MatchOf, deepLink: DeepLink | undefined): Stack {
  const { screen, base, dialogScreenKey } = place;
  const parents =
    deepLink?.(screen)?.map((to) => new Screen(resolveTarget(base, to, screen))) ?? parentsOf(place, matchOf);
  if (screen.key !== dialogScreenKey || !parents[0] || !isModal(screen)) return [...parents, screen];
  // This stack is inside the screen's sheet. Its new bottom screen takes the presentation, so the sheet stays open.
  const pushed = screen.unpresented();
  return [...parents.with(0, inheritPresentation(screen, parents[0])), pushed];
}

function parentsOf({ screen, base, dialogScreenKey }: Place, matchOf: MatchOf): Screen[] {
  const screens = [screen];
  while (screens.length <= MAX_PARENTS) {
    const parent = parentOf(bottom(screens), base, matchOf);
    if (!parent || screens.some(({ path }) => path === parent.path)) break;
    screens.unshift(parent);
  }
  // A sheet needs something to open over.
  const isAlone =
    screens.length === 1 && isModal(screen) && screen.key !== dialogScreenKey && screen.path !== base;
  return isAlone ? [new Screen(parseAddress(base))] : screens.slice(0, -1);
}

function parentOf(screen: Screen, base: string, matchOf: MatchOf): Screen | undefined {
  const own = matchOf(screen);
  if (!own) return undefined;
  const { parent } = own.route as NavRouteElement;
  if (parent !== undefined) {
    return parent
      ? new Screen(resolveTarget(base, fillTarget(parent, own.route.patternText ?? '', own.params), screen))
      : undefined;
  }
  return prefixScreens(screen).findLast((prefix) => {
    const match = matchOf(prefix);
    // A prefix under the screen's own layout is skipped. A stack inside that layout decides whether it is a parent.
    return match?.info && !match.route.isFallback && !sharesLayout(match, own);
  });
}

function prefixScreens(screen: Screen): Screen[] {
  const paths = prefixesOf(screen.path).slice(0, -1).slice(0, MAX_PARENTS);
  return paths.map((path) => new Screen({ path: path || '/', search: '', hash: '' }));
}
