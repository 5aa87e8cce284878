<script lang="ts">
  import { setContext, untrack } from 'svelte';
  import { rootNavigator } from '../shared/lookups.js';
  import { attributesOf } from '../shared/props.js';
  import { PROVIDED, type Provided } from './context.js';
  import type { NavRootProps } from './props.js';

  let { children, navigator: given, fetcher, ...props }: NavRootProps = $props();

  const own = rootNavigator(untrack(() => props.initialPath));
  const navigator = $derived(given ?? own);
  // A server would write objects and functions into the markup as text.
  const properties = $derived(typeof document === 'undefined' ? {} : { navigator, fetcher });

  setContext<Provided>(PROVIDED, {
    get navigator() {
      return navigator;
    },
    route: null,
  });

  let root: Element | undefined = $state();

  /** SvelteKit listens on `<html>`, and would take a link of a root in memory for one to a fragment of its own page. */
  function keepFromPageRouter(click: MouseEvent): void {
    const path = click.composedPath();
    const anchor = path.find((target) => target instanceof HTMLAnchorElement);
    if (props.history === 'memory' && path.includes(root!) && anchor?.getAttribute('href')?.startsWith('#/'))
      click.stopPropagation();
  }
</script>

<svelte:body onclick={keepFromPageRouter} />

<nav-root bind:this={root} {...properties} {...attributesOf(props)}>{@render children?.()}</nav-root>
