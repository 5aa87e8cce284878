import { parseAddress } from '../path/resolve.js';
import { pathKey } from '../path/segments.js';
import { NavError, quote } from '../support/errors.js';
import { sameData, sameProps } from '../support/values.js';
import type { PresentCall } from './present-call.js';
import type { Presentation, Screen } from './screen.js';

// Pure functions from a stack to a stack. One that changes nothing returns the stack it was given.

/** Screens, bottom first. Never empty. */
export type Stack = readonly Screen[];

export function top(stack: Stack): Screen {
  return stack[stack.length - 1]!;
}

export function bottom(stack: Stack): Screen {
  return stack[0]!;
}

export function indexOfScreen(stack: Stack, { key }: Screen): number {
  return stack.findLastIndex((screen) => screen.key === key);
}

/** Finds a screen by its id, or the last one at a path. Returns -1 if there is none. */
function findTarget(stack: Stack, target: string): number {
  const byId = stack.findLastIndex(({ id }) => id === target);
  if (byId >= 0 || typeof target !== 'string') return byId;
  const key = pathKey(parseAddress(target).path, true);
  return stack.findLastIndex(({ path }) => pathKey(path, true) === key);
}

export function requireTarget(stack: Stack, target: string): number {
  const index = findTarget(stack, target);
  if (index >= 0) return index;
  throw new NavError(
    'no-screen',
    `No screen is ${quote(String(target))}. Use an id or path from navigator.stack.`,
  );
}

/** Keeps the first `length` screens, and the bottom one always. */
export function truncate(stack: Stack, length: number): Stack {
  const kept = Math.max(1, length);
  return kept < stack.length ? stack.slice(0, kept) : stack;
}

/** Drops the screen at `index` and all above it. An index of -1 drops nothing. */
export function truncateBefore(stack: Stack, index: number): Stack {
  return index < 0 ? stack : truncate(stack, index);
}

export function popTo(stack: Stack, target: string, inclusive = false): Stack {
  return truncate(stack, requireTarget(stack, target) + (inclusive ? 0 : 1));
}

export function popToOrPush(stack: Stack, screen: Screen): Stack {
  const index = findTarget(stack, screen.path);
  const known = stack[index];
  if (!known) return push(stack, screen);
  const { search, hash } = screen.search || screen.hash ? screen : known;
  return push(truncate(stack, index + 1), screen.with({ path: known.path, search, hash }));
}

/** Keeps the bottom screen and the newest others, `length` in all. */
export function trim(stack: Stack, length: number): Stack {
  return stack.length > length ? stack.toSpliced(1, stack.length - length) : stack;
}

export function remove(stack: Stack, index: number): Stack {
  return stack.length > 1 ? stack.toSpliced(index, 1) : stack;
}

/** Pushes `screen`. If only its query, hash or state differ from the top's, the top takes those instead. */
export function push(stack: Stack, screen: Screen): Stack {
  const current = stack.at(-1);
  if (current?.path !== screen.path) return stack.toSpliced(stack.length, 0, screen);
  const { search, hash, state = current.state, props = current.props } = screen;
  const id = screen.id === screen.key ? current.id : screen.id;
  const isSame = search === current.search && hash === current.hash && id === current.id;
  if (isSame && sameData(state, current.state) && sameProps(props, current.props)) return stack;
  return stack.with(-1, current.with({ id, search, hash, state, props }));
}

/** Puts `screen` in the place of the top one. */
export function replaceTop(stack: Stack, screen: Screen): Stack {
  return top(stack).path === screen.path
    ? push(stack, screen)
    : stack.with(-1, inheritPresentation(top(stack), screen));
}

/** Pushes `screens`. With `replace` the first replaces the top screen, and with `force` none merges into the one below. */
export function add(stack: Stack, screens: Stack, replace?: boolean, force?: boolean): Stack {
  for (const screen of screens) {
    const replaces = replace && screen === screens[0];
    if (!force) stack = replaces ? replaceTop(stack, screen) : push(stack, screen);
    else stack = replaces ? stack.with(-1, inheritPresentation(top(stack), screen)) : [...stack, screen];
  }
  return stack;
}

/** Applies `change` to the screens under the open sheet or, with none, to the whole stack. */
export function editBehind(stack: Stack, change: (below: Stack) => Stack): Stack {
  const sheet = stack.findLastIndex(isModal);
  return editBelow(stack, sheet > 0 ? sheet : stack.length, change);
}

/** Changes the first `length` screens, and leaves the others on top. */
export function editBelow(stack: Stack, length: number, change: (below: Stack) => Stack): Stack {
  const below = truncate(stack, length);
  const changed = change(below);
  return changed === below ? stack : below === stack ? changed : changed.concat(stack.slice(length));
}

/** Pushes `screens` as one sheet, dialog or cover. If they are already open, only their state and props are updated. */
export function present(
  stack: Stack,
  screens: Stack,
  presentation: Presentation,
  presentCall: PresentCall,
): Stack {
  const open = stack.slice(-screens.length);
  const isOpen =
    isPresented(bottom(open)) && screens.every(({ address }, index) => address === open[index]?.address);
  if (!screens[0]) return stack;
  if (isOpen) return push(stack, top(screens));
  return stack.concat(screens.with(0, screens[0].with({ presentation, presentedBy: 'call', presentCall })));
}

/** Gives `screen` the presentation and the `present()` call of the screen that it replaces. */
export function inheritPresentation(
  { presentation, presentedBy, presentCall }: Screen,
  screen: Screen,
): Screen {
  return presentedBy ? screen.with({ presentation, presentedBy: 'call', presentCall }) : screen;
}

/** Makes a stack of `screens`. As far as they match `stack` from the bottom up, the existing screens are kept. */
export function rewrite(stack: Stack, screens: Stack): Stack {
  if (!screens.length) throw new NavError('no-screen', 'A stack needs a screen. Give at least one path.');
  const differs = screens.findIndex((screen, index) => !describes(screen, stack[index]));
  const kept = differs < 0 ? screens.length : differs;
  return kept === screens.length ? truncate(stack, kept) : [...stack.slice(0, kept), ...screens.slice(kept)];
}

/** Whether `screen` agrees with `wanted`. An id, state or props that `wanted` doesn't give may be anything. */
function describes(wanted: Screen, screen: Screen | undefined): boolean {
  if (wanted.address !== screen?.address) return false;
  const { id, key, props = screen.props, presentation, restored } = wanted;
  const { state = restored ? undefined : screen.state } = wanted;
  return (
    (id === key || id === screen.id) &&
    (!restored || presentation === screen.presentation) &&
    sameData(state, screen.state) &&
    sameProps(props, screen.props)
  );
}

/** How many screens from the bottom a change leaves in their places. */
export function countKept(before: Stack, after: Stack): number {
  let length = 0;
  while (length < before.length && before[length]?.key === after[length]?.key) length++;
  return length;
}

export function isPresented(screen: Screen): boolean {
  return !!screen.presentedBy;
}

export function isModal(screen: Screen): boolean {
  return screen.presentation !== 'push';
}
