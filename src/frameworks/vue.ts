import {
  computed,
  defineComponent,
  getCurrentInstance,
  h,
  inject,
  nextTick,
  onMounted,
  onUnmounted,
  onUpdated,
  provide,
  shallowRef,
  Teleport,
  toRaw,
  triggerRef,
  unref,
  watch,
} from 'vue';
import type { DefineSetupFnComponent, InjectionKey, Ref, Slots, VNode } from 'vue';
import '../index.js';
import type { NavRouteElement } from '../elements/nav-route.js';
import { createRootNavigator, type Navigator } from '../navigator/navigator.js';
import type { RouteInfo } from '../navigator/route-info.js';
import type { PathParams } from '../path/params.js';
import {
  bindRoute,
  followFailure,
  CLOSED_UNTIL_BOUND,
  HOOKS,
  requireNavigator,
  trackPortals,
  type Portal,
  type RootOptions,
  type RouteHooks,
  type RouteOptions,
} from './bridge.js';

interface Provided {
  navigator: Navigator;
  route: RouteInfo | null;
}

const PROVIDED: InjectionKey<Readonly<Provided>> = Symbol();

/** The navigator of the enclosing `NavRoute` or `NavRoot`. The ref triggers after each change. */
export function useNavigator(): Readonly<Ref<Navigator>> {
  const provided = inject(PROVIDED, undefined);
  const navigator = shallowRef(requireNavigator(provided?.navigator));
  const follow = (next: Navigator, _: unknown, onCleanup: (stop: () => void) => void): void => {
    navigator.value = next;
    onCleanup(next.subscribe(() => triggerRef(navigator)));
  };
  watch(() => provided!.navigator, follow, { immediate: true });
  return navigator;
}

/** What the enclosing `NavRoute` matched, or `null` outside one. */
export function useRoute<Params = PathParams, Data = unknown, Search = Record<string, unknown>>(): Readonly<
  Ref<RouteInfo<Params, Data, Search> | null>
> {
  const provided = inject(PROVIDED, undefined);
  return computed(() => (provided?.route ?? null) as RouteInfo<Params, Data, Search> | null);
}

const Provider = /* @__PURE__ */ defineComponent(
  (props: Provided, { slots }) => {
    provide(PROVIDED, props);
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
        h(Provider, { navigator, route: null }, slots),
      );
    };
  },
  { name: 'NavRoot', props: ['navigator', 'initialPath'] },
);

/**
 * A `<nav-route>` that mounts its children only while it is active, or once for each live screen in a stack.
 * It has the slots `pending` and `error`, and the default and error slots get `{ route }`.
 */
export const NavRoute: DefineSetupFnComponent<RouteOptions> = /* @__PURE__ */ defineComponent(
  (props: RouteOptions, { slots }: { slots: Slots }) => {
    const instance = getCurrentInstance()!;
    const portals = shallowRef<Portal[]>([]);
    const mount = trackPortals((next) => {
      portals.value = next;
      return nextTick();
    });
    const bind = (): void => {
      // Vue gives every declared prop a key, but a `when` that is bound to undefined must close the route.
      const { when, ...hooks }: RouteHooks = props;
      bindRoute(
        instance.vnode.el as NavRouteElement,
        'when' in (instance.vnode.props ?? {}) ? { ...hooks, when: unref(when) } : hooks,
        mount,
      );
    };
    onMounted(bind);
    onUpdated(bind);
    watch(() => unref(props.when), bind, { flush: 'post' });

    const outer = inject(PROVIDED, undefined);
    const failed = shallowRef<RouteInfo | null>(null);
    let stopFollowing: (() => void) | undefined;
    onMounted(
      () => (stopFollowing = followFailure(instance.vnode.el as Element, (route) => (failed.value = route))),
    );
    onUnmounted(() => stopFollowing?.());

    const pending = (): VNode | undefined => slots.pending && h('div', { slot: 'pending' }, slots.pending());
    const error = (route = failed.value ?? outer?.route ?? null): VNode | undefined =>
      slots.error &&
      h(
        'div',
        { slot: 'error' },
        h(Provider, { navigator: outer?.navigator as Navigator, route }, () => slots.error!({ route })),
      );
    const teleport = ({ key, container, navigator, route }: Portal): VNode =>
      h(Teleport, { key, to: container }, [
        h(Provider, { navigator, route }, () => slots.default?.({ route })),
      ]);
    return () => h('nav-route', CLOSED_UNTIL_BOUND, [pending(), error(), portals.value.map(teleport)]);
  },
  { name: 'NavRoute', props: [...HOOKS] },
);
