<script>
  import { useNavigator } from 'nav-elements/svelte';

  const nav = useNavigator();
</script>

<h2>At {nav.path}</h2>
<button disabled={!nav.canGoBack} onclick={() => nav.goBack()}>Back</button>
