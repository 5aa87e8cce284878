import type { History } from '../history/history.js';
import { hookFailed, isNavError, type NavError } from '../support/errors.js';
import { CallQueue } from './call-queue.js';
import { describeChange, type NavChange, type NavResult } from './change.js';
import { move, stayInPlace, type MakeRequest, type Steps } from './navigation-steps.js';
import { Navigation, type NavRequest } from './navigation.js';
import type { MoveOptions } from './options.js';
import type { PipelineRouter } from './pipeline-router.js';
import type { PresentCall } from './present-call.js';
import { StackHistory } from './stack-history.js';
import { requireTarget, top, type Stack } from './stack-operations.js';

/** Redirects this close together count as one chain, so that a loop is found even if each is a new navigation. */
const CHAIN_MS = 1000;

/** Wraps a `beforeLeave` hook. `navigation` is missing when the browser's tab closes. Only `true` lets the user go. */
export type LeaveCheck = (navigation?: Navigation) => unknown;

/** Runs every navigation through its steps, and sees to it that the latest one wins. */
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
  /** The navigation that is taking the app somewhere else. */
  #moving?: Navigation;
  /** The navigation that is matching the current address again. It runs beside `#moving`, whose commit aborts it. */
  #inPlace?: Navigation;
  /** The latest chain of redirects. */
  #chain = { paths: [] as readonly string[], time: 0 };
  /** The changes that have yet to be raised as `nav-change` events. */
  readonly #unannounced: NavChange[] = [];
  readonly #calls = new CallQueue((error): NavResult => this.#fail(error));

  constructor(backEnd: History) {
    this.useHistory(backEnd);
  }

  get stack(): Stack {
    return this.history.stack;
  }

  /** The stack that a waiting navigation is heading for. */
  get pendingStack(): Stack | undefined {
    return [this.#moving, this.#inPlace].find((navigation) => navigation?.hasPaused)?.stack;
  }

  get pending(): boolean {
    return !!this.pendingStack;
  }

  /** The navigation that the user is waiting for. During a refresh or a `beforeLeave` question there is none. */
  get waiting(): Navigation | undefined {
    return [this.#moving, this.#inPlace].find((one) => one?.state === 'waiting' && !one.request.refresh);
  }

  useHistory(backEnd: History): void {
    this.abort();
    (this.history as StackHistory | undefined)?.backEnd.stop();
    this.history = new StackHistory(backEnd, {
      isDeciding: () => this.#traversingTo() !== undefined,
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
    for (const call of this.presentCalls) call.close();
    this.presentCalls.clear();
  }

  /**
   * Starts a navigation, which supersedes the running one. If `makeRequest` throws or returns a result, neither
   * happens.
   */
  navigate(makeRequest: MakeRequest): Promise<NavResult> {
    const startedBy = this.runningCheck;
    return this.#calls.run(() => {
      const request = makeRequest();
      if ('status' in request) return request;
      this.#abort(this.#moving);
      const navigation = (this.#moving = new Navigation(request, this.stack, false));
      return (navigation.finished = this.#run(navigation, move(this, navigation, makeRequest, startedBy)));
    });
  }

  /** Commits a navigation that waits only for its animation, so that the next call starts from the new stack. */
  commitHeld(): void {
    if (this.#moving?.state === 'held') this.#calls.deferDuring(() => this.commit(this.#moving!));
  }

  /** Goes `delta` entries on from where the app is, or is already heading. */
  traverse(delta: number, options?: MoveOptions): Promise<NavResult> {
    return this.navigate(() => {
      this.commitHeld();
      const { index, first, last, entries } = this.history.timeline;
      const write = Math.min(Math.max((this.#traversingTo() ?? index) + delta, first), last);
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
    return this.#calls.run(() => {
      const previous = this.#inPlace;
      if (previous && !request) {
        previous.wake();
        return previous.finished;
      }
      this.#abort(previous);
      const action = previous?.request.action ?? 'replace';
      const navigation = (this.#inPlace = new Navigation(
        { action, write: 'replace', ...request },
        this.stack,
        true,
      ));
      if (Date.now() - this.#chain.time > CHAIN_MS) this.#chain.paths = [];
      navigation.redirects = this.#chain.paths;
      return (navigation.finished = this.#run(navigation, stayInPlace(this, navigation)));
    });
  }

  /** Waits for a running load to end before it starts another, or else frequent calls would never let a slow one finish. */
  refresh(target?: string): Promise<NavResult> {
    return this.#calls.run(async () => {
      this.history.catchUp();
      const screens = [...this.history.tabs.values(), this.stack].flat();
      const key = target === undefined ? target : screens[requireTarget(screens, target)]!.key;
      this.router?.expire('refresh', key);
      void this.#moving?.finished.then(() => this.navigateInPlace());
      const earlier = this.#inPlace && (await this.navigateInPlace());
      if (earlier?.status === 'superseded') return earlier;
      return this.navigateInPlace(this.#inPlace ? undefined : { refresh: key ?? true });
    });
  }

  clear(): Promise<NavResult> {
    return this.#calls.run(() => {
      this.#abort(this.#moving);
      this.history.catchUp();
      this.history.forget();
      this.router?.expire('clear');
      return this.navigateInPlace({});
    });
  }

  /** Records the navigation's stack in history, then shows it. A navigation in place may commit several times. */
  commit(navigation: Navigation): void {
    const { history } = this;
    const { request, from, stack, inPlace, redirects } = navigation;
    navigation.noteCommit();
    if (!inPlace) {
      this.#abort(this.#inPlace);
      this.#forget(navigation);
    }
    if (!inPlace || redirects.length > this.#chain.paths.length)
      this.#chain = { paths: redirects, time: Date.now() };
    navigation.tabs?.record();
    if (!inPlace || stack !== history.stack) {
      request.onCommit?.();
      history.write(request.write, navigation.requestedStack, stack);
    }
    const hasMoved = !inPlace || request.action === 'load' || top(stack).address !== from.address;
    if (hasMoved && navigation.state === 'committed')
      this.#unannounced.push((this.lastAction = describeChange(request.action, from.path, top(stack).path)));
    void history.backEnd.follow();
    navigation.showViews?.();
    this.settlePresentCalls();
  }

  async settled(): Promise<void> {
    do {
      await Promise.all(this.#calls.running);
      await this.router?.rendered();
    } while (this.#calls.running.size);
  }

  report(cause: unknown): NavError {
    const error = isNavError(cause) ? cause : hookFailed('A navigation', cause);
    // Without a root there is no nav-error event. Other errors reach the caller as a result, but a hook's would be lost.
    if (this.router) this.router.report(error);
    else if (error.code === 'hook-failed') console.error(error);
    return error;
  }

  notify(): void {
    this.router?.showPending(this.pending);
    this.#calls.deferDuring(() => {
      for (const listener of [...this.listeners]) if (this.listeners.has(listener)) listener();
    });
  }

  settlePresentCalls(): void {
    for (const call of this.presentCalls) {
      if (this.history.holds(call)) continue;
      this.presentCalls.delete(call);
      call.close();
    }
  }

  /** Awaits only what really is asynchronous, so an ordinary navigation commits before its call returns. */
  async #run(navigation: Navigation, steps: Steps): Promise<NavResult> {
    const traced = this.router?.tracer?.begin(navigation);
    let result: NavResult = { status: 'superseded' };
    try {
      let step = this.#calls.deferDuring(() => steps.next());
      while (!step.done) {
        const pause = navigation.pause(step.value);
        this.notify();
        const answer = await pause;
        // Whatever aborted it has taken over, and sees to history, listeners and events.
        if (navigation.state === 'aborted') return result;
        step = this.#calls.deferDuring(() => steps.next(answer));
      }
      result = step.value;
    } catch (error) {
      result = this.#fail(error);
    } finally {
      // Every navigation's steps end here, whatever its result.
      traced?.(result);
    }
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
    while (isCommitted && this.#inPlace) await this.#inPlace.finished;
    await followed;
    return result;
  }

  #traversingTo(): number | undefined {
    const write = this.#moving?.request.write;
    return typeof write === 'number' ? write : undefined;
  }

  #abort(navigation: Navigation | undefined): void {
    this.#calls.deferDuring(() => navigation?.abort());
    this.#forget(navigation);
  }

  #forget(navigation: Navigation | undefined): void {
    if (this.#moving === navigation) this.#moving = undefined;
    if (this.#inPlace === navigation) this.#inPlace = undefined;
  }

  #fail(error: unknown): NavResult {
    return { status: 'failed', error: this.report(error) };
  }
}
