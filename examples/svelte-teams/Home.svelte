<script lang="ts">
  import { useNavigator } from 'nav-elements/svelte';

  const nav = useNavigator();
</script>

<h1>Home</h1>
<button onclick={() => nav.navigate('/notes')}>Open notes</button>
