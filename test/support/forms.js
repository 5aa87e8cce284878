import { once, openRoot, until } from './app.js';
import { pages } from './pages.js';

export const form = (
  attributes,
  {
    own = 'method="post" action="/api"',
    fields = '<input name="title" aria-label="Title">',
    error = '',
  } = {},
) => `<nav-form ${attributes}><form ${own}>${fields}<button>Send</button></form>${error}</nav-form>`;

/** Opens `markup` at /new, with `answer` at /api. */
export const onPage = (markup, answer, options) =>
  openRoot(
    pages(`<nav-route path="new"><template>${markup}</template></nav-route>`, 'posts/:id', 'sign-in'),
    {
      at: '/new',
      ...options,
      files: { '/api': answer, ...options?.files },
    },
  );

/** Clicks, waits until the form is done, and gives its result. */
export async function submit(app, button = 'button') {
  const host = app.visible('form').parentNode;
  const answered = once(host, 'nav-result');
  await app.click(button, { settle: false });
  const { detail } = await answered;
  await until(() => !host.matches(':state(pending)'));
  await app.still();
  return detail;
}

export const KEPT = 'Unsaved changes were kept.';

export const PAGE = '<!doctype html><title>Page</title><h1>A page of the server</h1>';

export const redirectTo = (Location, status = 303) => ({ status, headers: { Location }, body: '' });

/** Lets any page send anything to a second origin. */
export const CORS = {
  'Access-Control-Allow-Origin': '*',
  'Access-Control-Allow-Methods': '*',
  'Access-Control-Allow-Headers': '*, authorization',
};

/** Opens `markup` at /p/1, in a route for any id. */
export const onRecord = (markup, options) =>
  openRoot(pages(`<nav-route path="p/:id"><template>${markup}</template></nav-route>`), {
    at: '/p/1',
    ...options,
  });

export const recordForm = (attributes = '', fields = '<textarea name="text"></textarea>') =>
  form(attributes, { own: 'method="post" action="/api/[[params.id]]"', fields });
