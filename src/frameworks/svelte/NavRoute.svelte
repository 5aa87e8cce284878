<script lang="ts">
  import { getAllContexts, mount, tick, unmount, untrack, type Snippet } from 'svelte';
  import { getNavigator, type Navigator, type NavRouteElement, type RouteInfo } from '../../index.js';
  import {
    attributesOf,
    bindHooks,
    CLOSED_UNTIL_BOUND,
    hooksOf,
    type Mount,
    type RouteHooks,
  } from '../shared/props.js';
  import type { NavRouteProps } from './props.js';
  import Screen from './Screen.svelte';

  let { children, pending, error, ...props }: NavRouteProps<string, unknown> = $props();

  const contexts = getAllContexts();
  let uncaught = $state.raw<{ cause: unknown }>();

  // Each screen is a tree of its own. A throw that has no error view is repeated in this one, for the next boundary.
  $effect.pre(() => {
    if (uncaught) throw uncaught.cause;
  });

  const mountFor =
    (readSnippet: () => unknown, isContent = false): Mount =>
    (target, { loaded, fail }) => {
      let route = $state.raw<RouteInfo>();
      let navigator = $state.raw<Navigator>();
      let screen: object | undefined;
      const screenProps = {
        get route() {
          return route!;
        },
        get navigator() {
          return navigator!;
        },
        get snippet() {
          return readSnippet() as Snippet<[RouteInfo]> | undefined;
        },
        loaded,
        onerror: (cause: unknown) => (isContent && error ? fail(cause) : (uncaught = { cause })),
      };
      return {
        update: (next) =>
          untrack(() => {
            route = next;
            navigator = getNavigator(target);
            screen ??= mount(Screen, { target, props: screenProps, context: new Map(contexts) });
            return tick();
          }),
        remove: () => void (screen && unmount(screen)),
      };
    };

  const pendingMount = mountFor(() => pending);
  const errorMount = mountFor(() => error);
  const contentMount = Object.defineProperties(
    mountFor(() => children, true),
    { pending: { get: () => pending && pendingMount }, error: { get: () => error && errorMount } },
  );
  // Given as the element is made, so that it is never matched without them. A spread skips what is `undefined`, and
  // would make `pageTitle` an attribute, so that waits for `bindHooks`.
  const properties = $derived.by(() => {
    if (typeof document === 'undefined') return CLOSED_UNTIL_BOUND;
    const hooks = hooksOf(props as RouteHooks);
    return { ...hooks, when: hooks.when ?? null, pageTitle: undefined, mount: contentMount };
  });
</script>

<nav-route
  {...attributesOf(props)}
  {...properties}
  {@attach (element: NavRouteElement) => bindHooks(element, props as RouteHooks)}
></nav-route>
