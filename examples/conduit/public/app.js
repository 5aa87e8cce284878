const app = document.querySelector('nav-root').navigator;
const getToken = () => localStorage.getItem('jwtToken');
let user = null;

const signIn = (answer) => localStorage.setItem('jwtToken', (user = answer.user).token);
// What was loaded for this user is loaded anew by the next navigation.
const signOut = () => (localStorage.removeItem('jwtToken'), app.invalidate());
addEventListener('click', ({ target }) => target.id === 'sign-out' && (signOut(), app.clear()));

// Every request of the routes and the forms passes through here.
NavElements.defineFetcher('api', async (request, send) => {
  const [token, path] = [getToken(), new URL(request.url).pathname];
  const isSessionCheck = request.method === 'GET' && path === '/api/user';
  if (isSessionCheck && !token) return Response.json(null);
  if (token) request.headers.set('authorization', `Token ${token}`);

  // The API wants the fields under the name of their kind, and no password where that is to stay as it is.
  const kind = path.startsWith('/api/user') ? 'user' : path.endsWith('/comments') ? 'comment' : 'article';
  const fields = request.headers.get('content-type') === 'application/json' && (await request.clone().json());
  if (fields.password === '') delete fields.password;
  const response = await send(request, fields ? { body: JSON.stringify({ [kind]: fields }) } : {});

  if (kind === 'user' && response.ok) signIn(await response.clone().json());
  if (response.status === 401 || (isSessionCheck && /^4/.test(response.status))) signOut();
  if (response.status === 401 && kind !== 'user') return NavElements.redirect('/login');
  return isSessionCheck && !getToken() ? Response.json(null) : response;
});

// A page has ten articles.
NavElements.defineFilter('offset', (page) => (page - 1) * 10);
NavElements.defineFilter('pages', (count) => Array.from({ length: Math.ceil(count / 10) }, (_, i) => i + 1));

// Without ids, classes or actions, nothing in an article can pass for a part of the app.
class MarkDown extends HTMLElement {
  static observedAttributes = ['text'];
  attributeChangedCallback(name, old, text) {
    this.innerHTML = DOMPurify.sanitize(marked.parse(text), { ALLOWED_ATTR: ['href', 'src', 'alt'] });
  }
}
customElements.define('mark-down', MarkDown);

// A new tag is one more ticked box in the form, so it is kept and discarded with the rest of the input.
addEventListener('change', ({ target }) => {
  if (target.id !== 'new-tag') return target.closest('.tag-editor')?.querySelector('#new-tag').focus();
  const [tag, list] = [target.value.trim(), target.parentNode.querySelector('.tag-list')];
  const pill = document.querySelector('#tag-pill').content.firstElementChild.cloneNode(true);
  pill.control.value = tag;
  pill.control.after(tag);
  if (tag && ![...list.querySelectorAll(':checked')].some(({ value }) => value === tag)) list.append(pill);
  target.value = '';
});

// For RealWorld's own end-to-end tests.
const getAuthState = () => (!getToken() ? 'unauthenticated' : user ? 'authenticated' : 'unavailable');
window.__conduit_debug__ = { getToken, getAuthState, getCurrentUser: () => getToken() && user };
