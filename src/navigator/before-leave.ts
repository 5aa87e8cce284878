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

  const check: LeaveCheck = (navigation) => {
    const from = binding.screen();
    const to = navigation?.stack;
    if (to) {
      const isGoing = isCovered(binding) ? indexOfScreen(to, from) < 0 : top(to).key !== from.key;
      if (!isGoing || indexOfScreen(pipeline.stack, from) < 0) return true;
      navigation.askedToLeave.push(from.key);
    }
    try {
      const answer = hook({ to: to ? top(to) : null, from });
      return isPromise(answer) ? answer.then(null, refuse) : answer;
    } catch (cause) {
      return refuse(cause);
    }
  };

  pipeline.leaveChecks.add(check);
  pipeline.router?.updateUnloadListener();
  return () => {
    pipeline.leaveChecks.delete(check);
    pipeline.router?.updateUnloadListener();
  };
}
