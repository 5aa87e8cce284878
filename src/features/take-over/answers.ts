import { NavError } from '../../support/errors.js';
import type { HookCall } from '../loading/moments.js';
import { notFound, outcomeOf, redirect } from '../loading/outcomes.js';
import { answerKey, queryOf, type Answer, type ServedData } from './served-format.js';

/** Gives what the hook gave the prerenderer. One that did not run there keeps its route pending until the reload. */
export function playBack({ answers }: ServedData, call: HookCall): unknown {
  const answer = answers[answerKey(call)];
  return answer ? resultOf(answer) : new Promise(() => undefined);
}

/** Runs the real hook. If a loader fails, the page's own data stays, unless that was for another query. */
export function reload({ answers }: ServedData, call: HookCall, run: () => unknown): unknown {
  const answer = answers[answerKey(call)];
  if (call.kind === 'guard' || answer?.asked !== queryOf(call.match)) return run();
  const keepIfFailed = (thrown: unknown): unknown => {
    if (isFailure(thrown)) return resultOf(answer);
    throw thrown;
  };
  return new Promise((resolve) => resolve(run())).then(
    (value) => (outcomeOf(value) === undefined ? value : keepIfFailed(value)),
    keepIfFailed,
  );
}

/** An API's 404 says that the record is gone. A static host's, which is no JSON, only says that there is no API. */
function isFailure(thrown: unknown): boolean {
  const response = (thrown as { cause?: Partial<Response> } | undefined)?.cause;
  return response?.status === 404
    ? !response.headers?.get('Content-Type')?.includes('json')
    : outcomeOf(thrown) === undefined;
}

function resultOf({ value, outcome, failure }: Answer): unknown {
  if (failure) throw Object.assign(new NavError('load-failed', failure.message), failure);
  return outcome === undefined ? value : outcome === null ? notFound() : redirect(outcome);
}
