import type { RouteInfo } from '../navigator/route-info.js';
import type { Screen } from '../navigator/screen.js';
import { top, type Stack } from '../navigator/stack-operations.js';
import type { TabStack } from '../navigator/stored-format.js';
import type { PathParams } from '../path/params.js';
import type { Matchable, Route } from './route.js';
import type { Router } from './router.js';
import type { Scope } from './scope.js';
import type { Progress } from './verdicts.js';
import type { View } from './view.js';

// What a navigation knows of a route, phase by phase: a `Candidate`, then a `Match`, then a `LoadedMatch`.

/** Where the app is, as seen from inside a root or a route. */
export interface Place {
  readonly router: Router;
  readonly screen: Screen;
  /** The part of the app's stack that this place shows, ending in `screen`. */
  readonly stack: Stack;
  /** The part of the path that the enclosing routes matched. */
  readonly base: string;
  /** The remainder, still encoded, with a leading slash. */
  readonly rest: string;
  readonly params: PathParams;
  /** The key of the screen that an enclosing stack has already put in a dialog. */
  readonly dialogScreenKey?: string;
  /** In the column of a split view, the screen that is open beside it. */
  readonly beside?: Screen;
  /** How many routes enclose it. */
  readonly depth: number;
  /** What has matched directly inside it. */
  readonly children: Candidate[];
  /** Missing at the root. */
  readonly view?: View;
}

/** What a route or redirect adds to a candidate that it accepts. */
export interface Acceptance {
  /** Missing for a redirect. */
  readonly info?: RouteInfo;
  /** Where a redirect leads. */
  readonly redirect?: string;
  /** What is needed to tell whether it really matches: the name of an undefined validator, or the polyfill's download. */
  readonly waitsFor?: string | Promise<unknown>;
}

/** A route or redirect whose pattern fits a place. */
export interface Candidate extends Place, Acceptance {
  readonly route: Matchable;
  readonly parent: Match | undefined;
  /** The scope that it has matched in. */
  readonly scope: Scope;
  /** What `*` took, decoded. */
  readonly wildcard: string;
  /** A scope of stand-ins for the routes in its content, which are matched until that is made. */
  readonly outline?: Scope;
  /** It is a covered screen that only runs its hooks, and does not show. */
  readonly isCovered?: boolean;
  /** For a tab, what history is to remember of it. */
  readonly tabStack?: TabStack;
}

/** A candidate that has a view to show in. It is also the `Place` for the routes inside. */
export interface Match extends Candidate {
  readonly route: Route;
  readonly parent: this | undefined;
  readonly view: View;
  /** Its view swaps this for the one that it has, if nothing in it has changed. */
  info: RouteInfo;
}

/** A match that has been through its guard, and has loaded as far as it can in this round. */
export type LoadedMatch = Match & Progress;

export function rootPlace(router: Router, stack: Stack): Place {
  const screen = top(stack);
  return { router, screen, stack, base: '/', rest: screen.path, params: {}, depth: 0, children: [] };
}

export function isMatch(place: Place): place is Match {
  return !!place.view;
}

/** Whether its code and data have come or failed. */
export function isLoaded({ status }: Candidate & Partial<Progress>): boolean {
  return status === 'ready' || status === 'failed';
}

/** Whether nothing waits for its data, or for that of a route around it. */
export function isInBackground(match: (Match & Partial<Progress>) | undefined): boolean {
  return !!match && (match.finishes === 'in background' || isInBackground(match.parent));
}

export function hasNestedRoutes({ scopes }: View): boolean {
  return scopes.some(({ routes, switches }) => routes.size + switches.length);
}

/** The part of the path that `*` matched counts as a parameter, unless the route has nested routes to match it. */
export function hasSameParameters(
  before: Pick<Place, 'base' | 'rest'>,
  now: Pick<Match, 'base' | 'rest' | 'view'>,
  isLayout?: boolean,
): boolean {
  return before.base === now.base && (before.rest === now.rest || (isLayout ?? hasNestedRoutes(now.view)));
}

/** Outermost first. */
export function candidatesIn(place: Place, found: Candidate[] = []): Candidate[] {
  for (const child of place.children) {
    found.push(child);
    candidatesIn(child, found);
  }
  return found;
}

/** The matches around one, nearest first. */
export function ancestorsOf<Outer extends { parent: Outer | undefined }>({
  parent,
}: {
  parent: Outer | undefined;
}): Outer[] {
  return parent ? [parent, ...ancestorsOf(parent)] : [];
}
