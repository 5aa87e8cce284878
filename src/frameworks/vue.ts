import {
  computed,
  defineComponent,
  getCurrentInstance,
  h,
  inject,
  nextTick,
  onErrorCaptured,
  onMounted,
  onUpdated,
  provide,
  shallowRef,
  Teleport,
  toRaw,
  triggerRef,
  unref,
  watch,
} from 'vue';
import type { Component, DefineSetupFnComponent, InjectionKey, PublicProps, Ref, Slots, VNode } from 'vue';
import '../index.js';
import type { Destination, Navigator, NavRouteElement, PathParams, RouteInfo } from '../index.js';
import { checkRoute, componentIn, requireNavigator, rootNavigator } from './shared/lookups.js';
import { linkStandIns, outlineOf, standInOf } from './shared/outline.js';
import { portalMounts, type Portal } from './shared/portals.js';
import { bindHooks, CLOSED_UNTIL_BOUND, HOOKS, patternOf } from './shared/props.js';
import type { RootOptions, RouteHooks, RouteOptions, RoutePath } from './shared/props.js';
import type { DataOf, ParamsOf, TypedRouteOptions } from './shared/typed-route.js';
import { describeNodes, describeSlot } from './vue-outline.js';

interface Provided {
  navigator: Navigator;
  route: RouteInfo | null;
}

/* eslint-disable @typescript-eslint/no-explicit-any -- templates that read these fields have to go on compiling */
type Loose = 'search' | 'state' | 'value' | 'when' | 'props' | 'parent' | 'error' | 'title';
type SlotRoute<Params, Data> = Omit<RouteInfo<Params, unknown extends Data ? any : Data>, Loose> &
  Record<Loose, any>;
/* eslint-enable @typescript-eslint/no-explicit-any */

type TypedNavRoute = new <Path extends RoutePath = string, Result = unknown>(
  props: TypedRouteOptions<Path, Result> & PublicProps,
) => {
  $props: TypedRouteOptions<Path, Result> & PublicProps;
  $slots: {
    default?(props: { route: SlotRoute<ParamsOf<Path>, DataOf<Result>> }): unknown;
    pending?(props: { route: SlotRoute<ParamsOf<Path>, undefined> }): unknown;
    error?(props: { route: SlotRoute<PathParams, unknown> }): unknown;
  };
  $el: NavRouteElement;
};

const PROVIDED: InjectionKey<Readonly<Provided>> = Symbol();
/** Where Vue says that a throw came from, if it was not a listener or a watcher. A production build gives a code. */
const WHILE_RENDERING = /^(setup|render|beforeCreate|created|beforeMount|mounted) |#runtime-(0|1|bc|c|bm|m)$/;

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

/** What the enclosing `NavRoute` matched, with the parameters of `destination`. Throws outside one. */
export function useRoute<Pattern extends string, Data = unknown>(
  destination: Destination<Pattern>,
): Readonly<Ref<RouteInfo<PathParams<Pattern>, Data>>>;
/** What the enclosing `NavRoute` matched, or `null` outside one. */
export function useRoute<Params = PathParams, Data = unknown, Search = Record<string, unknown>>(): Readonly<
  Ref<RouteInfo<Params, Data, Search> | null>
>;
export function useRoute(destination?: { pattern: string }): Readonly<Ref<RouteInfo | null>> {
  const provided = inject(PROVIDED, undefined);
  checkRoute(provided?.route ?? null, destination);
  return computed(() => provided?.route ?? null);
}

/** Gives its children a navigator and a route. With `fail`, it is also their error boundary. */
const Provider = /* @__PURE__ */ defineComponent(
  (props: Provided & { fail?: Portal['fail'] }, { slots }) => {
    provide(PROVIDED, props);
    onErrorCaptured((cause, _, source) => {
      if (!props.fail || !WHILE_RENDERING.test(source)) return true;
      props.fail(cause);
      return false;
    });
    return () => slots.default?.();
  },
  { props: ['navigator', 'route', 'fail'] },
);

/** A `<nav-root>` whose navigator `useNavigator()` can reach. */
export const NavRoot: DefineSetupFnComponent<RootOptions> = /* @__PURE__ */ defineComponent(
  (props: RootOptions, { slots }) => {
    const own = rootNavigator(props.initialPath);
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
 * A `<nav-route>` that mounts its children only while it is active, or once for each live screen in a stack. Without
 * children, it mounts the component that `load` gives. It also has the slots `pending` and `error`. All get `{ route }`.
 */
export const NavRoute = /* @__PURE__ */ defineComponent(
  (props: RouteOptions, { slots }: { slots: Slots }) => {
    const instance = getCurrentInstance()!;
    const portals = shallowRef<Portal[]>([]);
    const standIn = standInOf(instance.vnode);
    const owner = standIn ?? {};
    const mounts = portalMounts(owner, (next) => {
      portals.value = next;
      return nextTick();
    });
    const outer = inject(PROVIDED, undefined);
    const bind = (): void => {
      const element = instance.vnode.el as NavRouteElement;
      // Vue gives every declared prop a key, but a `when` that is bound to undefined must close the route.
      const { when, ...hooks }: RouteHooks = props;
      bindHooks(element, 'when' in (instance.vnode.props ?? {}) ? { ...hooks, when: unref(when) } : hooks);
      element.mount = Object.assign(mounts.default, {
        pending: slots.pending && mounts.pending,
        error: slots.error && mounts.error,
        outline: () => outlineOf(owner, props, describeSlot(instance.vnode, NavRoute)),
        standIn,
      });
    };
    onMounted(bind);
    onUpdated(bind);
    watch(() => unref(props.when), bind, { flush: 'post' });

    function contentOf({ slot, route, loaded }: Portal): VNode[] | undefined {
      const component =
        slot === 'default' && !slots.default && (componentIn(loaded) as Component | undefined);
      const nodes = component ? [h(component)] : slots[slot]?.({ route });
      if (slot === 'default') linkStandIns(owner, describeNodes(nodes, NavRoute));
      return nodes;
    }

    function teleport(portal: Portal): VNode {
      const { key, slot, container, navigator } = portal;
      // A pending route has not been entered, so its view is still in the enclosing one.
      const route = slot === 'pending' ? (outer?.route ?? null) : portal.route;
      // Without an error view, a throw goes on to an enclosing route's boundary or the app's own.
      const fail = slot === 'default' && slots.error ? portal.fail : undefined;
      const content = h(Content, { render: contentOf, portal, source: slots[slot] });
      return h(Teleport, { key, to: container }, [h(Provider, { navigator, route, fail }, () => content)]);
    }

    return () =>
      h('nav-route', { ...CLOSED_UNTIL_BOUND, path: patternOf(props.path) }, portals.value.map(teleport));
  },
  { name: 'NavRoute', props: [...HOOKS, 'path'] },
) as TypedNavRoute & DefineSetupFnComponent<RouteOptions>;

/**
 * A boundary doesn't hear of a throw in its own slot, so the slot is run one component further in. That renders again
 * for a new `portal` or `source`, and not for the route's other views, since Vue writes each `:value` over any edit then.
 */
const Content = (props: { render: (portal: Portal) => unknown; portal: Portal; source: unknown }): unknown =>
  props.render(props.portal);
