import {
  afterNextRender,
  ApplicationRef,
  assertInInjectionContext,
  computed,
  createComponent,
  DestroyRef,
  ElementRef,
  EnvironmentInjector,
  inject,
  InjectionToken,
  Injector,
  NgZone,
  reflectComponentType,
  signal,
  untracked,
} from '@angular/core';
import type { ComponentRef, Signal, Type } from '@angular/core';
import { ContextEvent, type Context } from '@lit/context';
import { getNavigator, getRoute, NavError, Navigator, navigatorContext, routeContext } from '../index.js';
import type { Destination, PathParams, RouteInfo } from '../index.js';
import { checkRoute } from './shared/lookups.js';
import type { Mount } from './shared/props.js';

/** The view that a component was mounted in. It answers for the component until that is in the page. */
interface MountedView {
  container: Element;
  route: Signal<RouteInfo>;
  /** An error view may stand in an enclosing route, and a pending one in a route that has no info yet. */
  isStatus: boolean;
}

const MOUNTED_VIEW = /* @__PURE__ */ new InjectionToken<MountedView>('nav-elements view');

/**
 * For a route's `[mount]`: makes a component for each live screen, with the providers of the component that calls it.
 * `pending` and `error` are made only while they show. Call it where `inject()` works, such as in a field.
 */
export function mountComponent(
  component: Type<unknown> | (() => Promise<unknown>),
  { pending, error }: { pending?: Type<unknown>; error?: Type<unknown> } = {},
): Mount {
  assertInInjectionContext(mountComponent);
  const injector = inject(Injector);
  const mountOf =
    (type: Type<unknown>, isStatus = false): Mount =>
    (container) =>
      mountIn(container, type, injector, isStatus);
  return Object.assign(isComponent(component) ? mountOf(component) : lazyMount(component, mountOf), {
    pending: pending && mountOf(pending, true),
    error: error && mountOf(error, true),
  });
}

/** The navigator of the place where the component is. The signal notifies after each change. */
export function injectNavigator(): Signal<Navigator> {
  assertInInjectionContext(injectNavigator);
  const view = inject(MOUNTED_VIEW, { optional: true });
  const [host, track] = followContext(navigatorContext, (navigator, onChange) =>
    navigator.subscribe(onChange),
  );
  const read = (): Navigator => {
    track();
    if (isOnServer()) return new Navigator();
    return getNavigator(host.isConnected ? host : (view?.container ?? host));
  };
  return computed(read, { equal: () => false });
}

/** The route that the component is in, with the parameters of `destination`. Reading it outside one throws. */
export function injectRoute<Pattern extends string, Data = unknown>(
  destination: Destination<Pattern>,
): Signal<RouteInfo<PathParams<Pattern>, Data>>;
/** The route that the component is in, or `null`. */
export function injectRoute<
  Params = PathParams,
  Data = unknown,
  Search = Record<string, unknown>,
>(): Signal<RouteInfo<Params, Data, Search> | null>;
export function injectRoute(destination?: { pattern: string }): Signal<RouteInfo | null> {
  assertInInjectionContext(injectRoute);
  const view = inject(MOUNTED_VIEW, { optional: true });
  if (view?.isStatus) return view.route;
  const [host, track] = followContext(routeContext);
  return computed(() => {
    track();
    const mounted = view?.route() ?? null;
    return checkRoute(host.isConnected && !isOnServer() ? getRoute(host) : mounted, destination);
  });
}

function lazyMount(importer: () => Promise<unknown>, mountOf: (type: Type<unknown>) => Mount): Mount {
  let wasAsked = false;
  let imported: unknown;
  const load = async (): Promise<unknown> => ((wasAsked = true), (imported = await importer()));
  const mount: Mount = (container, context) => {
    // After a failed import, the route has tried again by itself.
    const make = (): ReturnType<Mount> =>
      mountOf(componentIn(imported ?? context.loaded))(container, context);
    if (wasAsked || imported) return make();
    // A route loads code once, so a mount that has taken another's place has to import its own.
    const importing = importer().then((result) => (imported = result));
    let made: ReturnType<Mount> | undefined;
    let isRemoved = false;
    return {
      update: (route) => importing.then(() => isRemoved || (made ??= make()).update(route)),
      remove() {
        isRemoved = true;
        made?.remove();
      },
    };
  };
  return Object.assign(mount, { load });
}

function mountIn(
  container: Element,
  type: Type<unknown>,
  parent: Injector,
  isStatus: boolean,
): ReturnType<Mount> {
  const route = signal<RouteInfo | undefined>(undefined);
  const view = { container, route, isStatus };
  let made: ComponentRef<unknown> | undefined;

  function update(next: RouteInfo): void {
    route.set(next);
    if (!made) {
      made = createComponent(type, {
        environmentInjector: parent.get(EnvironmentInjector),
        elementInjector: Injector.create({ parent, providers: [{ provide: MOUNTED_VIEW, useValue: view }] }),
      });
      container.append(made.location.nativeElement as Element);
      parent.get(ApplicationRef).attachView(made.hostView);
    }
    // Rendered now, so that a throw reaches the route, which shows its error view.
    made.changeDetectorRef.detectChanges();
  }

  return {
    // A navigation may start in an effect or, in an app that has zones, outside Angular's.
    update: (next) => parent.get(NgZone).run(() => untracked(() => update(next))),
    remove() {
      untracked(() => made?.destroy());
      (made?.location.nativeElement as Element | undefined)?.remove();
    },
  };
}

/** Gives the component's element, and a signal that notifies when a context, or what `follow` watches, changes there. */
function followContext<Value>(
  context: Context<symbol, Value>,
  follow?: (value: Value, onChange: () => void) => () => void,
): [host: Element, track: Signal<unknown>] {
  const host = inject<ElementRef<Element>>(ElementRef).nativeElement;
  const changes = signal(0);
  const onChange = (): void => untracked(() => changes.update((count) => count + 1));
  let stopAsking: (() => void) | undefined;
  let stopFollowing: (() => void) | undefined;
  const take = (value: Value, unsubscribe?: () => void): void => {
    stopAsking = unsubscribe;
    stopFollowing?.();
    stopFollowing = follow?.(value, onChange);
    onChange();
  };
  afterNextRender(() => host.dispatchEvent(new ContextEvent(context, host, take, true)));
  inject(DestroyRef).onDestroy(() => {
    stopAsking?.();
    stopFollowing?.();
  });
  return [host, changes];
}

/** There the elements aren't defined, so no route is active and the app stays at `/`. */
function isOnServer(): boolean {
  return !(globalThis.customElements as CustomElementRegistry | undefined)?.get('nav-root');
}

function isComponent(value: unknown): value is Type<unknown> {
  return typeof value === 'function' && !!reflectComponentType(value as Type<unknown>);
}

/** Angular's components are mostly named exports, so a module's only one will do. */
function componentIn(loaded: unknown): Type<unknown> {
  const exported = Object(loaded) as Record<string, unknown>;
  const all = Object.values(exported).filter(isComponent);
  const component = [loaded, exported.default, all.length === 1 && all[0]].find(isComponent);
  if (component) return component;
  throw new NavError(
    'load-failed',
    'The import of mountComponent() gave no component, or several. Export one as the default',
  );
}
