import type { NavChange } from '../navigator/change.js';
import type { Navigation, NavRequest } from '../navigator/navigation.js';
import type { RouteInfo } from '../navigator/route-info.js';
import { announceDefinition } from '../support/named-functions.js';
import { singleton } from '../support/singletons.js';
import type { Content, Renderer } from './content.js';
import type { Loader } from './hooks.js';
import type { Match, Place } from './match.js';
import type { Matchable, Route } from './route.js';
import type { Router } from './router.js';
import type { Scope } from './scope.js';
import type { View } from './view.js';

// Every point at which a feature may attach. None of them is public.

/** What keeps a match from being admitted: something to wait for, or `closed`. */
export type Blocker = Promise<unknown> | 'closed';

/** Starts a transition once the views have changed. Calls `done` at its end, and returns what ends it early. */
export type StartTransition = (done: () => void) => () => void;

/** A feature's part in one root. The router asks each feature in turn, until one gives an answer. */
export interface Feature {
  // The steps of a navigation, in order.

  /** A route's pattern has matched. Adds to its `RouteInfo`, or gives the reason for passing it over. */
  checkMatch?(match: Match, navigation?: Navigation): string | undefined;
  /** A scope of stand-ins for the routes in a route's template. */
  outline?(route: Route): Scope | undefined;
  /** All has matched, and no hook has run. It may ask to match again. */
  afterMatch?(matches: Match[], navigation: Navigation): void;
  /** Decides on a route whose enclosing routes are admitted. It may redirect or refuse. */
  guard?(match: Match, navigation: Navigation): Blocker | undefined;
  /** What `load` needs for a route's `fetch`, and for its `html`. */
  loaderFor?(route: Route): Loader;
  fetchTemplate?(route: Route): Promise<unknown> | undefined;
  /** Fetches what an admitted route needs. It too may redirect. */
  load?(match: Match, navigation: Navigation): Blocker | undefined;
  /** A move is ready to commit. It waits for what this gives, and is then matched again. */
  holdCommit?(matches: Match[], navigation: Navigation): Promise<unknown> | undefined;
  /** The router has the new matches, and the old views are still on screen. */
  beforeCommit?(navigation: Navigation): void;
  /** The views of a switch, stack or tabs are about to change. */
  transition?(
    scope: Scope,
    to: Place,
    entering: View[],
    leaving: View[],
    request: NavRequest,
  ): StartTransition | undefined;
  /** A view is about to show a match that is ready. */
  beforeShow?(view: View, match: Match): void;
  afterCommit?(navigation: Navigation): void;
  /** Made content has rendered, and events are next. With no `changes`, only late content has come. */
  afterRender?(changes: NavChange[]): void;

  // What a view shows.

  /** From its `<template>` or its `html`. */
  templateContent?(route: Route, container: HTMLElement): Content;
  /** Renders into `container` what a `view` function gives, other than an element. */
  renderer?(route: Route, container: HTMLElement): Renderer;
  title?(route: Route, info: RouteInfo): string | undefined;
  /** Shows that a view is waiting or has failed, and gives what takes that away. */
  showStatus?(view: View, status: 'pending' | 'error', info: RouteInfo): (() => void) | undefined;
  /** Fills the placeholders of what `host` has for this slot, and gives what undoes that. */
  fillSlot?(host: Element, slot: string, info: RouteInfo): (() => void) | undefined;

  // What the user or the app asks for.

  /** Earlier answers are out of date: those for the screen with this key, or all. */
  refresh?(which: string | true): void;
  /** All but the current screen is to be forgotten. */
  clear?(): void;
  /** The data of screens at and below `path` is stale. */
  invalidate?(path: string): void;
  /** The pointer or the focus has come to a link. */
  approach?(event: Event): void;
  /** A link leads to the fragment that the address already has. */
  revisit?(hash: string): void;

  // For the inspector.

  /** A navigation begins or, with a `step`, a hook or an import for one of its routes. Gives what to call at its end. */
  trace?(navigation: Navigation, step?: string, route?: Matchable): ((result: unknown) => void) | undefined;
  /** A preview has taken a route, or passed it over for a `reason`. */
  explain?(route: Matchable, place: Place, reason: string | undefined): void;
  /** A route's own template, or that of its file once that is here. */
  templateOf?(route: Route): HTMLTemplateElement | undefined;
}

export const installedFeatures = singleton('features', new Map<string, (router: Router) => Feature>());

/** `attach` is called once for each root, those that are already running included. */
export function installFeature(name: string, attach: (router: Router) => Feature): void {
  if (installedFeatures.has(name)) return;
  installedFeatures.set(name, attach);
  announceDefinition();
}
