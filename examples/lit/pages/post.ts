import { html } from 'lit';
import { send, type ChildOfPost } from '../api.js';
import { submitWith } from '../forms.js';

export function postPage({ parent: { data: post } }: ChildOfPost) {
  const remove = submitWith(
    () => send('DELETE', `posts/${post.id}`),
    (navigator) => navigator.popToOrPush('/posts'),
  );
  return html`
    <h1>${post.title}</h1>
    <p>${post.body}</p>
    <form @submit=${remove}>
      <nav-link to="edit">Edit</nav-link>
      <button>Delete</button>
      <p role="alert" hidden>It was not deleted. Try again.</p>
    </form>
  `;
}
