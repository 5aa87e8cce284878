import type { HistoryChoice } from '../history/choose-mode.js';
import type { Navigation } from '../navigator/navigation.js';
import type { Navigator } from '../navigator/navigator.js';
import type { Pipeline } from '../navigator/pipeline.js';
import type { RouteInfo } from '../navigator/route-info.js';
import type { Screen } from '../navigator/screen.js';
import type { NavError } from '../support/errors.js';
import type { NameKind } from '../support/named-functions.js';
import type { Feature } from './features.js';
import type { Fetcher } from './hooks.js';
import type { Candidate, LoadedMatch } from './match.js';
import type { Mount } from './mount.js';
import type { Matchable, Member, Route } from './route.js';
import type { Scope } from './scope.js';
import type { RouteVerdict } from './verdicts.js';
import type { View } from './view.js';

export interface Root extends Member {
  readonly innerScope: Scope;
  readonly shadowRoot: ShadowRoot;
  readonly navigator: Navigator;
  readonly manual: string | undefined;
  readonly fetcher: Fetcher | string | undefined;
  readonly prefetch: boolean;
  readonly pendingAfter: number | string | undefined;
  readonly caseSensitive: boolean;
  readonly debug: boolean;
  /** The `<nav-stack>` elements inside it. */
  readonly stacks: Set<Element>;
  /** Stops its router, and gives up the navigator and the page's address. */
  release(): void;
}

/**
 * Connects a navigator to the routes under one root. This is the part of `RootRouter` that scopes, views and features
 * use.
 */
export interface Router {
  readonly root: Root;
  readonly pipeline: Pipeline;
  readonly historyChoice: HistoryChoice;
  /** Whether the page's address is this root's, and with it the window's scroll and the title. */
  readonly ownsPage: boolean;
  /** What a route's files are relative to. Read at the start, since another root may move the page's address. */
  readonly fileBase: string;
  /** Aborts when the root lets go of the navigator. */
  readonly signal: AbortSignal;
  /** What the last commit showed, outermost first. */
  readonly matches: readonly LoadedMatch[];
  /** The top screen's active routes, outermost first. */
  readonly routes: readonly RouteInfo[];
  /** The views that are hidden but keep their content, as with `keep-alive`. */
  readonly hiddenViews: Set<View>;
  /** The screen that a route has refused in the latest round in place. */
  refusedScreen?: Screen;
  /** Whether a route has refused the current address. */
  readonly isRefusing: boolean;

  /** Each feature's part in this root. */
  readonly features: readonly Feature[];

  /** Asks each feature in turn, until one gives an answer. */
  ask<Answer>(question: (feature: Feature) => Answer | undefined): Answer | undefined;
  href(address: string): string;
  /** What makes a route's content: its own `mount`, or the built-in one for its `view`, `element` or template. */
  mountOf(route: Route): Mount | undefined;

  /** Waits for a named guard, loader or validator to be defined. Throws `unknown-name` when the time is up. */
  awaitName(candidate: Candidate, navigation: Navigation, kind: NameKind, name: string): RouteVerdict;

  /** Holds back the page effects and events until `rendering` ends, if it is a promise. `fail` hears of a rejection. */
  awaitRendering(rendering: unknown, fail?: (cause: unknown) => void): void;
  /** Resolves when made content has rendered and the routes in it are known. */
  rendered(): Promise<void>;
  /** Holds an event back until the views and the page are up to date. */
  queueEvent(raise: () => void): void;
  flushEvents(): void;
  report(error: NavError): void;
  /** A screen is matched many times, but one report of a route's fault on it is enough. `hook` names what threw. */
  reportOnce(route: Matchable, screen: Screen, hook: string, cause: unknown): void;
  log(message: () => string): void;
}
