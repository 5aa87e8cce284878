import { indexOfScreen, type Stack } from '../../navigator/stack.js';
import type { Pass } from '../plan.js';

/** Asks for `screens`, a run of the trip's stack, to be replaced. The outermost request goes first. */
export function restack(pass: Pass, screens: Stack, replacement: Stack): void {
  const stack = pass.trip?.stack;
  pass.restacked ??= stack?.toSpliced(indexOfScreen(stack, screens[0]!), screens.length, ...replacement);
}
