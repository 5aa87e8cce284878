// NavRoot, NavRoute, useNavigator() and useRoute() for Preact. Copy this file and outline.ts into your app.
import { getNavigator, Navigator } from 'nav-elements';
import type { NavRootElement, NavRouteElement, PathParams, RouteInfo } from 'nav-elements';
import 'nav-elements/types/preact';
import { Component, createContext, createPortal } from 'preact';
import type { ComponentChildren, ComponentType } from 'preact';
import { useContext, useErrorBoundary, useLayoutEffect, useState } from 'preact/hooks';
import { linkStandIns, outlineOf, standInOf } from './outline';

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
export type RouteProps = Partial<Pick<NavRouteElement, Hook | Setting> & Record<Slot, ComponentChildren>>;
type RootProps = Partial<Pick<NavRootElement, 'navigator' | 'history' | 'base' | 'fetcher'>> & {
  children?: ComponentChildren;
};
type View = Parameters<Mount>[1] & {
  key: number;
  slot: Slot;
  container: Element;
  route: RouteInfo;
  nav: Navigator;
};

const Place = createContext<{ nav: Navigator; route?: RouteInfo } | null>(null);

export function useNavigator(): Navigator {
  const nav = useContext(Place)?.nav;
  if (!nav) throw new Error('Call useNavigator() inside a <NavRoot>.');
  const [, setSnapshot] = useState(nav.getSnapshot);
  useLayoutEffect(() => nav.subscribe(setSnapshot), [nav]);
  return nav;
}

export function useRoute<Data = unknown>(): RouteInfo<PathParams, Data> {
  const route = useContext(Place)?.route;
  if (!route) throw new Error('Call useRoute() inside a <NavRoute>.');
  return route as RouteInfo<PathParams, Data>;
}

export function NavRoot({ children, navigator, ...settings }: RootProps) {
  // The children need a navigator before the element exists. One that a root has made follows the address bar.
  const [own] = useState(() => globalThis.document?.createElement('nav-root').navigator ?? new Navigator());
  const nav = navigator ?? own;
  return (
    <nav-root {...settings} ref={(root) => void (root && (root.navigator = nav))}>
      <Place.Provider value={{ nav }}>{children}</Place.Provider>
    </nav-root>
  );
}

export class NavRoute extends Component<RouteProps> {
  #element: NavRouteElement | null = null;
  #views = new Map<number, View>();
  #keys = 0;
  #hadContent = false;
  #mounts = {
    children: this.#mountFor('children'),
    pending: this.#mountFor('pending'),
    error: this.#mountFor('error'),
  };
  #standIn = standInOf(this.props);

  #mountFor(slot: Slot): Mount {
    return (container, context) => {
      const key = this.#keys++;
      return {
        update: (route) => {
          this.#views.set(key, { ...context, key, slot, container, route, nav: getNavigator(container) });
          return new Promise<void>((resolve) => (this.#element ? this.forceUpdate(resolve) : resolve()));
        },
        remove: () => void (this.#views.delete(key) && this.#element && this.forceUpdate()),
      };
    };
  }

  override componentDidMount() {
    // Until now a bare `guard` has kept the route closed, in markup from a server too.
    this.#element!.removeAttribute('guard');
    this.componentDidUpdate();
  }

  override componentDidUpdate() {
    const { children, pending, error, ...settings } = this.props;
    const mount = Object.assign(this.#mounts.children, {
      pending: pending ? this.#mounts.pending : undefined,
      error: error ? this.#mounts.error : undefined,
      outline: () => outlineOf(this.#standIn ?? this, children, NavRoute),
      standIn: this.#standIn,
    });
    Object.assign(this.#element!, settings, { mount });
  }

  render(props: RouteProps) {
    // Nested routes end with the content, and so does what they loaded.
    const hasContent = [...this.#views.values()].some(({ slot }) => slot === 'children');
    if (hasContent || this.#hadContent)
      linkStandIns(this.#standIn ?? this, hasContent && props.children, NavRoute);
    this.#hadContent = hasContent;
    const portals = [...this.#views.values()].map(({ key, slot, container, nav, route, loaded, fail }) => {
      const Loaded = (loaded as { default?: ComponentType } | undefined)?.default;
      const content = props[slot] ?? (Loaded && <Loaded />);
      const guarded =
        slot === 'children' && props.error ? <Boundary fail={fail}>{content}</Boundary> : content;
      return (
        <Place.Provider key={key} value={{ nav, route }}>
          {createPortal(guarded, container)}
        </Place.Provider>
      );
    });
    return (
      <nav-route path={props.path} guard="" ref={this.#ref}>
        {portals}
      </nav-route>
    );
  }

  #ref = (element: NavRouteElement | null) => void (this.#element = element);
}

function Boundary({ fail, children }: { fail: View['fail']; children: ComponentChildren }) {
  const [error] = useErrorBoundary(fail);
  return error ? null : children;
}
