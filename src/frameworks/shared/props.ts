import type { Destination, NavRootElement, NavRouteElement } from '../../index.js';

// The props of `NavRoot` and `NavRoute`, and how they reach the elements.

/** Properties that markup can't carry from a server, so they are assigned in the browser. */
export const HOOKS = ['validator', 'when', 'query', 'guard', 'loader', 'load', 'pageTitle'] as const;

export type RootOptions = Partial<
  Pick<
    NavRootElement,
    | 'history'
    | 'base'
    | 'initialPath'
    | 'manual'
    | 'fetcher'
    | 'prefetch'
    | 'pendingAfter'
    | 'caseSensitive'
    | 'debug'
    | 'navigator'
  >
>;
export type RouteHooks = Partial<Pick<NavRouteElement, (typeof HOOKS)[number]>>;
export type RouteOptions = RouteHooks &
  Partial<
    Pick<
      NavRouteElement,
      | 'path'
      | 'fetch'
      | 'optional'
      | 'keepAlive'
      | 'remount'
      | 'pendingAfter'
      | 'transition'
      | 'presentation'
      | 'persistent'
      | 'detents'
      | 'parent'
    >
  >;

export type Mount = NonNullable<NavRouteElement['mount']>;

export type RoutePath = string | Pick<Destination<string>, 'pattern'>;

/** A bare `guard` attribute keeps a server-rendered route closed until `bindHooks` has run. */
export const CLOSED_UNTIL_BOUND = { guard: '' };

const ATTRIBUTE_NAMES: Record<string, string> = {
  initialPath: 'initial-path',
  caseSensitive: 'case-sensitive',
  keepAlive: 'keep-alive',
  pendingAfter: 'pending-after',
};

export function patternOf(path: RoutePath | undefined): string | undefined {
  return typeof path === 'object' ? path?.pattern : path;
}

/** What a server can write of `props`: no hooks, and the rest under the names of their attributes. */
export function attributesOf(props: object): Record<string, unknown> {
  return Object.fromEntries(
    Object.entries(props)
      .filter(([name]) => !HOOKS.some((hook) => hook === name))
      .map(([name, value]) => [
        ATTRIBUTE_NAMES[name] ?? name,
        name === 'path' ? patternOf(value as RoutePath) : value,
      ]),
  );
}

/** Every hook, so that one which has gone is unset. A `when` that is given as `undefined` closes the route. */
export function hooksOf(props: RouteHooks): RouteHooks {
  return Object.fromEntries(
    HOOKS.map((name) => [name, name === 'when' && !(name in props) ? true : props[name]]),
  );
}

export function bindHooks(element: NavRouteElement, props: RouteHooks): void {
  element.removeAttribute('guard');
  Object.assign(element, hooksOf(props));
}
