import type { Snippet } from 'svelte';
import type { HTMLAttributes } from 'svelte/elements';
import type {
  NavChangeEvent,
  NavErrorEvent,
  NavRootElement,
  NavRouteElement,
  NavRouteEvent,
  NavUpdateEvent,
  RouteInfo,
} from '../../index.js';
import type { RootOptions, RoutePath } from '../shared/props.js';
import type { FailedRoute, ParamsOf, TypedRoute, TypedRouteOptions } from '../shared/typed-route.js';

export interface NavRootProps extends RootOptions, HTMLAttributes<NavRootElement> {
  'onnav-change'?: (event: NavChangeEvent) => void;
  'onnav-error'?: (event: NavErrorEvent) => void;
}

export interface NavRouteProps<Path extends RoutePath, Result>
  extends TypedRouteOptions<Path, Result>, Omit<HTMLAttributes<NavRouteElement>, 'children'> {
  children?: Snippet<[route: TypedRoute<Path, Result>]>;
  /** Rendered while its hooks run and there is no old view. */
  pending?: Snippet<[route: RouteInfo<ParamsOf<Path>>]>;
  /** Rendered when its code or data fails to load, or its content throws. */
  error?: Snippet<[route: FailedRoute]>;
  'onnav-enter'?: (event: NavRouteEvent) => void;
  'onnav-leave'?: (event: NavRouteEvent) => void;
  'onnav-update'?: (event: NavUpdateEvent) => void;
}
