import type { Component, ComponentConstructorOptions, SvelteComponent } from 'svelte';
import '../index.js';
import type { RoutePath } from './shared/props.js';
import Root from './svelte/NavRoot.svelte';
import Route from './svelte/NavRoute.svelte';
import type { NavRootProps, NavRouteProps } from './svelte/props.js';

export { useNavigator, useRoute } from './svelte/context.js';

/** Svelte's tools infer type arguments only through a constructor, so a generic component is typed as both. */
interface GenericRoute extends Component<NavRouteProps<RoutePath, unknown>> {
  new <Path extends RoutePath = string, Result = unknown>(
    options: ComponentConstructorOptions<NavRouteProps<Path, Result>>,
  ): SvelteComponent<NavRouteProps<Path, Result>>;
}

/** A `<nav-root>` whose navigator `useNavigator()` can reach. */
export const NavRoot: Component<NavRootProps> = Root;

/**
 * A `<nav-route>` that renders its children only while it is active, or once for each live screen in a stack. Without
 * children, it mounts the component that `load` gives. Its `children`, `pending` and `error` snippets get the route.
 */
export const NavRoute = Route as unknown as GenericRoute;
