// Its data router. Only its framework mode, which needs a server, can prefetch.
import { createElement as h } from 'react';
import { createRoot } from 'react-dom/client';
import { createBrowserRouter, Link, Outlet, useLoaderData } from 'react-router';
import { RouterProvider } from 'react-router/dom';
import { load } from './api.js';

const level = (name, ...children) => ({
  path: name,
  loader: ({ request }) => load(name, request.signal),
  Component: () => h('div', null, h('p', { id: name }, useLoaderData()), h(Outlet)),
  children,
});

const router = createBrowserRouter([
  { path: '/', element: h(Link, { id: 'go', to: '/a/b/c' }, 'Go') },
  level('a', level('b', level('c'))),
]);
createRoot(document.querySelector('main')).render(h(RouterProvider, { router }));
