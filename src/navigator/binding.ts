import type { Action, NavResult } from './change.js';
import type { NavRequest } from './navigation.js';
import type { MoveOptions } from './options.js';
import type { Pipeline } from './pipeline.js';
import type { Screen } from './screen.js';
import { countKept, top, type Stack } from './stack-operations.js';

/** The part of the app that a navigator acts on: all of it, a tab, or a screen in a stack. */
export interface Binding {
  readonly pipeline: Pipeline;
  /** The screens that its calls act on. */
  stack(): Stack;
  /** Its own screen. When that is not the top of `stack()`, it is covered. */
  screen(): Screen;
  /** The app's stack with `screens` in the place of `stack()`. Nothing for a tab that is out of sight. */
  embed(screens: Stack): Stack | undefined;
  /** True in the column of a split view, for a screen that is to take the place of those beside it. */
  opensBeside?(screen: Screen): boolean;
  /** Keeps the changed stack of a tab that is out of sight, which is no navigation. */
  updateHidden?(screens: Stack, onCommit?: () => void): void;
}

export function bindToApp(pipeline: Pipeline): Binding {
  return {
    pipeline,
    stack: () => pipeline.stack,
    screen: () => top(pipeline.stack),
    embed: (screens) => screens,
  };
}

export function isCovered(binding: Binding): boolean {
  return binding.screen().key !== top(binding.stack()).key;
}

/** A sheet may hold tabs, so `dismiss()` has to look below the tab that it is called from. */
export function widenToApp(binding: Binding): Binding {
  return binding.embed([]) ? bindToApp(binding.pipeline) : binding;
}

/** How one of the navigator's calls differs from the others. */
export interface ChangeRules extends Pick<NavRequest, 'onCommit'> {
  /** Default: what the change amounts to. */
  action?: Action;
  /** From a covered screen it does nothing, so that a late or repeated call can't take another's screen. */
  topOnly?: boolean;
  /** It reaches below the tab that it was called from. */
  wholeApp?: boolean;
}

/** Turns a change of the bound stack into a request to the app. */
export function requestChange(
  binding: Binding,
  change: (stack: Stack) => Stack,
  options: MoveOptions | undefined,
  { action, topOnly, wholeApp, onCommit }: ChangeRules,
): NavRequest | NavResult {
  if (topOnly && isCovered(binding)) return { status: 'same' };
  if (wholeApp) binding = widenToApp(binding);
  const app = binding.pipeline.stack;
  const before = binding.stack();
  const after = change(before);
  const embedded = binding.embed(after);
  if (!embedded) {
    if (after !== before) binding.updateHidden!(after, onCommit);
    return { status: after === before ? 'same' : 'done' };
  }

  const stack = after === before ? app : embedded;
  action ??= actionOf(before, after);
  const keepsEntry =
    action === 'replace' && stack.length === app.length && countKept(app, stack) >= app.length - 1;
  const write = options?.isNewEntry ? 'push' : keepsEntry ? 'replace' : 'screens';
  return { ...options, action, stack, write, onCommit };
}

function actionOf(before: Stack, after: Stack): Action {
  const kept = countKept(before, after);
  if (kept === before.length && after !== before) return 'push';
  return kept === after.length ? 'pop' : 'replace';
}
