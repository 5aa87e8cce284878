<script lang="ts">
  import { useNavigator, useRoute } from 'nav-elements/svelte';
  import { getContext, onMount } from 'svelte';
  import { confirmLeaving, countOpenNote, notePage } from '../teams/model';

  const nav = useNavigator();
  const route = useRoute(notePage);
  const user = getContext<string>('user');
  let text = $state('');
  let colour = $state('no');

  onMount(countOpenNote);
  onMount(() => nav.beforeLeave(confirmLeaving(() => text !== '')));

  async function pickColour() {
    colour = (await nav.present<string>('/notes/colour')) ?? colour;
  }
</script>

<h1>Note {route.params.id}</h1>
<h2>By {user}, in {colour} colour</h2>
<input aria-label="Text" bind:value={text} />
<button onclick={pickColour}>Colour</button>
<nav-link to={notePage.to({ id: Number(route.params.id) + 1 })}>Next</nav-link>
