import type { NavError } from '../../support/errors.js';
import { isPromise } from '../../support/values.js';

/** One call of the author's code, and how it has gone so far. */
export interface TrackedCall {
  /** Present while the call is running. It resolves when the call ends, even in failure. */
  waiting?: Promise<unknown>;
  failed?: boolean;
  /** The result, or what was thrown. */
  value?: unknown;
  /** The error to report if the call failed. It is made once, so that the failure is reported once. */
  error?: NavError;
  /** Its route is `optional`, so the error is not reported, and the content shows without data. */
  isTolerated?: boolean;
  /** `invalidate()` was called after it began. */
  isStale?: boolean;
  /** How often its screen had been refreshed when it began. */
  refreshes?: number;
}

export function trackCall(run: () => unknown, onEnd?: (value: unknown) => void): TrackedCall {
  const call: TrackedCall = {};
  const end = (failed: boolean) => (value: unknown) => {
    Object.assign(call, { waiting: undefined, failed, value });
    onEnd?.(value);
  };
  try {
    const result = run();
    if (isPromise(result)) call.waiting = Promise.resolve(result).then(end(false), end(true));
    else end(false)(result);
  } catch (error) {
    end(true)(error);
  }
  return call;
}
