<!-- Renders its children while the route has a view, and hands them the RouteInfo. -->
<script>
  import { getNavigator, getRoute } from 'nav-elements';

  let { children, ...props } = $props();
  let route = $state.raw(null);
  const read = (element) => (route = getRoute(element));
</script>

<nav-route
  {...props}
  {@attach (element) => getNavigator(element).subscribe(() => read(element))}
  onnav-enter={(event) => read(event.target)}
>
  {#if route}{@render children(route)}{/if}
</nav-route>
