import type { NavError } from '../../support/errors.js';
import { isPromise } from '../../support/values.js';

/** One call of the author's code, and how it has gone so far. */
export interface TrackedCall {
  /** Resolves, and goes, when the call has ended. */
  waiting?: Promise<unknown>;
  failed?: boolean;
  /** The result, or what was thrown. */
  value?: unknown;
  /** What is reported of a failure. Made once, so that it is reported once. */
  error?: NavError;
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
