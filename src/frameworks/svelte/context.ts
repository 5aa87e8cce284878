import { getContext } from 'svelte';
import { createSubscriber } from 'svelte/reactivity';
import type { Destination, Navigator, PathParams, RouteInfo } from '../../index.js';
import { checkRoute, requireNavigator } from '../shared/lookups.js';

/** What a `NavRoot` or a screen gives the components inside it. Reading its members is reactive. */
export interface Provided {
  readonly navigator: Navigator;
  readonly route: RouteInfo | null;
}

export const PROVIDED = Symbol();

/** The navigator of the enclosing `NavRoute` or `NavRoot`. Its properties are reactive. */
export function useNavigator(): Navigator {
  const provided = getContext<Provided | undefined>(PROVIDED);
  requireNavigator(provided?.navigator);
  return liveView(() => {
    const { navigator } = provided!;
    trackerOf(navigator)();
    return navigator;
  });
}

/** What the enclosing `NavRoute` matched, with the parameters of `destination`. Throws outside one. */
export function useRoute<Pattern extends string, Data = unknown>(
  destination: Destination<Pattern>,
): RouteInfo<PathParams<Pattern>, Data>;
/** What the enclosing `NavRoute` matched, or `null` outside one. Its properties are reactive. */
export function useRoute<Params = PathParams, Data = unknown, Search = Record<string, unknown>>(): RouteInfo<
  Params,
  Data,
  Search
> | null;
export function useRoute(destination?: { pattern: string }): RouteInfo | null {
  const provided = getContext<Provided | undefined>(PROVIDED);
  return checkRoute(provided?.route ?? null, destination) && liveView(() => provided!.route!);
}

const trackers = new WeakMap<Navigator, () => void>();

/** Gives a function that makes the effect which calls it run again after each change of `navigator`. */
function trackerOf(navigator: Navigator): () => void {
  if (!trackers.has(navigator)) trackers.set(navigator, createSubscriber(navigator.subscribe));
  return trackers.get(navigator)!;
}

/** An object that has the members of whatever `read` gives at the moment. */
function liveView<Value extends object>(read: () => Value): Value {
  return new Proxy({} as Value, {
    get(_, key) {
      const value = read();
      const member: unknown = Reflect.get(value, key);
      // A navigator's methods use its private fields. A function in a route is the app's data.
      return typeof member === 'function' && 'navigate' in value ? (member.bind(value) as unknown) : member;
    },
    has: (_, key) => key in read(),
    ownKeys: () => Reflect.ownKeys(read()),
    getOwnPropertyDescriptor: (_, key) => Reflect.getOwnPropertyDescriptor(read(), key),
    getPrototypeOf: () => Reflect.getPrototypeOf(read()),
  });
}
