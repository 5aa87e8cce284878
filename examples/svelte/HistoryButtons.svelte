<script>
  import { getNavigator } from 'nav-elements';

  // A navigator is a store.
  let navigator = $state.raw();
</script>

<span {@attach (element) => void (navigator = getNavigator(element))}>
  <button disabled={!$navigator?.canGoBack} onclick={() => navigator.goBack()}>Back</button>
  <button disabled={!$navigator?.canGoForward} onclick={() => navigator.goForward()}>Forward</button>
</span>
