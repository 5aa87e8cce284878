<!-- A wizard with a history of its own, on a page that SvelteKit renders and routes. -->
<script>
  import { NavRoot, NavRoute } from 'nav-elements/svelte';
  import Progress from './Progress.svelte';

  let isAgreed = $state(false);
</script>

<NavRoot history="memory" initialPath="/one">
  <Progress />
  <NavRoute path="one">
    <h1>Step one</h1>
    <label>
      <input type="checkbox" bind:checked={isAgreed} />
      I agree
    </label>
    <nav-link to="/two">Next</nav-link>
  </NavRoute>
  <NavRoute path="two" guard={() => isAgreed}><h1>Step two</h1></NavRoute>
</NavRoot>
