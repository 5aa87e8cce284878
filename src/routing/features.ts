import type { NavChange, NavResult } from '../navigator/change.js';
import type { Navigation, SkipVerdict, Verdict } from '../navigator/navigation.js';
import type { Expiry, NavigationObserver } from '../navigator/pipeline-router.js';
import type { RouteDraft } from '../navigator/route-info.js';
import { announceDefinition, type NameKind } from '../support/named-functions.js';
import { singleton } from '../support/singletons.js';
import type { TabLink } from './links/tab-link.js';
import type { Candidate, LoadedMatch, Match, Place } from './match.js';
import type { Mount, Mounted } from './mount.js';
import type { Matchable, Member, Route } from './route.js';
import type { Router } from './router.js';
import type { Scope } from './scope.js';
import type { RouteVerdict } from './verdicts.js';
import type { View } from './view.js';

// Features are the one way to extend the kernel. None of this is public.

/** Starts a transition once the views have changed. Calls `done` at its end, and returns what ends it early. */
export type StartTransition = (done: () => void) => () => void;

/**
 * A feature's part in one root: the moments at which the kernel calls it, in the order of a navigation. Every feature
 * hears of a moment that returns `void`, by a loop over `router.features`. At the others, `router.ask()` takes the
 * first answer. A feature that has moments of its own for other features adds them in its `moments.ts`.
 */
export interface Feature extends NavigationObserver {
  /**
   * A route's pattern fits. Adds to its `info`, or gives the reason for skipping it, or the name of a validator that it
   * has to wait for.
   */
  checkMatch?(
    candidate: Candidate,
    info: RouteDraft,
    navigation?: Navigation,
  ): string | { waitsFor: string } | undefined;
  /** A route has been taken for `place`, or skipped for a `reason`. */
  afterCheck?(route: Matchable, place: Place, reason: string | undefined): void;
  /** A stack is choosing a view for `candidate`. Whether this one has unsent input for its path, or its exact address. */
  hasInputFor?(view: View, candidate: Candidate, isExact: boolean): boolean;
  /** A route has no content yet. Gives a scope of stand-ins for the routes that this will have. */
  outlineOf?(route: Route): Scope | undefined;
  /** All has matched, and no hook has run. */
  afterMatch?(matches: Match[], navigation: Navigation): Verdict | undefined;
  /** The same for a preview, which can only skip. */
  afterPreview?(matches: Match[]): SkipVerdict | undefined;
  /** A route needs a name that is not defined. Without a verdict, the navigation waits for that. */
  missingName?(candidate: Candidate, kind: NameKind, name: string): RouteVerdict | undefined;
  /** Decides on a route whose enclosing routes have passed their guards. Without a verdict it passes. */
  guard?(match: Match, navigation: Navigation): RouteVerdict | undefined;
  /** Fetches what a route needs, once it has passed its guard. Without a verdict it is ready. */
  load?(match: LoadedMatch, navigation: Navigation): RouteVerdict | undefined;
  /** A navigation to somewhere else is ready. It is held until this resolves, and is then matched again. */
  holdCommit?(matches: LoadedMatch[], navigation: Navigation): Promise<unknown> | undefined;
  /** The stack and `router.matches` are the new ones. The old views are on screen, and the browser has the old address. */
  beforeCommit?(navigation: Navigation): void;
  /** A switch, stack or tabs is about to go from the views `before` to those that it now has as `shown`. */
  transition?(scope: Scope, to: Place, before: View[], navigation: Navigation): StartTransition | undefined;
  /** A view is about to show a match that has loaded. It may add to `info`. */
  beforeShow?(match: LoadedMatch, info: RouteDraft): void;
  /** A route has a template or an `html` file. Gives what makes its content from that. */
  mountOf?(route: Route): Mount;
  /** A view needs its content. Gives what stands for that, and may call `make` any number of times. */
  wrapContent?(view: View, make: (container: HTMLElement) => Mounted): Mounted;
  /** A `view` function has given something other than an element. Gives what renders that into `container`. */
  renderer?(route: Route, container: Element): Mounted<unknown>;
  /** A `view` function has given new nodes. Whether the old ones have to stay, for the sake of unsent input. */
  holdsInput?(nodes: Node[]): boolean;
  /** A view shows its content, or a slot in its place. It may add to that, and gives what takes the addition away. */
  afterShow?(match: LoadedMatch): (() => void) | undefined;
  /** Every view has changed. */
  afterCommit?(navigation: Navigation): void;
  /** Gives the result of a navigation that has committed, if that is not simply `done`. */
  resultOf?(navigation: Navigation): NavResult | Promise<NavResult> | undefined;
  /** Content has rendered, and events are next. `changes` is empty if the app has not moved, as after a refusal. */
  afterRender?(changes: NavChange[]): void;

  // Outside a navigation.

  /** `refresh()`, `invalidate()` or `clear()` has put earlier answers out of date. */
  expire?(cause: Expiry, target?: string): void;
  /** A `<nav-link tab>` has joined. `onChange` is for whenever its target or state may have changed. */
  connectTabLink?(link: Member, name: string, onChange: () => void): TabLink | undefined;
  /** The pointer or the focus has come to a `<nav-link>`. */
  hoverLink?(event: Event): void;
  /** A link was followed to the fragment that the address already has. */
  revisitFragment?(hash: string): void;
}

export const installedFeatures = singleton(
  'installed-features',
  new Map<string, (router: Router) => Feature>(),
);

/** `attach` is called once for each root, those that are already running included. */
export function installFeature(name: string, attach: (router: Router) => Feature): void {
  if (installedFeatures.has(name)) return;
  installedFeatures.set(name, attach);
  announceDefinition();
}
