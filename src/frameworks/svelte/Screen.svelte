<!-- One view of a route: its content, or its pending or error view. -->
<script lang="ts">
  import { setContext, type Component, type Snippet } from 'svelte';
  import type { Navigator, RouteInfo } from '../../index.js';
  import { componentIn } from '../shared/lookups.js';
  import { PROVIDED, type Provided } from './context.js';

  interface Props {
    route: RouteInfo;
    navigator: Navigator;
    snippet: Snippet<[RouteInfo]> | undefined;
    loaded: unknown;
    onerror: (cause: unknown) => void;
  }

  let { route, navigator, snippet, loaded, onerror }: Props = $props();

  setContext<Provided>(PROVIDED, {
    get navigator() {
      return navigator;
    },
    get route() {
      return route;
    },
  });
</script>

<svelte:boundary {onerror}>
  {#if snippet}
    {@render snippet(route)}
  {:else}
    {@const Loaded = componentIn(loaded) as Component | undefined}
    <Loaded />
  {/if}
</svelte:boundary>
