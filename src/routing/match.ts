import type { RouteDraft } from '../navigator/route-info.js';
import type { Screen } from '../navigator/screen.js';
import { top, type Stack } from '../navigator/stack-operations.js';
import type { PathParams } from '../path/params.js';
import type { NavError } from '../support/errors.js';
import type { Matchable } from './route.js';
import type { Scope } from './scope.js';
import type { View } from './view.js';

/** Where the app is, as seen from inside a root or a route. */
export interface Place {
  readonly screen: Screen;
  /** The part of the app's stack that this place shows, ending in `screen`. */
  stack: Stack;
  /** The part of the path that the enclosing routes matched. */
  readonly base: string;
  /** The remainder, still encoded, with a leading slash. */
  readonly rest: string;
  readonly params: PathParams;
  /** The key of the screen that an enclosing stack has already put in a dialog. */
  dialogScreenKey?: string;
  /** In the column of a split view, the screen that is open beside it. */
  beside?: Screen;
  /** How many routes enclose it. */
  readonly depth: number;
  /** Missing at the root. */
  info?: RouteDraft;
  /** The matches directly inside it. */
  readonly children: Match[];
  /** Its route's guard has passed, and so have those of the enclosing routes. */
  passedGuards: boolean;
}

/** A route or redirect that matches. It is also the `Place` for the routes inside. Nothing shows until it is committed. */
export interface Match extends Place {
  readonly route: Matchable;
  parent: Place;
  /** What `*` took, decoded. */
  readonly wildcard: string;
  /** The scope that is to show it. */
  scope?: Scope;
  /** Missing for a redirect. */
  view?: View;
  /** Where a redirect leads. */
  redirect?: string;
  /** What is needed to tell whether it really matches: the name of an undefined validator, or the polyfill's download. */
  waitsFor?: string | Promise<unknown>;
  /** Its guard has passed, and its code and data have loaded or failed. */
  isReady?: boolean;
  /** Nothing waits for its data, since it is or is inside an `optional` route that is past its `pending-after`. */
  isInBackground?: boolean;
  /** Why its code or data did not load. */
  error?: NavError;
  /** It has no content to show, because that did not load or threw. With an `error` alone, the old content stays. */
  hasFailed?: boolean;
  /** A feature has put something in `info` that differs from what the view shows. */
  hasNewInfo?: boolean;
  /** A scope of stand-ins for the routes in its content, which are matched until that is made. */
  outline?: Scope;
}

export function rootPlace(stack: Stack): Place {
  const screen = top(stack);
  return {
    screen,
    stack,
    base: '/',
    rest: screen.path,
    params: {},
    depth: 0,
    children: [],
    passedGuards: true,
  };
}

/** The name of the route's slot that shows for `match`. It is empty when the content shows. */
export function slotOf({ isReady, hasFailed }: Match): string {
  return !isReady ? 'pending' : hasFailed ? 'error' : '';
}

export function hasNestedRoutes({ scopes }: View): boolean {
  return scopes.some(({ routes, switches }) => routes.size + switches.length);
}

/** The part of the path that `*` matched counts as a parameter, unless the route has nested routes to match it. */
export function hasSameParameters(before: Match, now: Match, isLayout?: boolean): boolean {
  return before.base === now.base && (before.rest === now.rest || (isLayout ?? hasNestedRoutes(now.view!)));
}

/** Outermost first. */
export function matchesIn(place: Place, matches: Match[] = []): Match[] {
  place.children.forEach((match) => {
    matches.push(match);
    matchesIn(match, matches);
  });
  return matches;
}

/** The matches around `match`, nearest first. */
export function ancestorsOf({ parent }: Match): Match[] {
  return parent.depth ? [parent as Match, ...ancestorsOf(parent as Match)] : [];
}
