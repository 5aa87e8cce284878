import {
  Component,
  createContext,
  createElement,
  useContext,
  useImperativeHandle,
  useLayoutEffect,
  useMemo,
  useReducer,
  useRef,
  useState,
  useSyncExternalStore,
} from 'react';
import type { ComponentType, HTMLAttributes, ReactElement, ReactNode, Ref } from 'react';
import { createPortal } from 'react-dom';
import '../index.js';
import type {
  Destination,
  NavChangeEvent,
  NavErrorEvent,
  Navigator,
  NavRootElement,
  NavRouteElement,
  NavRouteEvent,
  NavUpdateEvent,
  PathParams,
  RouteInfo,
} from '../index.js';
import { describeChildren, withFreshState } from './react-outline.js';
import { checkRoute, componentIn, requireNavigator, rootNavigator } from './shared/lookups.js';
import { linkStandIns, outlineOf, standInOf } from './shared/outline.js';
import { portalMounts, type Portal } from './shared/portals.js';
import { attributesOf, bindHooks, CLOSED_UNTIL_BOUND } from './shared/props.js';
import type { RootOptions, RouteOptions, RoutePath } from './shared/props.js';
import type { TypedRoute, TypedRouteOptions } from './shared/typed-route.js';

export interface NavRootProps extends RootOptions, HTMLAttributes<NavRootElement> {
  ref?: Ref<NavRootElement>;
  'onnav-change'?: (event: NavChangeEvent) => void;
  'onnav-error'?: (event: NavErrorEvent) => void;
}

export interface NavRouteProps extends RouteOptions, HTMLAttributes<NavRouteElement> {
  ref?: Ref<NavRouteElement>;
  /** Mounted while its hooks run and there is no old view. */
  pending?: ReactNode;
  /** Mounted when its code or data fails to load, or its content throws. In it, `useRoute()` has the `error`. */
  error?: ReactNode;
  'onnav-enter'?: (event: NavRouteEvent) => void;
  'onnav-leave'?: (event: NavRouteEvent) => void;
  'onnav-update'?: (event: NavUpdateEvent) => void;
}

type TypedRouteProps<Path extends RoutePath, Result> = TypedRouteOptions<Path, Result> &
  Omit<NavRouteProps, keyof RouteOptions | 'children'> & {
    children?: ReactNode | ((route: TypedRoute<Path, Result>) => ReactNode);
  };

const NO_PORTALS: Portal[] = [];
const NavigatorContext = /* @__PURE__ */ createContext<Navigator | undefined>(undefined);
const RouteContext = /* @__PURE__ */ createContext<RouteInfo | null>(null);

/** The navigator of the enclosing `NavRoute` or `NavRoot`. The component renders again after each change. */
export function useNavigator(): Navigator {
  const navigator = requireNavigator(useContext(NavigatorContext));
  useSyncExternalStore(navigator.subscribe, navigator.getSnapshot, navigator.getSnapshot);
  return navigator;
}

/** What the enclosing `NavRoute` matched, with the parameters of `destination`. Throws outside one. */
export function useRoute<Pattern extends string, Data = unknown>(
  destination: Destination<Pattern>,
): RouteInfo<PathParams<Pattern>, Data>;
/** What the enclosing `NavRoute` matched, or `null` outside one. */
export function useRoute<Params = PathParams, Data = unknown, Search = Record<string, unknown>>(): RouteInfo<
  Params,
  Data,
  Search
> | null;
export function useRoute(destination?: { pattern: string }): RouteInfo | null {
  return checkRoute(useContext(RouteContext), destination);
}

/** A `<nav-root>` whose navigator `useNavigator()` can reach. */
export function NavRoot({ ref, children, navigator: given, ...props }: NavRootProps): ReactElement {
  const [own] = useState(() => rootNavigator(props.initialPath));
  const navigator = given ?? own;
  const [element, attributes] = useElement(ref, props);
  // Hydration drops properties.
  useLayoutEffect(() => void (element.current!.navigator = navigator), [element, navigator]);
  const { fetcher } = props;
  useLayoutEffect(() => void (fetcher && (element.current!.fetcher = fetcher)), [element, fetcher]);
  return createElement('nav-root', { ...attributes, navigator }, provide(navigator, null, children));
}

/**
 * A `<nav-route>` that mounts its children only while it is active, or once for each live screen in a stack. Without
 * children, it mounts the component that `load` gives.
 */
export function NavRoute<Path extends RoutePath = string, Result = unknown>(
  props: TypedRouteProps<Path, Result>,
): ReactElement;
export function NavRoute({ ref, children, pending, error, ...props }: NavRouteProps): ReactElement;
export function NavRoute(given: NavRouteProps | TypedRouteProps<RoutePath, unknown>): ReactElement {
  const { ref, children, pending, error, ...props } = given as TypedRouteProps<string, unknown>;
  const [standIn] = useState(() => standInOf(given));
  const [owner] = useState(standIn ?? {});
  const [{ read, subscribe, mounts }] = useState(() => createPortalStore(owner));
  const [, renderAgain] = useReducer((count: number) => count + 1, 0);
  // A new function at each rendering would have the route matched again each time.
  const guard = useMemo(() => withFreshState(props.guard, renderAgain), [props.guard]);
  const portals = useSyncExternalStore(subscribe, read, () => NO_PORTALS);
  const [element, attributes] = useElement(ref, props);
  const outerRoute = useContext(RouteContext);
  useLayoutEffect(() => {
    bindHooks(element.current!, { ...props, guard });
    element.current!.mount = Object.assign(mounts.default, {
      pending: pending == null ? undefined : mounts.pending,
      error: error == null ? undefined : mounts.error,
      outline: () => outlineOf(owner, props, describeChildren(children, NavRoute, renderAgain)),
      standIn,
    });
  });
  if (portals.length) linkStandIns(owner, describeChildren(children, NavRoute, renderAgain));

  function contentOf({ slot, route, loaded, fail }: Portal): ReactNode {
    if (slot !== 'default') return slot === 'error' ? error : pending;
    const content = createElement(Content, { route, loaded, given: children });
    return createElement(Boundary, { fail: error == null ? undefined : fail }, content);
  }

  return createElement(
    'nav-route',
    { ...attributes, ...CLOSED_UNTIL_BOUND },
    portals.map((portal) => {
      const { slot, navigator, route, container, key } = portal;
      // A pending route has not been entered, so its view is still in the enclosing one.
      return createPortal(
        provide(navigator, slot === 'pending' ? outerRoute : route, contentOf(portal)),
        container,
        key,
      );
    }),
  );
}

function Content(
  props: Pick<Portal, 'route' | 'loaded'> & { given: TypedRouteProps<string, unknown>['children'] },
): ReactNode {
  const { route, loaded, given } = props;
  if (given !== undefined) return typeof given === 'function' ? given(route) : given;
  const component = componentIn(loaded) as ComponentType | undefined;
  return component && createElement(component);
}

/** Without `fail`, a throw goes on to an enclosing route's boundary or the app's own. */
class Boundary extends Component<Partial<Pick<Portal, 'fail'>> & { children?: ReactNode }> {
  override state: { thrown?: { cause: unknown } } = {};

  static getDerivedStateFromError(cause: unknown): object {
    return { thrown: { cause } };
  }

  override componentDidCatch(cause: unknown): void {
    this.props.fail?.(cause);
  }

  override render(): ReactNode {
    const { thrown } = this.state;
    if (thrown && !this.props.fail) throw thrown.cause;
    return thrown ? null : this.props.children;
  }
}

function provide(navigator: Navigator, route: RouteInfo | null, children: ReactNode): ReactElement {
  return createElement(
    NavigatorContext,
    { value: navigator },
    createElement(RouteContext, { value: route }, children),
  );
}

/** Gives a ref to the element, and the props to render it with. */
function useElement<Own extends Element>(ref: Ref<Own> | undefined, props: object) {
  const element = useRef<Own>(null);
  useImperativeHandle(ref, () => element.current!, []);
  const entries = Object.entries(attributesOf(props));
  const isListener = ([name]: [string, unknown]): boolean => /^onnav-[a-z]+$/.test(name);
  // Hydration drops listeners for custom events.
  useLayoutEffect(() => {
    const target = element.current!;
    const listeners = entries.filter(isListener) as [string, EventListener][];
    for (const [name, listener] of listeners) target.addEventListener(name.slice(2), listener);
    return () => listeners.forEach(([name, listener]) => target.removeEventListener(name.slice(2), listener));
  });
  return [
    element,
    { ...Object.fromEntries(entries.filter((entry) => !isListener(entry))), ref: element },
  ] as const;
}

function createPortalStore(owner: object) {
  let portals = NO_PORTALS;
  let listener: (() => void) | undefined;
  return {
    read: () => portals,
    subscribe: (onChange: () => void) => {
      listener = onChange;
      return () => (listener = undefined);
    },
    mounts: portalMounts(owner, (next) => {
      portals = next;
      listener?.();
      // React queues a microtask to render the change, which runs before anything that awaits this promise.
      return Promise.resolve();
    }),
  };
}
