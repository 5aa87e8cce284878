<script lang="ts">
  import { NavRoute } from 'nav-elements/svelte';
</script>

<nav-link to="/about"></nav-link>
<nav-link to="/wrong"></nav-link>
<NavRoute path="item/:id" loader={async ({ route }) => ({ title: route.params.id })}>
  {#snippet children({ data, params })}
    {data.title + params.id}
    {data.wrongField}
    {params.wrongName}
  {/snippet}
</NavRoute>
