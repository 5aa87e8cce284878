import { html, nothing } from 'lit';
import { getNavigator } from 'nav-elements/lean';
import type { ListRoute } from '../api.js';

const TAGS = ['guide', 'news', 'note'];

function filter({ currentTarget: form }: Event): void {
  if (!(form instanceof HTMLFormElement)) return;
  const fields = new FormData(form);
  const query = { q: String(fields.get('q')) || null, tag: fields.getAll('tag').map(String) };
  void getNavigator(form).navigate('/posts', { query, replace: true });
}

export const listPage = ({ data: { posts, pages }, search: { page, q = '', tag } }: ListRoute) => html`
  <h1>Posts</h1>
  <form role="search" @input=${filter} @submit=${(event: Event) => event.preventDefault()}>
    <input name="q" type="search" aria-label="Search" placeholder="Search" .value=${q} />
    ${TAGS.map(
      (name) =>
        html`<label>
          <input type="checkbox" name="tag" value=${name} .checked=${tag.includes(name)} /> ${name}
        </label>`,
    )}
  </form>
  <ul>
    ${posts.map((post) => html`<li><nav-link to=${post.id}>${post.title}</nav-link> <small>${post.tag}</small></li>`)}
  </ul>
  <footer>
    ${page > 1 ? html`<nav-link to="?page=${page - 1}" keep-query>Previous</nav-link>` : nothing}
    <span>${posts.length ? `Page ${page} of ${pages}` : 'No posts match.'}</span>
    ${page < pages ? html`<nav-link to="?page=${page + 1}" keep-query>Next</nav-link>` : nothing}
  </footer>
`;
