import 'nav-elements/stack';
import { render } from 'preact';
import { NavRoute, useRoute } from '../../../../examples/preact-teams/adapter.tsx';

function Editor() {
  const { params, data, query } = useRoute();
  return (
    <>
      <h1>
        Item {params.id} {data.title}
      </h1>
      <nav-form>
        <form id="editor" method="post" action={`/api/save/${params.id}`}>
          <input type="hidden" name="part" value={query.get('part') ?? ''} />
          <label for="title">Title</label>
          <input id="title" name="title" defaultValue={data.title} />
          <textarea name="note" />
          <button>Save</button>
        </form>
      </nav-form>
    </>
  );
}

window.addEditor = (place, settings) =>
  render(
    <NavRoute {...settings}>
      <Editor />
    </NavRoute>,
    place,
  );
