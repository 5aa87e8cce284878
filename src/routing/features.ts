import type { NavChange, NavResult } from '../navigator/change.js';
import type { Navigation, NavRequest } from '../navigator/navigation.js';
import type { Expiry } from '../navigator/pipeline-router.js';
import { announceDefinition } from '../support/named-functions.js';
import { singleton } from '../support/singletons.js';
import type { Content, Renderer } from './content.js';
import type { Loader } from './hooks.js';
import type { Match, Place } from './match.js';
import type { Matchable, Member, Route } from './route.js';
import type { Router } from './router.js';
import type { Scope } from './scope.js';
import type { View } from './view.js';

// How features attach to the kernel. None of this is public.

/** Why a match can't go further in this round: a promise to wait for, or `closed` if waiting would not help. */
export type Blocker = Promise<unknown> | 'closed';

/** Starts a transition once the views have changed. Calls `done` at its end, and returns what ends it early. */
export type StartTransition = (done: () => void) => () => void;

/**
 * A feature's part in one root: the moments at which the kernel calls it, in the order of a navigation. Every feature
 * hears of a moment that returns `void`, by a loop over `router.features`. At the others, `router.ask()` takes the
 * first answer.
 */
export interface Feature {
  /** A route's pattern has matched. Adds to its `RouteInfo`, or gives the reason for skipping the route. */
  checkMatch?(match: Match, navigation?: Navigation): string | undefined;
  /** A stack is choosing a view for `match`. Whether this one has unsent input for its path, or its exact address. */
  hasInputFor?(view: View, match: Match, isExact: boolean): boolean;
  /** All has matched, and no hook has run. Gives `true` if it has refused, or has ruled out a route. */
  afterMatch?(matches: Match[], navigation?: Navigation): true | undefined;
  /** Decides on a route whose enclosing routes have passed their guards. It may redirect or refuse. */
  guard?(match: Match, navigation: Navigation): Blocker | undefined;
  /** Fetches what a route needs, once it has passed its guard. It too may redirect. */
  load?(match: Match, navigation: Navigation): Blocker | undefined;
  /** A navigation to somewhere else is ready. It is held until this resolves, and is then matched again. */
  holdCommit?(matches: Match[], navigation: Navigation): Promise<unknown> | undefined;
  /** `router.matches` are the new ones, and the old views are still on screen. */
  beforeCommit?(navigation: Navigation): void;
  /** The views of a switch, stack or tabs are about to change. */
  transition?(
    scope: Scope,
    to: Place,
    entering: View[],
    leaving: View[],
    request: NavRequest,
  ): StartTransition | undefined;
  /** A view is about to show a match that is ready. It may add to `match.info`, and set `match.hasNewInfo`. */
  beforeShow?(view: View, match: Match): void;
  /** A view needs its content. Gives what stands for that, and may call `make` any number of times. */
  wrapContent?(view: View, make: (container: HTMLElement) => Content): Content;
  /** A `view` function has given something other than an element. Gives what renders that into `container`. */
  renderer?(route: Route, container: HTMLElement): Renderer;
  /** A view shows its content, or a slot in its place. It may add to that, and gives what takes the addition away. */
  afterShow?(view: View, match: Match): (() => void) | undefined;
  /** Every view has changed. */
  afterCommit?(navigation: Navigation): void;
  /** Content has rendered, and events are next. `changes` is empty if the app has not moved, as after a refusal. */
  afterRender?(changes: NavChange[]): void;

  // Outside a navigation.

  /** `refresh()`, `invalidate()` or `clear()` has put earlier answers out of date. */
  expire?(cause: Expiry, target?: string): void;
  /** Content is about to change, as when a form shows its error. Gives what to call once it has. */
  beforeChange?(): (() => void) | undefined;
  /** The pointer or the focus has come to a `<nav-link>`. */
  hoverLink?(event: Event): void;
  /** A link was followed to the fragment that the address already has. */
  revisitFragment?(hash: string): void;
}

/** What the templates feature offers the kernel and the other features, as `router.templates`. */
export interface Templates {
  /** A route's own template, or that of its `html` file once that is here. */
  templateOf(route: Route): HTMLTemplateElement | undefined;
  /** Downloads a route's `html` file. Nothing if it is here. */
  fetchFile(route: Route): Promise<unknown> | undefined;
  planFetch(match: Match): FetchPlan;
  /** A scope of stand-ins for the routes in a route's template, to match before that is stamped. */
  outlineOf(route: Route): Scope | undefined;
  contentOf(route: Route, container: HTMLElement): Content;
  /** Fills the placeholders of what `host` has for this slot, and gives what undoes that. */
  fillSlot(host: Element, slot: string, match: Match): (() => void) | undefined;
  /** Fills a route's `page-title` or the like. Throws for a URL that is not safe. */
  fillRouteText(text: string, match: Match, isUrl?: boolean): string;
  /** Fills `[[error…]]` in a `<nav-form>` that is in no template. */
  fillForm(form: Member): void;
  /** Fills a `<nav-form>` and its error slot with `error`, and gives what undoes that. */
  showFormError(form: Member, error: unknown): () => void;
  /** Fills `[[result…]]` in the `to` of a `<nav-form>`. Throws if a value is missing or unsafe. */
  fillTarget(form: Member, to: string, result: unknown): string;
}

/** How a route's `fetch` is to be loaded. */
export interface FetchPlan {
  readonly loader: Loader;
  /** The values that its URL takes from enclosing routes and rows, as text. */
  readonly namedValues?: string;
  /**
   * Why it can't be sent: a name or a filter has yet to come, its row is about to be filled anew, or a name is `null`.
   */
  readonly obstacle?: 'loading' | 'old-row' | 'no-value';
}

/** What the inspector wants to be told, as `router.tracer`. */
export interface Tracer {
  /** Gives what to call with the navigation's result. */
  begin(navigation: Navigation): (result: NavResult) => void;
  /** A hook or an import begins. Gives what to call at its end. */
  step(navigation: Navigation, kind: string, route: Matchable): () => void;
  /** A preview has taken a route, or skipped it for a `reason`. */
  explain(route: Matchable, place: Place, reason: string | undefined): void;
}

export const installedFeatures = singleton('features', new Map<string, (router: Router) => Feature>());

/** `attach` is called once for each root, those that are already running included. */
export function installFeature(name: string, attach: (router: Router) => Feature): void {
  if (installedFeatures.has(name)) return;
  installedFeatures.set(name, attach);
  announceDefinition();
}
