import { html } from 'lit';
import { send } from '../api.js';
import { submitWith } from '../forms.js';

const signIn = submitWith(
  (fields) => send('POST', 'session', fields),
  (navigator) => navigator.navigate(navigator.query.get('next') ?? '/', { replace: true }),
);

export const signInPage = () => html`
  <h1>Sign in</h1>
  <form class="fields" @submit=${signIn}>
    <label>Password <input name="password" type="password" placeholder="open sesame" required /></label>
    <p role="alert" hidden>That is not the password.</p>
    <button>Sign in</button>
  </form>
`;
