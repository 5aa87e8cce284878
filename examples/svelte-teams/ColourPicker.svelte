<script lang="ts">
  import { useNavigator } from 'nav-elements/svelte';

  const nav = useNavigator();
</script>

<h1>Colours</h1>
<button onclick={() => nav.dismiss('green')}>Green</button>
