import type { Arrival } from '../history/history.js';
import { checkLength } from '../path/resolve.js';
import type { NavError } from '../support/errors.js';
import { isPromise, sleep } from '../support/values.js';
import type { NavResult } from './change.js';
import type { Navigation, NavRequest } from './navigation.js';
import type { LeaveCheck, Pipeline } from './pipeline.js';
import { top } from './stack-operations.js';

// The steps of one navigation, in order. Each `yield` is a wait that a later navigation can cut short.

/** Works out a request from the app's current stack. Returns a result instead if there is nowhere to go. */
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
    // Navigating to the current page, when that was refused or did not load, tries it again.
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

    // The checks are asked once, and a second time if a change of query is then redirected to another screen.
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

    const result = runRound(pipeline, navigation);
    if (result) return result;
    if (navigation.state !== 'rerouted') yield navigation.firstAnswer();
    // The navigation was held, and `Pipeline.commitHeld()` has committed it meanwhile.
    if (navigation.state === 'committed') return navigation.result;
    navigation.prepare();
    history.catchUp();
  }
}

/** The steps of a navigation in place. It has no old view to fall back on, so after an error it shows what it can. */
export function* stayInPlace(pipeline: Pipeline, navigation: Navigation): Steps {
  let error: NavError | undefined;
  for (;;) {
    try {
      if (!error && navigation.request.action === 'load') checkLength(navigation.from.path);
      const result = runRound(pipeline, navigation);
      if (result) return error ? { status: 'failed', error } : result;
      if (navigation.state !== 'rerouted') yield navigation.firstAnswer();
    } catch (cause) {
      if (error) throw cause;
      error = pipeline.report(cause);
      pipeline.router?.stopRedirecting();
      targetCurrentStack(pipeline, navigation);
    }
  }
}

/** Matches, guards, loads and, if nothing is missing, commits. Returns `undefined` if another round has to follow. */
function runRound(pipeline: Pipeline, navigation: Navigation): NavResult | undefined {
  navigation.startRound();
  navigation.showViews = pipeline.router?.resolve(navigation);
  const { state, inPlace, showViews } = navigation;
  if (state === 'aborted') return { status: 'superseded' };
  if (state === 'refused') return { status: 'blocked' };
  if (state === 'matching') {
    pipeline.commit(navigation);
    return navigation.result;
  }
  if (state === 'waiting' && inPlace && showViews) {
    pipeline.commit(navigation);
    targetCurrentStack(pipeline, navigation);
  }
  return undefined;
}

function goesNowhere({ history }: Pipeline, { stack, request: { write } }: Navigation): boolean {
  return stack === history.stack && (typeof write !== 'number' || write === history.timeline.index);
}

function targetCurrentStack({ stack }: Pipeline, navigation: Navigation): void {
  navigation.retarget({ ...navigation.request, write: 'replace', stack }, stack);
}
