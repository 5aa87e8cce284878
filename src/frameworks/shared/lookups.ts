import { NavError, Navigator, type Destination, type NavRootElement, type RouteInfo } from '../../index.js';

// What `useNavigator()`, `useRoute()` and `NavRoot` do alike in every framework.

/** The navigator that a `NavRoot` hands to its element, and to its children before that element exists. */
export function rootNavigator(initialPath: string | undefined): Navigator {
  // A root chooses the history only for a navigator that a root has made. One that is made here would stay in memory.
  const root = (globalThis.document as Document | undefined)?.createElement('nav-root') as
    NavRootElement | undefined;
  const navigator = root?.navigator ?? new Navigator();
  if (initialPath) void navigator.navigate(initialPath, { replace: true });
  return navigator;
}

export function requireNavigator(navigator: Navigator | undefined): Navigator {
  if (navigator) return navigator;
  throw new NavError('no-root', 'useNavigator() has no <NavRoot>. Call it in a component inside one.');
}

/** With a destination, the caller's types say that there is a route, and that it has the destination's parameters. */
export function checkRoute(
  route: RouteInfo | null,
  destination: Pick<Destination<string>, 'pattern'> | undefined,
): RouteInfo | null {
  if (!destination) return route;
  const required = destination.pattern.match(/(?<=\/:|^:)\w+(?=\/|$)/g) ?? [];
  if (route && required.every((name) => name in route.params)) return route;
  throw new NavError(
    'no-screen',
    `A component asks for the route "${destination.pattern}", which is not active around it. Have that route mount the component, or leave out the destination.`,
  );
}

/** The component that `load` gave: a module's default export, or the result itself. */
export function componentIn(loaded: unknown): object | undefined {
  const candidate = (loaded as { default?: unknown } | undefined)?.default ?? loaded;
  // React wraps some components in an object, and one of Vue is an object of options.
  const isComponent =
    typeof candidate === 'function' ||
    ['$$typeof', 'render', 'setup', 'template'].some((name) => name in Object(candidate));
  if (isComponent) return candidate as object;
  if (loaded)
    console.warn(
      '[nav-elements]',
      'A NavRoute has no children, and its load gave no component. Export one as the default.',
    );
  return undefined;
}
