import type { Pipeline } from './pipeline.js';
import type { Screen } from './screen.js';
import { top, type Stack } from './stack.js';

/** The place that a navigator acts from: the whole app, a tab, or a screen in a stack. */
export interface Binding {
  readonly pipeline: Pipeline;
  /** The screens that its calls act on. */
  stack(): Stack;
  /** Its own screen. When that is not the top of `stack()`, it is covered. */
  screen(): Screen;
  /** The screens of the app that lie under `stack()`. Nothing for a tab that is out of sight. */
  floor(): Stack | undefined;
  /** The screens that lie over `stack()`, and stay there. */
  ceiling?(): Stack;
  /** Keeps the changed stack of a tab that is out of sight. */
  park?(stack: Stack): void;
}

export function bindToApp(pipeline: Pipeline): Binding {
  return { pipeline, stack: () => pipeline.stack, screen: () => top(pipeline.stack), floor: () => [] };
}

export function isCovered(binding: Binding): boolean {
  return binding.screen().key !== top(binding.stack()).key;
}

/** `stack()` with what lies under it. A sheet may hold tabs, so `dismiss()` has to look this far. */
export function wholeStack(binding: Binding): Stack {
  return binding.floor() ? binding.pipeline.stack : binding.stack();
}
