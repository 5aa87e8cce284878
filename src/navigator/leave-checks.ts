import { isPromise } from '../path/values.js';
import type { Stack } from './stack.js';

/** Gets the stack to come, or `null` when the tab closes. Only `true` lets the user go. */
export type LeaveCheck = (to: Stack | null) => unknown;

export class LeaveChecks extends Set<LeaveCheck> {
  /** The one that is being called. A navigation that it starts must not ask it again. */
  asking: LeaveCheck | undefined;

  /** Asks each in turn, yielding the answers that have to be waited for. */
  *allow(to: Stack, exempt: LeaveCheck | undefined): Generator<PromiseLike<unknown>, boolean, unknown> {
    for (const check of [...this]) {
      if (check === exempt) continue;
      this.asking = check;
      const answer = check(to);
      this.asking = undefined;
      if ((isPromise(answer) ? yield answer : answer) !== true) return false;
    }
    return true;
  }
}
