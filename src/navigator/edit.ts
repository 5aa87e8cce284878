import { isCovered, wholeStack, type Binding } from './binding.js';
import type { Action, NavResult } from './change.js';
import { keptBy, type Stack } from './stack.js';
import type { Move } from './trip.js';

export interface Edit extends Pick<Move, 'onCommit'> {
  /** The name of the call and its first argument, for the log. */
  call: string;
  argument?: unknown;
  options: Pick<Move, 'transition' | 'delay'> | undefined;
  /** Default: what the change amounts to. */
  action?: Action;
  /** From a covered screen it does nothing, so that a late or repeated call can't take another's screen. */
  topOnly?: boolean;
  /** It reaches below the tab that it was called from. */
  whole?: boolean;
}

/** Turns a change of a navigator's own stack into a move of the app. */
export function editStack(binding: Binding, edit: Edit, change: (stack: Stack) => Stack): Move | NavResult {
  if (edit.topOnly && isCovered(binding)) return { status: 'same' };
  const before = edit.whole ? wholeStack(binding) : binding.stack();
  const after = change(before);
  const floor = binding.floor();
  if (!floor) {
    if (after === before) return { status: 'same' };
    edit.onCommit?.();
    binding.park!(after);
    return { status: 'done' };
  }

  const { action = actionOf(before, after), options, onCommit } = edit;
  const app = binding.pipeline.stack;
  const ceiling = binding.ceiling?.() ?? [];
  const isWhole = edit.whole || floor.length + ceiling.length === 0;
  const stack = after === before ? app : isWhole ? after : floor.concat(after, ceiling);
  const keepsEntry =
    action === 'replace' && stack.length === app.length && keptBy(app, stack) >= app.length - 1;
  const write = keepsEntry ? 'replace' : 'screens';
  return { action, stack, write, transition: options?.transition, delay: options?.delay, onCommit };
}

function actionOf(before: Stack, after: Stack): Action {
  const kept = keptBy(before, after);
  if (kept === before.length && after !== before) return 'push';
  return kept === after.length ? 'pop' : 'replace';
}
