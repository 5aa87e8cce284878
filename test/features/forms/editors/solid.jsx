import { render } from '@solidjs/web';
import 'nav-elements/stack';
import { NavRoute, useRoute } from '../../../../examples/solid-teams/adapter.tsx';

function Editor() {
  const route = useRoute();
  return (
    <>
      <h1>
        Item {route().params.id} {route().data.title}
      </h1>
      <nav-form>
        <form id="editor" method="post" action={`/api/save/${route().params.id}`}>
          <input type="hidden" name="part" value={route().query.get('part') ?? ''} />
          <label for="title">Title</label>
          <input id="title" name="title" value={route().data.title} />
          <textarea name="note" />
          <button>Save</button>
        </form>
      </nav-form>
    </>
  );
}

window.addEditor = (place, settings) =>
  render(
    () => (
      <NavRoute {...settings}>
        <Editor />
      </NavRoute>
    ),
    place,
  );
