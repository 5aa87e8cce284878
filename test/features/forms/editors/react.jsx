import { NavRoute, useRoute } from 'nav-elements/react';
import 'nav-elements/stack';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';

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
          <label htmlFor="title">Title</label>
          <input id="title" name="title" defaultValue={data.title} />
          <textarea name="note" />
          <button>Save</button>
        </form>
      </nav-form>
    </>
  );
}

window.addEditor = (place, settings) =>
  flushSync(() =>
    createRoot(place).render(
      <NavRoute {...settings}>
        <Editor />
      </NavRoute>,
    ),
  );
