import type { Arrival } from '../history/history.js';
import { checkLength } from '../path/resolve.js';
import { isPromise, sleep } from '../support/values.js';
import type { NavResult } from './change.js';
import {
  isTraversal,
  targetOf,
  type Navigation,
  type NavigationState,
  type NavRequest,
  type Verdict,
} from './navigation.js';
import type { Loaded, PipelineRouter } from './pipeline-router.js';
import type { LeaveCheck, Pipeline } from './pipeline.js';
import type { Screen } from './screen.js';
import { top, type Stack } from './stack-operations.js';
import type { TabStack } from './stored-format.js';

/** Works out a request from the app's current stack. Returns a result instead if there is nowhere to go. */
export type MakeRequest = () => NavRequest | NavResult;

/** Each `yield` is a pause, which a later navigation can cut short. */
type Steps<Result = NavResult> = Generator<PromiseLike<unknown>, Result, unknown>;

/** Match, guard, load. Each step takes what the one before it has found, unless that gave a verdict. */
function runRound(router: PipelineRouter | undefined, navigation: Navigation): Verdict | Loaded {
  if (!router) return { kind: 'ready' };
  const matched = router.match(navigation);
  if (matched.kind) return matched;
  const guarded = router.guard(matched, navigation);
  if (guarded.kind) return guarded;
  return router.load(guarded, navigation);
}

/** One navigation from start to end. Nothing outside this class changes it: a step returns a verdict instead. */
export class NavigationLoop implements Navigation {
  readonly inPlace: boolean;
  readonly from: Screen;
  request: NavRequest;
  stack: Stack;
  tabs: readonly TabStack[] = [];
  redirects: readonly string[];
  readonly askedToLeave: string[] = [];
  state: NavigationState = 'started';
  /** The app shows a navigation as pending from its first pause on. */
  hasPaused = false;

  readonly #pipeline: Pipeline;
  /** The app's stack when the request was worked out. */
  #origin: Stack;
  /** What its commit has come to, if not simply `done`. */
  #outcome?: NavResult | Promise<NavResult>;
  /** What the leave checks have been asked about. */
  #asked?: 'query' | 'screen';
  #held?: Loaded;
  #resume?: (answer?: unknown) => void;
  #controller?: AbortController;
  #remembered?: Map<object, Record<string, unknown>>;

  /** A navigation in place carries on the chain of `redirects` that led to its address. */
  constructor(pipeline: Pipeline, request: NavRequest, inPlace: boolean, redirects: readonly string[] = []) {
    this.#pipeline = pipeline;
    this.#origin = pipeline.stack;
    this.inPlace = inPlace;
    this.from = top(this.#origin);
    this.request = request;
    this.stack = request.stack ?? this.#origin;
    this.redirects = redirects;
  }

  get signal(): AbortSignal {
    return (this.#controller ??= new AbortController()).signal;
  }

  once<T>(owner: object, name: string, call: () => T): T {
    this.#remembered ??= new Map();
    const results = this.#remembered.get(owner) ?? {};
    this.#remembered.set(owner, results);
    return (results[name] ??= call()) as T;
  }

  /** Awaits only what really is asynchronous, so an ordinary navigation commits before its call returns. */
  async run(call?: NavigatorCall): Promise<NavResult> {
    const pipeline = this.#pipeline;
    const steps = call ? this.#move(call) : this.#stay();
    let result: NavResult = { status: 'superseded' };
    for (const feature of pipeline.router?.features ?? []) feature.beforeNavigation?.(this);
    try {
      for (let answer: unknown; this.state !== 'aborted';) {
        const step = pipeline.callQueue.deferDuring(() => steps.next(answer));
        if (step.done) {
          result = step.value;
          break;
        }
        answer = await this.#pause(step.value);
      }
    } catch (error) {
      result = { status: 'failed', error: pipeline.report(error) };
    }
    // Whatever aborted it has taken over, and sees to history, listeners and events.
    if (this.state !== 'aborted') await pipeline.finish(this);
    if (result.status === 'done') result = await (this.#outcome ?? result);
    for (const feature of pipeline.router?.features ?? []) feature.afterNavigation?.(this, result);
    return result;
  }

  abort(): void {
    this.state = 'aborted';
    this.#resume?.();
    this.#controller?.abort();
  }

  /** Starts the next round early, because the routes have changed. */
  wake(): void {
    if (this.state === 'waiting' || this.state === 'held') this.#resume?.();
  }

  commitHeld(): void {
    if (this.#held) this.#commit(this.#held);
  }

  /** The steps of a navigation to somewhere else. */
  *#move(call: NavigatorCall): Steps {
    const pipeline = this.#pipeline;
    const { history } = pipeline;
    const { request } = this;
    history.catchUp();
    if (request.delay) yield sleep(request.delay);
    if (!request.stack) {
      // An entry from before a reload can be read only by going there.
      const arrival = (yield Promise.resolve(history.backEnd.visit(request.write as number))) as
        Arrival | undefined;
      if (!arrival) return { status: 'same' };
      this.#aimAt({ ...request, write: arrival.index, stack: history.read(arrival) });
    }
    if (this.#goesNowhere) {
      // Navigating to the current page, when that was refused or did not load, tries it again.
      const isRetry = pipeline.router?.isFailing && /^(push|replace)$/.test(request.action);
      return isRetry ? ((yield pipeline.refresh()) as NavResult) : { status: 'same' };
    }
    checkLength(top(this.stack).path);
    return yield* this.#loop(call);
  }

  /** The steps of a navigation in place. It has no old view to fall back on, so after an error it shows what it can. */
  *#stay(): Steps {
    try {
      if (this.request.action === 'load') checkLength(this.from.path);
      return yield* this.#loop();
    } catch (cause) {
      const error = this.#pipeline.report(cause);
      // From now on what would redirect refuses, as `mayRedirect()` has it, so a second try ends in a fallback.
      this.#pipeline.hasFailedInPlace = true;
      this.#aimAtCurrent();
      yield* this.#loop();
      return { status: 'failed', error };
    }
  }

  /** Runs rounds, and applies the verdict of each, until the navigation has committed or is over. */
  *#loop(call?: NavigatorCall): Steps {
    const pipeline = this.#pipeline;
    for (;;) {
      this.#enter('started');
      const stop = call && (yield* this.#askToLeave(call));
      if (stop) return stop;

      const verdict = runRound(pipeline.router, this);
      if (this.state === 'aborted') return { status: 'superseded' };
      switch (verdict.kind) {
        case 'refuse':
          return { status: 'blocked' };
        case 'rewrite':
          Object.assign(this, verdict.target);
          break;
        case 'skip':
          for (const feature of pipeline.router?.features ?? []) feature.skip?.(verdict, this);
          break;
        case 'wait':
          this.#enter('waiting');
          yield verdict.until;
          break;
        case 'ready':
          if (verdict.heldUntil) {
            this.#enter('held');
            this.#held = verdict;
            yield verdict.heldUntil;
            if (this.state === 'committed') return { status: 'done' };
            break;
          }
          this.#commit(verdict);
          if (!verdict.stillLoading) return { status: 'done' };
          this.#aimAtCurrent();
          yield verdict.stillLoading;
      }
      if (call) pipeline.history.catchUp();
    }
  }

  /** Records the stack in history, then shows it. A navigation in place may commit several times. */
  #commit(loaded: Loaded): void {
    const pipeline = this.#pipeline;
    this.#enter(loaded.stillLoading ? 'waiting' : 'committed');
    pipeline.record(this);
    this.#outcome = pipeline.router?.show(loaded, this);
    pipeline.settlePresentCalls();
  }

  /** Comes before each round of a move. Gives a result if that is to end here. */
  *#askToLeave({ makeRequest, startedBy }: NavigatorCall): Steps<NavResult | undefined> {
    const pipeline = this.#pipeline;
    if (this.#origin !== pipeline.stack && !isTraversal(this.request)) {
      // Meanwhile the first load has redirected or built its stack, or another script has changed the address.
      const latest = makeRequest();
      if ('status' in latest) return latest;
      this.#aimAt(latest);
    }
    if (this.#goesNowhere) return { status: 'same' };

    // The checks are asked once, and a second time if a change of query is then redirected to another screen.
    const change = top(this.stack).key === this.from.key ? 'query' : 'screen';
    if (this.#asked === change || this.#asked === 'screen') return undefined;
    this.#asked = change;
    for (const check of [...pipeline.leaveChecks]) {
      const screen = check !== startedBy && check.screenLeftFor(this.stack);
      if (!screen) continue;
      this.askedToLeave.push(screen.key);
      const answer = check.ask(top(this.stack));
      if ((isPromise(answer) ? yield answer : answer) !== true) return { status: 'blocked' };
    }
    return undefined;
  }

  #aimAt(request: NavRequest): void {
    this.#origin = this.#pipeline.stack;
    Object.assign(this, targetOf(request, this.#origin));
  }

  #aimAtCurrent(): void {
    this.#aimAt({ ...this.request, write: 'replace', stack: undefined });
  }

  /** Resolves as `until` does, or early on `wake()` or `abort()`. */
  async #pause(until: PromiseLike<unknown>): Promise<unknown> {
    const pause = new Promise((resolve, reject) => {
      this.#resume = resolve;
      until.then(resolve, reject);
      if (this.state === 'aborted') resolve(undefined);
    });
    this.hasPaused = true;
    this.#pipeline.notify();
    return pause;
  }

  #enter(state: NavigationState): void {
    if (this.state !== 'aborted') this.state = state;
  }

  get #goesNowhere(): boolean {
    const { stack, timeline } = this.#pipeline.history;
    return this.stack === stack && (!isTraversal(this.request) || this.request.write === timeline.index);
  }
}

/** The call that has started a move. */
interface NavigatorCall {
  /** Asked again if the app changes meanwhile. */
  makeRequest: MakeRequest;
  /** A leave check is not asked about a navigation that it has started itself. */
  startedBy: LeaveCheck | undefined;
}
