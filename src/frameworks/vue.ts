import {
  computed,
  defineComponent,
  getCurrentInstance,
  h,
  inject,
  nextTick,
  onMounted,
  onUpdated,
  provide,
  shallowRef,
  Teleport,
  toRaw,
  triggerRef,
  watch,
} from 'vue';
import type { DefineSetupFnComponent, InjectionKey, Ref, Slots, VNode } from 'vue';
import type { NavRouteElement } from '../elements/nav-route.js';
import type { RouteInfo } from '../elements/route-info.js';
import '../index.js';
import { createRootNavigator, type Navigator } from '../navigator/navigator.js';
import { bindRoute, HELD, HOOKS, requireNavigator, trackOutlets } from './bridge.js';
import type { Outlet, RootOptions, RouteHooks, RouteOptions } from './bridge.js';

interface Place {
  navigator: Navigator;
  route: RouteInfo | null;
}

const PLACE: InjectionKey<Readonly<Place>> = Symbol();

/** The navigator of the enclosing `NavRoute` or `NavRoot`. The ref triggers after each change. */
export function useNavigator(): Readonly<Ref<Navigator>> {
  const place = inject(PLACE, undefined);
  const navigator = shallowRef(requireNavigator(place?.navigator));
  const follow = (next: Navigator, _: unknown, onCleanup: (stop: () => void) => void): void => {
    navigator.value = next;
    onCleanup(next.subscribe(() => triggerRef(navigator)));
  };
  watch(() => place!.navigator, follow, { immediate: true });
  return navigator;
}

/** What the enclosing `NavRoute` matched, or `null` outside one. */
export function useRoute(): Readonly<Ref<RouteInfo | null>> {
  const place = inject(PLACE, undefined);
  return computed(() => place?.route ?? null);
}

const PlaceProvider = /* @__PURE__ */ defineComponent(
  (props: Place, { slots }) => {
    provide(PLACE, props);
    return () => slots.default?.();
  },
  { props: ['navigator', 'route'] },
);

/** A `<nav-root>` whose navigator `useNavigator()` can reach. */
export const NavRoot: DefineSetupFnComponent<RootOptions> = /* @__PURE__ */ defineComponent(
  (props: RootOptions, { slots }) => {
    const own = createRootNavigator(props.initialPath);
    return () => {
      const navigator = toRaw(props.navigator) ?? own;
      return h(
        'nav-root',
        { navigator, 'initial-path': props.initialPath },
        h(PlaceProvider, { navigator, route: null }, slots),
      );
    };
  },
  { name: 'NavRoot', props: ['navigator', 'initialPath'] },
);

/**
 * A `<nav-route>` that mounts its children only while it is active, or once for each live screen in a stack.
 * It has the slots `pending` and `error`, and its default slot gets `{ route }`.
 */
export const NavRoute: DefineSetupFnComponent<RouteOptions> = /* @__PURE__ */ defineComponent(
  (props: RouteOptions, { slots }: { slots: Slots }) => {
    const instance = getCurrentInstance()!;
    const outlets = shallowRef<Outlet[]>([]);
    const mount = trackOutlets((next) => {
      outlets.value = next;
      return nextTick();
    });
    const bind = (): void => {
      // Vue gives every declared prop a key, but a `when` that is bound to undefined must close the route.
      const { when, ...hooks }: RouteHooks = props;
      bindRoute(
        instance.vnode.el as NavRouteElement,
        'when' in (instance.vnode.props ?? {}) ? { ...hooks, when } : hooks,
        mount,
      );
    };
    onMounted(bind);
    onUpdated(bind);

    const named = (slot: string): VNode | undefined => slots[slot] && h('div', { slot }, slots[slot]());
    const teleport = ({ key, container, navigator, route }: Outlet): VNode =>
      h(Teleport, { key, to: container }, [
        h(PlaceProvider, { navigator, route }, () => slots.default?.({ route })),
      ]);
    return () => h('nav-route', HELD, [named('pending'), named('error'), outlets.value.map(teleport)]);
  },
  { name: 'NavRoute', props: [...HOOKS] },
);
