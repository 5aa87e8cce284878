// The steps of one navigation, in order. Each `yield` is a wait that a later navigation can cut short.
import type { Arrival } from '../history/history.js';
import type { NavError } from '../path/errors.js';
import { checkLength } from '../path/resolve.js';
import type { NavResult } from './change.js';
import type { Pipeline } from './pipeline.js';
import { indexOfScreen, remove, top } from './stack.js';
import type { Verdict } from './stage.js';
import type { Move, Trip } from './trip.js';

/** Works out a move from the app's present stack, or gives the result of not moving. */
export type Propose = () => Move | NavResult;

type Steps<Result> = Generator<PromiseLike<unknown>, Result, unknown>;

export function* steps(pipeline: Pipeline, trip: Trip, propose?: Propose): Steps<NavResult> {
  if (trip.inPlace) return yield* review(pipeline, trip);
  const { journal } = pipeline;
  const { delay, stack, write } = trip.move;

  if (delay) yield new Promise((resolve) => setTimeout(resolve, delay));
  if (!stack) {
    const arrival = (yield Promise.resolve(journal.history.visit(write as number))) as Arrival | undefined;
    if (!arrival) return { status: 'same' };
    trip.aim({ ...trip.move, write: arrival.index, stack: journal.read(arrival) }, journal.stack);
  }
  if (goesNowhere(pipeline, trip)) {
    // Asking again for a page that was refused or did not load is asking for another try.
    const isRetry = pipeline.stage?.isFailing && /^(push|replace)$/.test(trip.move.action);
    return isRetry ? ((yield pipeline.refresh()) as NavResult) : { status: 'same' };
  }
  checkLength(top(trip.stack).path);
  return yield* enter(pipeline, trip, propose);
}

/** An in-place trip has nowhere to stay behind, so after a fault it shows what it can of the address. */
function* review(pipeline: Pipeline, trip: Trip): Steps<NavResult> {
  try {
    if (trip.move.action === 'load') checkLength(trip.from.path);
    return yield* enter(pipeline, trip);
  } catch (cause) {
    const error = pipeline.report(cause);
    pipeline.stage?.hooks.stopRedirecting();
    stayOn(pipeline, trip);
    yield* enter(pipeline, trip);
    return { status: 'failed', error };
  }
}

/** Ask to leave, match, guard, load and commit: asks the stage until it has nothing left to object or wait for. */
function* enter(pipeline: Pipeline, trip: Trip, propose?: Propose): Steps<NavResult> {
  const { leaveChecks } = pipeline;
  let status: NavResult['status'] = 'done';
  let asked: 'not' | 'while staying' | 'to leave' = trip.inPlace ? 'to leave' : 'not';
  for (;;) {
    if (propose && trip.origin !== pipeline.stack && typeof trip.move.write !== 'number') {
      // The first load redirected, or built its stack, while this trip waited.
      const move = propose();
      if ('status' in move) return move;
      trip.aim(move, pipeline.stack);
    }
    if (!trip.inPlace && goesNowhere(pipeline, trip)) return { status: 'same' };

    // A change of query that a guard then redirects has to ask a second time.
    const stays = top(trip.stack).key === trip.from.key;
    if (asked === 'not' || (asked === 'while staying' && !stays)) {
      asked = stays ? 'while staying' : 'to leave';
      if (leaveChecks.size && !(yield* leaveChecks.allow(trip.stack, trip.exempt)))
        return { status: 'blocked' };
    }

    const verdict: Verdict = pipeline.stage?.check(trip) ?? { type: 'ready' };
    if (trip.aborted) return { status: 'superseded' };
    switch (verdict.type) {
      case 'restack':
        trip.stack = verdict.stack;
        break;
      case 'redirect':
        trip.redirect(verdict.screen, verdict.address);
        break;
      case 'refuse':
        return { status: 'blocked' };
      case 'drop': {
        const { screen } = verdict;
        if (trip.drop(screen)) break;
        // Nothing lies under it, so the app stays where it is, less that screen.
        status = 'blocked';
        const stack = remove(trip.origin, indexOfScreen(trip.origin, screen));
        trip.aim({ action: 'replace', write: 'replace', stack }, trip.origin);
        break;
      }
      case 'wait':
        if (verdict.show) {
          pipeline.commit(trip, verdict.show, false);
          stayOn(pipeline, trip);
        }
        yield new Promise<void>((resolve) => {
          trip.wake = resolve;
          verdict.until.then(
            () => resolve(),
            () => resolve(),
          );
        });
        break;
      case 'ready':
        pipeline.commit(trip, verdict.show, true);
        return resultOf(status, verdict.error);
    }
  }
}

function goesNowhere({ journal }: Pipeline, { stack, move: { write } }: Trip): boolean {
  return stack === journal.stack && (typeof write !== 'number' || write === journal.timeline.index);
}

function stayOn(pipeline: Pipeline, trip: Trip): void {
  trip.aim({ ...trip.move, write: 'replace' }, pipeline.stack);
}

function resultOf(status: NavResult['status'], error?: NavError): NavResult {
  return error ? { status: 'failed', error } : { status };
}
