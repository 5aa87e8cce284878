import type { Action, NavResult } from './change.js';
import type { NavRequest } from './navigation.js';
import type { MoveOptions } from './options.js';
import type { Pipeline } from './pipeline.js';
import type { Screen } from './screen.js';
import { countKept, top, type Stack } from './stack-operations.js';

/** What a navigator acts on: the app's stack or a tab's, as seen from one of its screens. */
export interface Binding {
  readonly pipeline: Pipeline;
  /** The screens that its calls act on. */
  stack(): Stack;
  /** The screen that the navigator belongs to. It is covered if that is not the top of `stack()`. */
  screen(): Screen;
  /** The app's stack with `screens` in the place of `stack()`. Returns `undefined` for a hidden tab. */
  embed(screens: Stack): Stack | undefined;
  /** If `screen` replaces the screens beside the column of a split view, what is left of `stack` for it to go on. */
  besideColumn?(stack: Stack, own: Screen, screen: Screen, force?: boolean): Stack | undefined;
  /** Saves the new stack of a hidden tab. The address doesn't change, so no navigation runs. */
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
  const isInHiddenTab = !binding.embed([]);
  return isInHiddenTab ? binding : bindToApp(binding.pipeline);
}

/** How one of the navigator's calls differs from the others. */
export interface ChangeRules extends Pick<NavRequest, 'onCommit'> {
  /** Default: `push`, `pop` or `replace`, by how the stack changes. */
  action?: Action;
  /** The call is ignored on a covered screen, so that a late or repeated one can't close another screen. */
  topOnly?: boolean;
  /** The call acts on the whole app's stack, even when it is made inside a tab. */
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
    if (after !== before) binding.updateHidden?.(after, onCommit);
    return { status: after === before ? 'same' : 'done' };
  }

  const stack = after === before ? app : embedded;
  action ??= actionOf(before, after);
  // When a covered screen changes its query, the address stays, and Back would seem to do nothing.
  const keepsEntry =
    (action === 'replace' || top(stack) === top(app)) &&
    stack.length === app.length &&
    countKept(app, stack) >= app.length - 1;
  const write = options?.isNewEntry ? 'push' : keepsEntry ? 'replace' : 'screens';
  return { ...options, action, stack, write, onCommit };
}

function actionOf(before: Stack, after: Stack): Action {
  const kept = countKept(before, after);
  if (kept === before.length && after !== before) return 'push';
  return kept === after.length ? 'pop' : 'replace';
}
