import type { Action, NavResult } from './change.js';
import type { MoveOptions } from './options.js';
import type { Screen } from './screen.js';
import type { HistoryWrite } from './stack-history.js';
import { indexOfScreen, top, type Stack } from './stack-operations.js';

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
}

/** docs/architecture.md draws these, with the methods of `Navigation` that lead from one to the next. */
export type NavigationState =
  /** It waits for its `delay`, for a history entry to be read, or for the `beforeLeave` hooks. */
  | 'preparing'
  /** A round is running: routes are matched, guards asked and loaders started. */
  | 'matching'
  /** The round was cut short, as by a redirect, and another follows at once. */
  | 'rerouted'
  /** A guard has said no, so the app stays where it is. */
  | 'refused'
  /** Something that the round needs is still on its way. Another round follows when it comes. */
  | 'waiting'
  /** All is ready, but a feature holds the commit back. The next call on a navigator commits it at once. */
  | 'held'
  /** Its stack is in history and on screen, and nothing more is awaited. */
  | 'committed'
  /** A later navigation has taken over, or the root has gone. It may have committed before. No state follows. */
  | 'aborted';

/** One attempt to show a stack. Only its own methods change its state. */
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
  /** `requestedStack`, as tabs and deep links have rearranged it. */
  stack!: Stack;
  /** The changes to the stacks of tabs that the commit is to record. */
  tabs?: { record(): void };
  /** The paths that redirected on the way. */
  redirects: readonly string[] = [];
  /** The keys of the screens whose `beforeLeave` hooks it has asked. */
  readonly askedToLeave: string[] = [];
  /** Puts on screen what the latest round has matched. */
  showViews?: () => void;
  /** What it resolves with once it has committed. The loading feature makes that `failed` if an error view shows. */
  result: NavResult = { status: 'done' };
  /** Resolves when its steps are over and the views are up to date. */
  finished!: Promise<NavResult>;

  #state: NavigationState = 'preparing';
  /** What the latest round is waiting for. */
  #waits: Promise<unknown>[] = [];
  #wake?: (answer?: unknown) => void;
  /** Ends the latest `pause()`. Missing until the navigation first pauses. */
  #resume?: (answer?: unknown) => void;
  #controller?: AbortController;
  #results?: Map<object, Record<string, unknown>>;

  constructor(request: NavRequest, origin: Stack, inPlace: boolean) {
    this.inPlace = inPlace;
    this.from = top(origin);
    this.retarget(request, origin);
  }

  get state(): NavigationState {
    return this.#state;
  }

  /** Whether the rest of the present round is to be skipped. */
  get isInterrupted(): boolean {
    return this.#state === 'rerouted' || this.#state === 'refused' || this.#state === 'aborted';
  }

  /** The app shows a navigation as pending from its first pause on. */
  get hasPaused(): boolean {
    return !!this.#resume;
  }

  get signal(): AbortSignal {
    return (this.#controller ??= new AbortController()).signal;
  }

  prepare(): void {
    this.#enter('preparing');
  }

  startRound(): void {
    this.#waits = [];
    this.#enter('matching');
  }

  reroute(): void {
    this.#enter('rerouted');
  }

  refuse(): void {
    this.#enter('refused');
  }

  /** Notes something to wait for. The round still runs to its end, so that other routes can start their hooks too. */
  waitFor(promise: Promise<unknown>): void {
    this.#waits.push(promise);
    this.#enter('waiting');
  }

  holdUntil(promise: Promise<unknown>): void {
    this.#waits.push(promise);
    this.#enter('held');
  }

  /** A navigation in place commits what is ready even while it is `waiting`, and then stays in that state. */
  noteCommit(): void {
    if (this.#state !== 'waiting') this.#enter('committed');
  }

  abort(): void {
    this.#enter('aborted');
    this.#resume?.();
    this.#controller?.abort();
  }

  /** Resolves when any of the things that the round is waiting for has come or failed, or on `wake()`. */
  firstAnswer(): Promise<unknown> {
    return new Promise((resolve) => {
      this.#wake = resolve;
      Promise.race(this.#waits).then(resolve, resolve);
    });
  }

  /** Resolves as `until` does, or early if the navigation is aborted. */
  pause(until: PromiseLike<unknown>): Promise<unknown> {
    return new Promise((resolve, reject) => {
      this.#resume = resolve;
      if (this.#state === 'aborted') this.#resume();
      until.then(resolve, reject);
    });
  }

  /** While it is `waiting` or `held`, starts the next round early, because the routes have changed. */
  wake(): void {
    this.#wake?.();
  }

  retarget(request: NavRequest, origin: Stack): void {
    this.request = request;
    this.origin = origin;
    this.tabs = undefined;
    this.requestedStack = this.stack = request.stack ?? origin;
  }

  /** Swaps neighbouring `screens` of the stack for `replacement`, and has the stack matched again. */
  replaceScreens(screens: Stack, replacement: Stack): void {
    const { stack } = this;
    this.stack = stack.toSpliced(indexOfScreen(stack, screens[0]!), screens.length, ...replacement);
    this.reroute();
  }

  /** Gives every round the result of the first call, so that no hook runs twice in one navigation. */
  once<T>(owner: object, name: string, call: () => T): T {
    const results = (this.#results ??= new Map<object, Record<string, unknown>>()).get(owner) ?? {};
    this.#results.set(owner, results);
    return (results[name] ??= call()) as T;
  }

  #enter(state: NavigationState): void {
    if (this.#state !== 'aborted') this.#state = state;
  }
}

export function isGoingBack({ action }: NavRequest): boolean {
  return action === 'back' || action === 'pop';
}
