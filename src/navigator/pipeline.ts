import type { History } from '../history/history.js';
import { hookFailed, isNavError, type NavError } from '../support/errors.js';
import { CallQueue } from './call-queue.js';
import { describeChange, type NavChange, type NavResult } from './change.js';
import { NavigationLoop, type MakeRequest } from './navigation-loop.js';
import { isTraversal, type Navigation, type NavRequest } from './navigation.js';
import type { MoveOptions } from './options.js';
import type { PipelineRouter } from './pipeline-router.js';
import type { PresentCall } from './present-call.js';
import type { Screen } from './screen.js';
import { StackHistory } from './stack-history.js';
import { requireTarget, top, type Stack } from './stack-operations.js';

/** Redirects this close together count as one chain, so that a loop is found even if each is a new navigation. */
const CHAIN_MS = 1000;

/** Wraps a `beforeLeave` hook. */
export interface LeaveCheck {
  /** The hook's screen, if a move to `stack` would leave that. */
  screenLeftFor(stack: Stack): Screen | undefined;
  /** `to` is `null` when the browser's tab closes. Only `true` lets the user go. */
  ask(to: Screen | null): unknown;
}

/** Starts every navigation, sees to it that the latest one wins, and records where they lead. */
export class Pipeline {
  readonly listeners = new Set<() => void>();
  readonly leaveChecks = new Set<LeaveCheck>();
  /** The leave check that is being called. */
  runningCheck?: LeaveCheck;
  /** The `present()` calls whose screens are open. */
  readonly presentCalls = new Set<PresentCall>();
  history!: StackHistory;
  router?: PipelineRouter;
  lastAction: NavChange | null = null;
  /** From an error in place, such as a redirect loop, until the app next moves or is refreshed. */
  hasFailedInPlace = false;
  /** The navigation that is taking the app somewhere else. */
  #moving?: NavigationLoop;
  /** The navigation that is matching the current address again. It runs beside `#moving`, whose commit aborts it. */
  #inPlace?: NavigationLoop;
  /** The end of the latest navigation of each kind. */
  #moved?: Promise<NavResult>;
  #matchedAgain = Promise.resolve<NavResult>({ status: 'same' });
  /** The latest chain of redirects. */
  #chain = { paths: [] as readonly string[], time: 0 };
  /** The changes that have yet to be raised as `nav-change` events. */
  readonly #unannounced: NavChange[] = [];
  readonly callQueue = new CallQueue((error): NavResult => ({ status: 'failed', error: this.report(error) }));

  constructor(backEnd: History) {
    this.useHistory(backEnd);
  }

  get stack(): Stack {
    return this.history.stack;
  }

  /** The stack that a waiting navigation is heading for. */
  get pendingStack(): Stack | undefined {
    if (this.#moving?.hasPaused) return this.#moving.stack;
    return this.#inPlace?.hasPaused ? this.#inPlace.stack : undefined;
  }

  get pending(): boolean {
    return !!this.pendingStack;
  }

  get navigations(): (Navigation | undefined)[] {
    return [this.#moving, this.#inPlace];
  }

  useHistory(backEnd: History): void {
    this.abort();
    (this.history as StackHistory | undefined)?.backEnd.stop();
    this.history = new StackHistory(backEnd, {
      isDeciding: () => !!this.#moving && isTraversal(this.#moving.request),
      changed: () => this.notify(),
      resume: () => {
        // A navigation that was under way may have sent the browser to another page, and would never finish.
        this.#abort(this.#moving);
        if (this.#inPlace) void this.navigateInPlace({});
        this.notify();
      },
      report: (error) => this.report(error),
      arrive: (arrival) => {
        const { index, data, animated } = arrival;
        const here = this.history.timeline.index;
        const action = index === here ? 'replace' : index < here ? 'back' : data ? 'forward' : 'push';
        const stack = this.history.read(arrival);
        // Even one that is only held comes too late, since the browser has moved.
        this.#abort(this.#moving);
        void this.navigate(() => ({
          action,
          stack,
          write: index,
          transition: animated ? 'none' : undefined,
        }));
      },
    });
  }

  /** Aborts the running navigations, and resolves every open `present()` call. */
  abort(): void {
    this.#abort(this.#moving);
    this.#abort(this.#inPlace);
    this.hasFailedInPlace = false;
    for (const call of this.presentCalls) call.close();
    this.presentCalls.clear();
  }

  /**
   * Starts a navigation, which supersedes the running one. If `makeRequest` throws or returns a result, neither
   * happens.
   */
  navigate(makeRequest: MakeRequest): Promise<NavResult> {
    const startedBy = this.runningCheck;
    return this.callQueue.run(() => {
      // A navigation that waits only for its animation commits now, so that this one starts from the new stack.
      if (this.#moving?.state === 'held') this.callQueue.deferDuring(() => this.#moving?.commitHeld());
      const request = makeRequest();
      if ('status' in request) return request;
      this.#abort(this.#moving);
      this.#moving = new NavigationLoop(this, request, false);
      return (this.#moved = this.#moving.run({ makeRequest, startedBy }));
    });
  }

  /** Goes `delta` entries on from where the app is, or is already heading. */
  traverse(delta: number, options?: MoveOptions): Promise<NavResult> {
    return this.navigate(() => {
      const { index, first, last, entries } = this.history.timeline;
      const heading = this.#moving?.request.write;
      const write = Math.min(Math.max((typeof heading === 'number' ? heading : index) + delta, first), last);
      return {
        ...options,
        action: write < index ? 'back' : 'forward',
        stack: entries.get(write)?.stack,
        write,
      };
    });
  }

  /** Matches the current address again. Without a `request`, it joins a navigation in place that is already running. */
  navigateInPlace(request?: Partial<NavRequest>): Promise<NavResult> {
    this.#moving?.wake();
    return this.callQueue.run(() => {
      const previous = this.#inPlace;
      if (previous && !request) {
        previous.wake();
        return this.#matchedAgain;
      }
      this.#abort(previous);
      const action = previous?.request.action ?? 'replace';
      if (Date.now() - this.#chain.time > CHAIN_MS) this.#chain.paths = [];
      this.#inPlace = new NavigationLoop(
        this,
        { action, write: 'replace', ...request },
        true,
        this.#chain.paths,
      );
      return (this.#matchedAgain = this.#inPlace.run());
    });
  }

  /** Waits for a running load to end before it starts another, or else frequent calls would never let a slow one finish. */
  refresh(target?: string): Promise<NavResult> {
    return this.callQueue.run(async () => {
      this.history.catchUp();
      const screens = [...this.history.tabs.values(), this.stack].flat();
      const key = target === undefined ? target : screens[requireTarget(screens, target)]!.key;
      this.hasFailedInPlace = false;
      this.router?.expire('refresh', key);
      if (this.#moving) void this.#moved?.then(() => this.navigateInPlace());
      const earlier = this.#inPlace && (await this.navigateInPlace());
      if (earlier?.status === 'superseded') return earlier;
      return this.navigateInPlace(this.#inPlace ? undefined : { refresh: key ?? true });
    });
  }

  clear(): Promise<NavResult> {
    return this.callQueue.run(() => {
      this.#abort(this.#moving);
      this.history.catchUp();
      this.history.forget();
      this.router?.expire('clear');
      return this.navigateInPlace({});
    });
  }

  /** Puts the stack of a navigation that commits into history. */
  record(navigation: Navigation): void {
    const { history } = this;
    const { request, from, stack, inPlace, redirects, state } = navigation;
    if (!inPlace) {
      this.#abort(this.#inPlace);
      this.#forget(navigation);
      this.hasFailedInPlace = false;
    }
    if (!inPlace || redirects.length > this.#chain.paths.length)
      this.#chain = { paths: redirects, time: Date.now() };
    if (!inPlace || stack !== history.stack) {
      request.onCommit?.();
      history.write(request.write, request.stack ?? history.stack, stack);
    }
    const hasMoved = !inPlace || request.action === 'load' || top(stack).address !== from.address;
    if (hasMoved && state === 'committed') {
      this.lastAction = describeChange(request.action, from.path, top(stack).path);
      this.#unannounced.push(this.lastAction);
    }
  }

  /** Follows the steps of a navigation that was not superseded. Resolves when the views and the browser are up to date. */
  async finish(navigation: Navigation): Promise<void> {
    this.#forget(navigation);
    const isCommitted = navigation.state === 'committed';
    // The navigation found that another script had changed the address. As it did not commit, nothing shows that yet.
    if (!isCommitted && !navigation.inPlace && navigation.from !== top(this.stack))
      void this.navigateInPlace();
    // After a refusal, this takes the browser back to where the app is.
    const followed = this.history.backEnd.follow();
    this.notify();

    await this.router?.rendered();
    this.router?.announce(this.#unannounced.splice(0));
    // New content may have brought routes that are now loading. Without a commit there is none, and waiting
    // could deadlock: the call may have come from the very hook that the navigation in place is waiting for.
    while (isCommitted && this.#inPlace) await this.#matchedAgain;
    await followed;
  }

  async settled(): Promise<void> {
    do {
      await Promise.all(this.callQueue.running);
      await this.router?.rendered();
    } while (this.callQueue.running.size);
  }

  report(cause: unknown): NavError {
    const error = isNavError(cause) ? cause : hookFailed('A navigation', cause);
    // Without a root there is no nav-error event. Other errors reach the caller as a result, but a hook's would be lost.
    if (this.router) this.router.report(error);
    else if (error.code === 'hook-failed') console.error(error);
    return error;
  }

  notify(): void {
    this.router?.showPending(!!this.pendingStack);
    for (const listener of [...this.listeners])
      if (this.listeners.has(listener)) this.callQueue.deferDuring(listener);
  }

  settlePresentCalls(): void {
    for (const call of this.presentCalls) {
      if (this.history.holds(call)) continue;
      this.presentCalls.delete(call);
      call.close();
    }
  }

  #abort(navigation: NavigationLoop | undefined): void {
    if (!navigation) return;
    this.callQueue.deferDuring(() => navigation.abort());
    this.#forget(navigation);
  }

  #forget(navigation: Navigation): void {
    if (this.#moving === navigation) this.#moving = undefined;
    if (this.#inPlace === navigation) this.#inPlace = undefined;
  }
}
