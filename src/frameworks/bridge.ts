import { getNavigator } from '../elements/contexts.js';
import { followNavigator } from '../elements/controllers.js';
import type { NavRootElement } from '../elements/nav-root.js';
import type { NavRouteElement } from '../elements/nav-route.js';
import type { Navigator } from '../navigator/navigator.js';
import type { RouteInfo } from '../navigator/route-info.js';
import type { Mount } from '../routing/content.js';
import { NavError } from '../support/errors.js';

// What the React and Vue components share. Neither holds any routing logic.

/** Properties that markup can't carry from a server, so they are assigned after mounting. */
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

/** @internal One live view of a route, for the framework to render its children into. */
export interface Portal {
  readonly key: number;
  readonly container: Element;
  readonly route: RouteInfo;
  readonly navigator: Navigator;
}

/** A bare `guard` attribute keeps a server-rendered route closed until `bindRoute` has given it its hooks. */
export const CLOSED_UNTIL_BOUND = { guard: '' };

export function requireNavigator(navigator: Navigator | undefined): Navigator {
  if (navigator) return navigator;
  throw new NavError('no-root', 'useNavigator() has no <NavRoot>. Call it in a component inside one.');
}

/** @internal Tells `onChange` of the route's live views whenever they change. */
export function trackPortals(onChange: (portals: Portal[]) => unknown): Mount {
  const portals = new Map<number, Portal>();
  let keys = 0;
  return (container) => {
    const key = keys++;
    return {
      update(route) {
        portals.set(key, { key, container, route, navigator: getNavigator(container) });
        return onChange([...portals.values()]);
      },
      remove() {
        portals.delete(key);
        onChange([...portals.values()]);
      },
    };
  };
}

/** @internal Tells `onChange` of the failed route at or below `element`, until the returned function is called. */
export function followFailure(element: Element, onChange: (route: RouteInfo | null) => void): () => void {
  return followNavigator(element, ({ routes }) => onChange(routes.find(({ error }) => error) ?? null));
}

/** @internal */
export function bindRoute(element: NavRouteElement, hooks: RouteHooks, mount: Mount): void {
  element.removeAttribute('guard');
  for (const name of HOOKS)
    Reflect.set(element, name, name === 'when' && !(name in hooks) ? true : hooks[name]);
  element.mount = mount;
}
