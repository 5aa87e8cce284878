import { hookFailed } from '../support/errors.js';
import { isPromise } from '../support/values.js';
import { isCovered, type Binding } from './binding.js';
import type { LeaveCheck } from './pipeline.js';
import type { Screen } from './screen.js';
import { indexOfScreen, top } from './stack-operations.js';

export interface Leaving {
  /** `null` when the browser's tab is closing. */
  to: Screen | null;
  from: Screen;
}

/** Only `true` lets the user go. */
export type LeaveHook = (leaving: Leaving) => boolean | Promise<boolean>;

/** @internal Asks `hook` when its screen stops being the top one or, if it is covered, when it leaves the stack. */
export function askBeforeLeaving(binding: Binding, hook: LeaveHook): () => void {
  const { pipeline } = binding;
  const refuse = (cause: unknown): false => {
    pipeline.report(hookFailed('A beforeLeave hook', cause));
    return false;
  };

  const check: LeaveCheck = {
    screenLeftFor(stack) {
      const own = binding.screen();
      const isGoing = isCovered(binding) ? indexOfScreen(stack, own) < 0 : top(stack).key !== own.key;
      return isGoing && indexOfScreen(pipeline.stack, own) >= 0 ? own : undefined;
    },
    ask(to) {
      pipeline.runningCheck = check;
      try {
        const answer = hook({ to, from: binding.screen() });
        return isPromise(answer) ? answer.then(null, refuse) : answer;
      } catch (cause) {
        return refuse(cause);
      } finally {
        pipeline.runningCheck = undefined;
      }
    },
  };

  pipeline.leaveChecks.add(check);
  pipeline.router?.updateUnloadListener();
  return () => {
    pipeline.leaveChecks.delete(check);
    pipeline.router?.updateUnloadListener();
  };
}
