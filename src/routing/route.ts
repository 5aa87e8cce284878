import type { Navigation } from '../navigator/navigation.js';
import type { RouteInfo } from '../navigator/route-info.js';
import type { Pattern } from '../path/pattern.js';
import type { StandardSchema } from '../path/validators.js';
import type { Styles } from '../support/styles.js';
import type { ContentOptions } from './content.js';
import type { Guard, Loader } from './hooks.js';
import type { Acceptance, Candidate } from './match.js';
import type { Scope } from './scope.js';
import type { View } from './view.js';

// What routing needs to know of the elements.

/** An element that joins the nearest scope above it. */
export interface Member extends HTMLElement {
  /** The scope that it has joined. */
  scope: Scope | undefined;
  /** The scope that it gives its descendants. */
  readonly innerScope?: Scope;
  /** False for an element such as a link, which has no effect on matching, so navigations need not wait for it to join. */
  readonly affectsMatching: boolean;
  /** Adds it to `scope`, and returns what takes it out. Runs again after each change. */
  join?(scope: Scope): (() => void) | undefined;
  unjoin: (() => void) | undefined;
  /** Runs once the elements that connected with it have joined too. */
  joined?(): void;
  /** Runs when it is removed from its scope, or moved to another. */
  left?(): void;
  setState(state: string, on: boolean): void;
}

/** A route or a redirect. */
export interface Matchable extends Member {
  /** Its `path` or `from` as written. Missing means `*`. */
  readonly patternText: string | undefined;
  readonly pattern: Pattern | undefined;
  /** The download that its pattern is waiting for. */
  readonly polyfill: Promise<unknown> | undefined;
  readonly isFallback: boolean;
  /** Its tag and pattern, as error messages name it. */
  readonly tag: string;
  /** The view that shows it outside a stack. A redirect has none. */
  readonly ownView?: View;
  /** Called once its pattern fits. Accepts `candidate`, or returns the reason to skip it. The app's code may throw. */
  checkMatch(candidate: Candidate, navigation?: Navigation): Acceptance | string;
  /**
   * Identifies it across the copies of a template: the stand-in that all those copies share, or else the element
   * itself.
   */
  readonly original: Matchable;
  standIn?: Matchable;
  /** On an original, what its `load` or `src` gave. */
  loadedCode?: unknown;
}

export interface Route extends Matchable, ContentOptions {
  readonly innerScope: Scope;
  readonly guard: Guard | string | undefined;
  readonly loader: Loader | string | undefined;
  readonly fetch: string | undefined;
  readonly as: string | undefined;
  readonly optional: boolean;
  readonly src: string | undefined;
  readonly load: (() => Promise<unknown>) | undefined;
  readonly query: string | StandardSchema | undefined;
  readonly pendingAfter: number | string | undefined;
  readonly remount: boolean;
  readonly keepAlive: boolean;
  readonly pageTitle: string | ((route: RouteInfo) => string) | undefined;
  readonly pageDescription: Route['pageTitle'];
  readonly pageImage: Route['pageTitle'];
  readonly transition: string | undefined;
  /** Counts its changes, so that a view can tell whether its `RouteInfo` may be out of date. */
  readonly version: number;
  /** The view that was shown last. */
  latestView: View | undefined;
  /** The slot that shows its children. */
  readonly childSlot: HTMLSlotElement;
  /** Its shadow root, with these styles or else a plain route's. */
  shadow(styles?: Styles[]): ShadowRoot;
}
