import type { NavRouteElement } from '../../elements/nav-route.js';
import type { Presentation, Screen } from '../../navigator/screen.js';
import { bottom, isModal, top } from '../../navigator/stack-operations.js';
import { pathBelow } from '../../path/segments.js';
import type { Candidate, Place } from '../../routing/match.js';

/** Matches a screen against the routes of one stack. */
export type MatchOf = (screen: Screen) => Candidate | undefined;

/** A presented screen and all that was pushed inside it. */
export interface Layer {
  key: string;
  presentation: Presentation;
  /** The route of the presented screen. */
  route: NavRouteElement;
}

/** Screens that one view shows: a single one, or a run under the same layout. */
export interface Group {
  match: Candidate;
  screens: Screen[];
  /** Missing if the screens are not in a dialog. */
  layer: Layer | undefined;
  /** The key of the screen under the group. It identifies a layout's view even when all the group's screens change. */
  keyBelow: string | undefined;
  /** Whether the group is the column of a split view. */
  isColumn?: boolean;
}

/** A copy of `place` for another screen, or `undefined` if that screen's path lies outside the place's base. */
export function placeFor(place: Place, screen: Screen): Place | undefined {
  const rest = pathBelow(place.base, screen.path, place.router.root.caseSensitive);
  return rest ? { ...place, screen, stack: [screen], rest, children: [] } : undefined;
}

export function sharesLayout(a: Candidate, b: Candidate): boolean {
  return a.route === b.route && !!a.route.pattern?.open && a.base === b.base;
}

/** Divides the screens that a stack has routes for into groups, bottom first. */
export function groupScreens({ stack, dialogScreenKey }: Place, matchOf: MatchOf, bottom?: Screen): Group[] {
  const groups: Group[] = [];
  let previous: Screen | undefined;
  for (const screen of stack) {
    const match = matchOf(screen);
    const last = groups.at(-1);
    if (match && last && top(last.screens) === previous && sharesLayout(last.match, match))
      last.screens.push(screen);
    else if (match) {
      const { key, presentation } = screen;
      // The app's bottom screen gets no dialog, since closing the dialog would leave no screen to return to.
      const opensLayer = isModal(screen) && key !== dialogScreenKey && screen !== bottom;
      const layer = opensLayer ? { key, presentation, route: match.route as NavRouteElement } : last?.layer;
      groups.push({ match, screens: [screen], layer, keyBelow: previous?.key });
    }
    previous = screen;
  }
  return groups;
}

/** The groups that are on screen together: the top group of each layer, and the column of a split view. */
export function visibleGroups(groups: Group[]): Group[] {
  return groups.filter(
    (group, index) =>
      group.isColumn || index === groups.length - 1 || group.layer !== groups[index + 1]?.layer,
  );
}

/** Whether the view that showed the group `before` should be reused for the group `now`. */
export function canReuseView(before: Group, now: Group): boolean {
  const isSameLayout = sharesLayout(before.match, now.match) && before.keyBelow === now.keyBelow;
  return isSameLayout || now.screens.some(({ key }) => key === bottom(before.screens).key);
}

/** Returns the first screen that still lacks its route's `presentation`, and a copy with that presentation. */
export function presentByRoute(groups: Group[], { dialogScreenKey }: Place): [Screen, Screen] | undefined {
  for (const { match, screens } of groups) {
    const screen = bottom(screens);
    const { presentation } = match.route as NavRouteElement;
    const isSettled =
      screen.restored || screen.presentCall?.namesPresentation || screen.key === dialogScreenKey;
    if (presentation && presentation !== screen.presentation && !isSettled) {
      return [screen, screen.with({ presentation, presentedBy: screen.presentedBy ?? 'route' })];
    }
  }
  return undefined;
}
