import type { Arrival } from '../history/history.js';
import { checkLength } from '../path/resolve.js';
import type { NavError } from '../support/errors.js';
import { isPromise, sleep } from '../support/values.js';
import type { NavResult } from './change.js';
import type { Navigation, NavRequest } from './navigation.js';
import type { LeaveCheck, Pipeline } from './pipeline.js';
import { top } from './stack-operations.js';

// The steps of one navigation, in order. Each `yield` is a wait that a later navigation can cut short.

/** Works out a request from the app's present stack, or gives the result of not moving. */
export type MakeRequest = () => NavRequest | NavResult;

export type Steps = Generator<PromiseLike<unknown>, NavResult, unknown>;

/**
 * The steps of a navigation to somewhere else. `makeRequest` is asked again if the app changes meanwhile.
 * A leave check is not asked about a navigation that it has started itself.
 */
export function* move(
  pipeline: Pipeline,
  navigation: Navigation,
  makeRequest: MakeRequest,
  startedBy?: LeaveCheck,
): Steps {
  const { history } = pipeline;
  const { request } = navigation;

  history.catchUp();
  if (request.delay) yield sleep(request.delay);
  if (!request.stack) {
    const arrival = (yield Promise.resolve(history.backEnd.visit(request.write as number))) as
      Arrival | undefined;
    if (!arrival) return { status: 'same' };
    navigation.retarget({ ...request, write: arrival.index, stack: history.read(arrival) }, history.stack);
  }
  if (goesNowhere(pipeline, navigation)) {
    // Asking again for a page that was refused or did not load is asking for another try.
    const isRetry = pipeline.router?.isFailing && /^(push|replace)$/.test(request.action);
    return isRetry ? ((yield pipeline.refresh()) as NavResult) : { status: 'same' };
  }
  checkLength(top(navigation.stack).path);

  let hasAsked = false;
  let hasAskedToLeave = false;
  for (;;) {
    if (navigation.origin !== pipeline.stack && typeof navigation.request.write !== 'number') {
      // Meanwhile the first load has redirected or built its stack, or another script has changed the address.
      const latest = makeRequest();
      if ('status' in latest) return latest;
      navigation.retarget(latest, pipeline.stack);
    }
    if (goesNowhere(pipeline, navigation)) return { status: 'same' };

    // A change of query that a guard then redirects has to ask a second time.
    const stays = top(navigation.stack).key === navigation.from.key;
    if (stays ? !hasAsked : !hasAskedToLeave) {
      hasAsked = true;
      hasAskedToLeave = !stays;
      for (const check of [...pipeline.leaveChecks]) {
        if (check === startedBy) continue;
        pipeline.runningCheck = check;
        const answer = check(navigation);
        pipeline.runningCheck = undefined;
        if ((isPromise(answer) ? yield answer : answer) !== true) return { status: 'blocked' };
      }
    }

    const next = matchAndCommit(pipeline, navigation);
    if (isPromise(next)) yield next;
    else if (next) return next;
    navigation.hurry = undefined;
    if (navigation.hasCommitted) return navigation.result;
    history.catchUp();
  }
}

/** The steps in place. There is nowhere to stay behind, so after a fault it shows what it can of the address. */
export function* stayInPlace(pipeline: Pipeline, navigation: Navigation): Steps {
  let error: NavError | undefined;
  for (;;) {
    try {
      if (!error && navigation.request.action === 'load') checkLength(navigation.from.path);
      const next = matchAndCommit(pipeline, navigation);
      if (isPromise(next)) yield next;
      else if (next) return error ? { status: 'failed', error } : next;
    } catch (cause) {
      if (error) throw cause;
      error = pipeline.report(cause);
      pipeline.router?.stopRedirecting();
      targetCurrentStack(pipeline, navigation);
    }
  }
}

/** One round: match, guard, load and, if nothing is missing, commit. Gives a result, a wait, or nothing for another round. */
function matchAndCommit(
  pipeline: Pipeline,
  navigation: Navigation,
): NavResult | Promise<unknown> | undefined {
  const waits: Promise<unknown>[] = (navigation.waits = []);
  navigation.interruption = undefined;
  const show = pipeline.router?.resolve(navigation);
  if (navigation.isAborted) return { status: 'superseded' };
  if (navigation.interruption) return navigation.interruption === 'again' ? undefined : { status: 'blocked' };

  if (!waits.length) {
    pipeline.commit(navigation, show);
    return navigation.result;
  }
  if (navigation.isHeld && show) {
    navigation.hurry = () => {
      waits.length = 0;
      pipeline.commit(navigation, show);
    };
  }
  if (navigation.inPlace && show) {
    pipeline.commit(navigation, show);
    targetCurrentStack(pipeline, navigation);
  }
  return new Promise<void>((resolve) => {
    const wake = (navigation.wake = () => resolve());
    Promise.race(waits).then(wake, wake);
  });
}

function goesNowhere({ history }: Pipeline, { stack, request: { write } }: Navigation): boolean {
  return stack === history.stack && (typeof write !== 'number' || write === history.timeline.index);
}

function targetCurrentStack({ stack }: Pipeline, navigation: Navigation): void {
  navigation.retarget({ ...navigation.request, write: 'replace', stack }, stack);
}
