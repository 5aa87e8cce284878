// NavRoot, NavRoute, useNavigator() and useRoute() for Solid 2. Copy this file into your app.
import { isServer, Portal, type JSX } from '@solidjs/web';
import { getNavigator, Navigator } from 'nav-elements';
import type { NavRootElement, NavRouteElement, PathParams, RouteInfo } from 'nav-elements';
import 'nav-elements/types/solid';
import {
  createContext,
  createRenderEffect,
  createSignal,
  Errored,
  For,
  omit,
  onSettled,
  useContext,
} from 'solid-js';
import type { Accessor, Component, ParentProps } from 'solid-js';

type Mount = NonNullable<NavRouteElement['mount']>;
type Slot = 'children' | 'pending' | 'error';
type Hook = 'validator' | 'when' | 'query' | 'guard' | 'loader' | 'load' | 'pageTitle';
type Setting =
  | 'path'
  | 'fetch'
  | 'keepAlive'
  | 'remount'
  | 'pendingAfter'
  | 'transition'
  | 'presentation'
  | 'detents'
  | 'parent';
type RouteProps = Partial<Pick<NavRouteElement, Hook | Setting> & Record<Slot, JSX.Element>>;
type View = Parameters<Mount>[1] & {
  slot: Slot;
  container: Element;
  nav: Navigator;
  route: Accessor<RouteInfo>;
};

const NavigatorContext = createContext<Navigator>();
const RouteContext = createContext<Accessor<RouteInfo>>();
/** The app may navigate from anywhere, so these signals may be written from anywhere. */
const ANYWHERE = { ownedWrite: true };

/** The accessor notifies after each change of the navigator. */
export function useNavigator(): Accessor<Navigator> {
  const nav = useContext(NavigatorContext);
  const [changes, setChanges] = createSignal(0, ANYWHERE);
  onSettled(() => nav.subscribe(() => setChanges((count) => count + 1)));
  return () => (changes(), nav);
}

export function useRoute<Data = unknown>() {
  return useContext(RouteContext) as Accessor<RouteInfo<PathParams, Data>>;
}

export function NavRoot(
  props: ParentProps<Partial<Pick<NavRootElement, 'navigator' | 'history' | 'base' | 'fetcher'>>>,
) {
  // The children need a navigator before the element exists. One that a root has made follows the address bar.
  const nav = props.navigator ?? (isServer ? new Navigator() : document.createElement('nav-root').navigator);
  return (
    <nav-root history={props.history} base={props.base} prop:fetcher={props.fetcher} prop:navigator={nav}>
      <NavigatorContext value={nav}>{props.children}</NavigatorContext>
    </nav-root>
  );
}

export function NavRoute(props: RouteProps) {
  const [views, setViews] = createSignal<View[]>([], ANYWHERE);

  const mountFor =
    (slot: Slot): Mount =>
    (container, context) => {
      const [route, setRoute] = createSignal<RouteInfo | undefined>(undefined, ANYWHERE);
      const view = { ...context, slot, container, nav: getNavigator(container), route: () => route()! };
      setViews((others) => [...others, view]);
      return {
        // Solid renders in a microtask, which runs before anything that awaits this promise.
        update: async (next) => void setRoute(next),
        remove: () => setViews((all) => all.filter((other) => other !== view)),
      };
    };
  const mount = Object.assign(mountFor('children'), {
    pending: 'pending' in props ? mountFor('pending') : undefined,
    error: 'error' in props ? mountFor('error') : undefined,
  });

  function contentOf({ slot, loaded }: View) {
    const Loaded = (loaded as { default?: Component } | undefined)?.default;
    return <>{slot in props ? props[slot] : Loaded && <Loaded />}</>;
  }

  // Without an error view, a throw goes on to an enclosing route's boundary or the app's own.
  const guarded = (view: View) =>
    view.slot === 'children' && mount.error ? (
      <Errored fallback={(error) => void view.fail(error())}>{contentOf(view)}</Errored>
    ) : (
      contentOf(view)
    );

  let element: NavRouteElement | undefined;
  const markup = (
    <nav-route path={props.path} guard="" ref={(own) => (element = own)}>
      <For each={views()}>
        {(view) => (
          <Portal mount={view.container}>
            <NavigatorContext value={view.nav}>
              <RouteContext value={view.route}>{guarded(view)}</RouteContext>
            </NavigatorContext>
          </Portal>
        )}
      </For>
    </nav-route>
  );
  createRenderEffect(
    () => ({ ...omit(props, 'children', 'pending', 'error'), mount }),
    (settings) => {
      // Until now a bare `guard` has kept the route closed, in markup from a server too.
      element?.removeAttribute('guard');
      if (element) Object.assign(element, settings);
    },
  );
  return markup;
}
