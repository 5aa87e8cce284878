import type { Action, NavResult } from './change.js';
import type { MoveOptions } from './options.js';
import type { Screen } from './screen.js';
import type { HistoryWrite } from './stack-history.js';
import { indexOfScreen, top, type Stack } from './stack-operations.js';

/** What a call, a click or one of the browser's buttons asks for. */
export interface NavRequest extends MoveOptions {
  action: Action;
  write: HistoryWrite;
  /** Missing for an entry from before a reload, which has to be visited first. */
  stack?: Stack;
  /** Set by `refresh()`: `true` for every screen, or the key of one. */
  refresh?: true | string;
  /** Runs just before the new stack is recorded. */
  onCommit?: () => void;
}

/** One run of the pipeline. Each step reads it, and writes on it what it has found. */
export class Navigation {
  /**
   * It matches the current address again: on first load, on `refresh()`, or because the routes have changed.
   * With no old view to keep, it shows what is ready while it waits, and the fallback in the place of what refuses.
   */
  readonly inPlace: boolean;
  /** The top screen when it began. */
  readonly from: Screen;
  request!: NavRequest;
  /** The app's stack when the request was worked out. */
  origin!: Stack;
  /** The stack that was asked for, after redirects. */
  requestedStack!: Stack;
  /** `requestedStack`, as tabs and deep links arranged it. */
  stack!: Stack;
  /** What it changes in the stacks of tabs. */
  tabs?: { record(): void };
  /** The paths that redirected on the way. */
  redirects: readonly string[] = [];
  /** The keys of the screens whose `beforeLeave` hooks it has asked. */
  readonly askedToLeave: string[] = [];

  /** Ends the present round of matching: to match again, or to stay where the app is. */
  interruption?: 'again' | 'blocked';
  /** What the present round has to wait for. */
  waits: Promise<unknown>[] = [];
  /** What it resolves with once it has committed. */
  result: NavResult = { status: 'done' };

  hasWaited = false;
  hasCommitted = false;
  isAborted = false;
  /** Ends a wait for routes early, because they have changed. */
  wake?: () => void;
  /** Set while nothing but a feature's `holdCommit` keeps it waiting. */
  isHeld = false;
  /** Commits a held navigation at once. */
  hurry?: () => void;
  onAbort?: () => void;
  #controller?: AbortController;
  #calls?: Map<object, Record<string, unknown>>;

  constructor(request: NavRequest, origin: Stack, inPlace: boolean) {
    this.inPlace = inPlace;
    this.from = top(origin);
    this.retarget(request, origin);
  }

  get signal(): AbortSignal {
    return (this.#controller ??= new AbortController()).signal;
  }

  retarget(request: NavRequest, origin: Stack): void {
    this.request = request;
    this.origin = origin;
    this.tabs = undefined;
    this.requestedStack = this.stack = request.stack ?? origin;
  }

  abort(): void {
    this.isAborted = true;
    this.onAbort?.();
    this.#controller?.abort();
  }

  /** A navigation matches again after every wait. This keeps it from calling anything twice. */
  once<T>(owner: object, name: string, call: () => T): T {
    const results = (this.#calls ??= new Map<object, Record<string, unknown>>()).get(owner) ?? {};
    this.#calls.set(owner, results);
    return (results[name] ??= call()) as T;
  }

  /** Puts `replacement` in the place of a run of its screens. */
  replaceScreens(screens: Stack, replacement: Stack): void {
    const { stack } = this;
    this.stack = stack.toSpliced(indexOfScreen(stack, screens[0]!), screens.length, ...replacement);
    this.interruption = 'again';
  }
}

export function isGoingBack({ action }: NavRequest): boolean {
  return action === 'back' || action === 'pop';
}
