import { sleep } from '../support/values.js';
import type { Action } from './change.js';
import type { MoveOptions } from './options.js';
import type { Screen } from './screen.js';
import type { HistoryWrite } from './stack-history.js';
import { bottom, indexOfScreen, type Stack } from './stack-operations.js';
import type { TabStack } from './stored-format.js';

/** What a call, a click or one of the browser's buttons asks for. */
export interface NavRequest extends MoveOptions {
  action: Action;
  write: HistoryWrite;
  /** Missing for a history entry from before a reload. The browser has to go there before its stack can be read. */
  stack?: Stack;
  /** Set by `refresh()`: `true` for every screen, or the key of one. */
  refresh?: true | string;
  /** Runs just before the new stack is recorded. */
  onCommit?: () => void;
  /** No screen that was asked for can show, so the app only tidies its own stack. */
  isBlocked?: boolean;
}

/**
 * - `started`: it runs its steps, or waits for its `delay` or a `beforeLeave` hook.
 * - `waiting`: a guard, data or code is on its way. In place, it shows what is ready meanwhile.
 * - `held`: all is ready, but a feature holds the commit back. The next call on a navigator commits it at once.
 * - `committed`: its stack is in history and on screen.
 * - `aborted`: a later navigation has taken over, or the root has gone.
 */
export type NavigationState = 'started' | 'waiting' | 'held' | 'committed' | 'aborted';

/** Where a navigation is heading. */
export interface Target {
  /** What was asked for, after redirects. */
  readonly request: NavRequest;
  /** The request's stack, as tabs and deep links have rewritten it. */
  readonly stack: Stack;
  /** The stacks of the tabs that those rewrites have left. */
  readonly tabs: readonly TabStack[];
  /** The paths that redirected on the way. */
  readonly redirects: readonly string[];
}

/** One attempt to show a stack, as its steps see it. To change it they return a `Verdict`. */
export interface Navigation extends Target {
  /**
   * It matches the current address again: on first load, on `refresh()`, or because the routes have changed.
   * With no old view to keep, it shows what is ready while it waits, and the fallback in the place of what refuses.
   */
  readonly inPlace: boolean;
  /** The top screen when it began. */
  readonly from: Screen;
  /** The keys of the screens whose `beforeLeave` hooks it has asked. */
  readonly askedToLeave: readonly string[];
  readonly state: NavigationState;
  readonly signal: AbortSignal;
  /** Gives every round the result of the first call. */
  once<T>(owner: object, name: string, call: () => T): T;
}

/** Why a step can't hand on to the next. The loop in `navigation-loop.ts` applies it, and starts another round. */
export type Verdict =
  | { kind: 'wait'; until: Promise<unknown> }
  /** For a redirect, a deep link or a change of tab. */
  | { kind: 'rewrite'; target: Partial<Target> }
  | SkipVerdict
  /** The app stays where it is, and no round follows. */
  | { kind: 'refuse' };

/** A route that has matched is to be passed over. `features/loading/skips.ts` adds which, and for how long. */
export interface SkipVerdict {
  kind: 'skip';
  reason: string;
}

export function waitFor(until: Promise<unknown>): Verdict {
  return { kind: 'wait', until };
}

/** Swaps neighbouring screens of the navigation's stack for others. */
export function rewriteScreens(
  { stack }: Target,
  screens: Stack,
  replacement: Stack,
  more?: Partial<Target>,
): Verdict {
  const start = indexOfScreen(stack, bottom(screens));
  return {
    kind: 'rewrite',
    target: { stack: stack.toSpliced(start, screens.length, ...replacement), ...more },
  };
}

/** The target of a new request, which no stack or tabs have rewritten. */
export function targetOf(request: NavRequest, current: Stack): Omit<Target, 'redirects'> {
  return { request, stack: request.stack ?? current, tabs: [] };
}

/** A timer that the first round to ask for it starts. Gives nothing once it has run out. */
export function timerOf(
  navigation: Navigation,
  owner: object,
  name: string,
  ms: number,
): Promise<unknown> | undefined {
  const timer: { end?: Promise<unknown> } = navigation.once(owner, name, () => ({
    end: sleep(ms).then(() => delete timer.end),
  }));
  return timer.end;
}

/** Whether it goes to a history entry that exists, as Back and Forward do. */
export function isTraversal({ write }: NavRequest): boolean {
  return typeof write === 'number';
}

export function isGoingBack({ action }: NavRequest): boolean {
  return action === 'back' || action === 'pop';
}
