<script>
  import { useNavigator } from 'nav-elements/svelte';

  const nav = useNavigator();
</script>

<!-- A navigator is also a store. -->
<button disabled={!$nav.canGoBack} onclick={() => nav.goBack()}>Back</button>
<button disabled={!nav.canGoForward} onclick={() => nav.goForward()}>Forward</button>
