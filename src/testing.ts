import { Navigator, type NavigatorOptions } from './navigator/navigator.js';
import type { NavSnapshot } from './navigator/snapshot.js';

const CALLS = [
  'navigate',
  'goBack',
  'goForward',
  'pop',
  'popToRoot',
  'popTo',
  'popToOrPush',
  'remove',
  'setStack',
  'present',
  'dismiss',
  'dismissAll',
  'clear',
  'refresh',
  'invalidate',
  'beforeLeave',
] as const;

export interface NavCall {
  readonly method: (typeof CALLS)[number];
  readonly args: readonly unknown[];
}

export interface TestNavigator extends Navigator {
  /** Oldest first. */
  readonly calls: NavCall[];
}

/** A working navigator in memory that also records the calls made on it. */
export function createTestNavigator(options?: NavigatorOptions): TestNavigator {
  const navigator = Object.assign(new Navigator(options), { calls: [] as NavCall[] });
  for (const method of CALLS) {
    const original = navigator[method].bind(navigator) as (...args: unknown[]) => unknown;
    Reflect.set(navigator, method, (...args: unknown[]) => {
      navigator.calls.push({ method, args });
      return original(...args);
    });
  }
  return navigator;
}

/** A navigator at `/` that throws on any call that `overrides` doesn't hold. */
export function createStubNavigator(overrides: Partial<Navigator> = {}): Navigator {
  const navigator = new Navigator({ initialPath: overrides.path });
  for (const method of CALLS) {
    Reflect.set(navigator, method, () => {
      throw new Error(
        `The test did not expect ${method}(). Pass it to createStubNavigator() if it should be called.`,
      );
    });
  }
  // The snapshot says what the members do, and is the same object until one of those changes.
  let snapshot = navigator.getSnapshot();
  const overridden = Object.keys(snapshot).filter((name) => name in overrides) as (keyof NavSnapshot)[];
  Reflect.set(navigator, 'getSnapshot', () => {
    const changes = overridden
      .filter((name) => overrides[name] !== snapshot[name])
      .map((name) => [name, overrides[name]]);
    if (changes.length)
      snapshot = Object.freeze({ ...snapshot, ...Object.fromEntries(changes) } as NavSnapshot);
    return snapshot;
  });
  return Object.defineProperties(navigator, Object.getOwnPropertyDescriptors(overrides));
}
