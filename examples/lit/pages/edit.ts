import { html } from 'lit';
import { send, type ChildOfPost } from '../api.js';
import { submitWith } from '../forms.js';

export function editPage({ parent: { data: post, path } }: ChildOfPost) {
  const save = submitWith(
    (fields) => send('PATCH', `posts/${post.id}`, fields),
    (navigator) => navigator.popToOrPush(path),
  );
  return html`
    <h1>Edit post</h1>
    <form class="fields" @submit=${save}>
      <label>Title <input name="title" required .value=${post.title} /></label>
      <label>Text <textarea name="body" rows="6" .value=${post.body}></textarea></label>
      <p role="alert" hidden>It was not saved. Try again.</p>
      <button>Save</button>
    </form>
  `;
}
