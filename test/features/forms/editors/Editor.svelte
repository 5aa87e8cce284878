<script>
  import { NavRoute } from 'nav-elements/svelte';

  const settings = $props();
</script>

<NavRoute {...settings}>
  {#snippet children(route)}
    <h1>Item {route.params.id} {route.data.title}</h1>
    <nav-form>
      <form id="editor" method="post" action="/api/save/{route.params.id}">
        <input type="hidden" name="part" value={route.query.get('part')} />
        <label for="title">Title</label><input id="title" name="title" value={route.data.title} />
        <textarea name="note"></textarea><button>Save</button>
      </form>
    </nav-form>
  {/snippet}
</NavRoute>
