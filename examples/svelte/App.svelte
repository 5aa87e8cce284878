<script>
  import { NavRoot, NavRoute } from 'nav-elements/svelte';
  import HistoryButtons from './HistoryButtons.svelte';

  let extras = $state([]);
  let hasMail = $state(true);
  const userNumber = ({ params }) => /^\d+$/.test(params.id) && Number(params.id);
</script>

<NavRoot>
  <nav-link to="/user/7">User 7</nav-link>
  <nav-link to="/user/8">User 8</nav-link>
  <nav-link to="/user/x">User x</nav-link>
  <nav-link to="/extra">Extra</nav-link>
  <nav-link to="/mail">Mail</nav-link>
  <HistoryButtons />
  <button onclick={() => (extras = ['One', 'Two'])}>Add</button>
  <button onclick={() => extras.reverse()}>Reverse</button>
  <button onclick={() => (extras = [])}>Remove</button>

  <nav-switch>
    <nav-route path="/"><h1>Home</h1></nav-route>
    <NavRoute path="user/:id" validator={userNumber}>
      {#snippet children(route)}<h1>User {route.value}</h1>{/snippet}
    </NavRoute>
    {#each extras as name (name)}
      <nav-route path="extra"><h1>{name}</h1></nav-route>
    {/each}
    {#if hasMail}
      <nav-route path="mail/*">
        <nav-stack transition="none">
          <nav-route path="">
            <h1>Inbox</h1>
            <input aria-label="Search" />
            <nav-link to="1">Open</nav-link>
          </nav-route>
          <nav-route path="new" presentation="sheet">
            <h1>New message</h1>
            <button onclick={() => (hasMail = false)}>Unmount</button>
          </nav-route>
          <NavRoute path=":id">
            {#snippet children({ params })}
              <h1>Message {params.id}</h1>
              <nav-link to="../new">Write</nav-link>
            {/snippet}
          </NavRoute>
        </nav-stack>
      </nav-route>
    {/if}
    <nav-route><h1>Not found</h1></nav-route>
  </nav-switch>
</NavRoot>
