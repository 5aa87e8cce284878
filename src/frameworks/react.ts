import {
  createContext,
  createElement,
  useContext,
  useImperativeHandle,
  useLayoutEffect,
  useRef,
  useState,
  useSyncExternalStore,
} from 'react';
import type { HTMLAttributes, ReactElement, ReactNode, Ref } from 'react';
import { createPortal } from 'react-dom';
import '../index.js';
import type { NavRootElement } from '../elements/nav-root.js';
import type { NavRouteElement } from '../elements/nav-route.js';
import { createRootNavigator, type Navigator } from '../navigator/navigator.js';
import type { RouteInfo } from '../navigator/route-info.js';
import type { PathParams } from '../path/params.js';
import type { NavChangeEvent, NavErrorEvent, NavRouteEvent, NavUpdateEvent } from '../routing/events.js';
import {
  bindRoute,
  followFailure,
  CLOSED_UNTIL_BOUND,
  HOOKS,
  requireNavigator,
  trackPortals,
  type Portal,
  type RootOptions,
  type RouteOptions,
} from './bridge.js';

export interface NavRootProps extends RootOptions, HTMLAttributes<NavRootElement> {
  ref?: Ref<NavRootElement>;
  'onnav-change'?: (event: NavChangeEvent) => void;
  'onnav-error'?: (event: NavErrorEvent) => void;
}

export interface NavRouteProps extends RouteOptions, HTMLAttributes<NavRouteElement> {
  ref?: Ref<NavRouteElement>;
  /** Shown while its hooks run and there is no old view. */
  pending?: ReactNode;
  /** Shown when its code or data fails to load. In it, `useRoute()` gives the route with its `error`. */
  error?: ReactNode;
  'onnav-enter'?: (event: NavRouteEvent) => void;
  'onnav-leave'?: (event: NavRouteEvent) => void;
  'onnav-update'?: (event: NavUpdateEvent) => void;
}

const NO_PORTALS: Portal[] = [];
const NavigatorContext = /* @__PURE__ */ createContext<Navigator | undefined>(undefined);
const RouteContext = /* @__PURE__ */ createContext<RouteInfo | null>(null);

/** The navigator of the enclosing `NavRoute` or `NavRoot`. The component renders again after each change. */
export function useNavigator(): Navigator {
  const navigator = requireNavigator(useContext(NavigatorContext));
  useSyncExternalStore(navigator.subscribe, navigator.getSnapshot, navigator.getSnapshot);
  return navigator;
}

/** What the enclosing `NavRoute` matched, or `null` outside one. */
export function useRoute<Params = PathParams, Data = unknown, Search = Record<string, unknown>>(): RouteInfo<
  Params,
  Data,
  Search
> | null {
  return useContext(RouteContext) as RouteInfo<Params, Data, Search> | null;
}

/** A `<nav-root>` whose navigator `useNavigator()` can reach. */
export function NavRoot({ ref, children, navigator: given, ...props }: NavRootProps): ReactElement {
  const [own] = useState(() => createRootNavigator(props.initialPath));
  const navigator = given ?? own;
  const element = useElement(ref, props);
  // Hydration drops properties.
  useLayoutEffect(() => void (element.current!.navigator = navigator), [element, navigator]);
  const { fetcher } = props;
  useLayoutEffect(() => void (fetcher && (element.current!.fetcher = fetcher)), [element, fetcher]);
  return createElement(
    'nav-root',
    { ...toAttributes(props), navigator, ref: element },
    provide(navigator, null, children),
  );
}

/** A `<nav-route>` that mounts its children only while it is active, or once for each live screen in a stack. */
export function NavRoute({ ref, children, pending, error, ...props }: NavRouteProps): ReactElement {
  const [store] = useState(createPortalStore);
  const portals = useSyncExternalStore(store.subscribe, store.read, () => NO_PORTALS);
  const element = useElement(ref, props);
  useLayoutEffect(() => bindRoute(element.current!, props, store.mount));
  return createElement(
    'nav-route',
    { ...toAttributes(props), ...CLOSED_UNTIL_BOUND, ref: element },
    pending != null && createElement('div', { slot: 'pending' }, pending),
    error != null && createElement(ErrorSlot, null, error),
    portals.map(({ key, container, navigator, route }) =>
      createPortal(provide(navigator, route, children), container, key),
    ),
  );
}

function ErrorSlot({ children }: { children?: ReactNode }): ReactElement {
  const ref = useRef<HTMLDivElement>(null);
  const [failed, setFailed] = useState<RouteInfo | null>(null);
  const outer = useContext(RouteContext);
  useLayoutEffect(() => followFailure(ref.current!, setFailed), []);
  return createElement(
    'div',
    { slot: 'error', ref },
    createElement(RouteContext, { value: failed ?? outer }, children),
  );
}

function provide(navigator: Navigator, route: RouteInfo | null, children: ReactNode): ReactElement {
  return createElement(
    NavigatorContext,
    { value: navigator },
    createElement(RouteContext, { value: route }, children),
  );
}

function useElement<Own extends Element>(ref: Ref<Own> | undefined, props: object) {
  const element = useRef<Own>(null);
  useImperativeHandle(ref, () => element.current!, []);
  // Hydration drops listeners for custom events.
  useLayoutEffect(() => {
    const target = element.current!;
    const listeners = (Object.entries(props) as [string, EventListener][]).filter(([name]) =>
      isListener(name),
    );
    for (const [name, listener] of listeners) target.addEventListener(name.slice(2), listener);
    return () => listeners.forEach(([name, listener]) => target.removeEventListener(name.slice(2), listener));
  });
  return element;
}

function createPortalStore() {
  let portals = NO_PORTALS;
  let listener: (() => void) | undefined;
  return {
    read: () => portals,
    subscribe: (onChange: () => void) => {
      listener = onChange;
      return () => (listener = undefined);
    },
    mount: trackPortals((next) => {
      portals = next;
      listener?.();
      // React queues a microtask to render the change, which runs before anything that awaits this promise.
      return Promise.resolve();
    }),
  };
}

function isListener(name: string): boolean {
  return /^onnav-[a-z]+$/.test(name);
}

/** A server can only write attributes, so camel-case props are given their attribute names. */
function toAttributes(props: object): object {
  const names: Record<string, string> = {
    initialPath: 'initial-path',
    caseSensitive: 'case-sensitive',
    keepAlive: 'keep-alive',
    pendingAfter: 'pending-after',
  };
  const written = Object.entries(props).filter(
    ([name]) => !isListener(name) && !HOOKS.some((hook) => hook === name),
  );
  return Object.fromEntries(written.map(([name, value]) => [names[name] ?? name, value]));
}
