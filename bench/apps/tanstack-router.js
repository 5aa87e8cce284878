import {
  createRootRoute,
  createRoute,
  createRouter,
  Link,
  Outlet,
  RouterProvider,
} from '@tanstack/react-router';
import { createElement as h } from 'react';
import { createRoot } from 'react-dom/client';
import { load } from './api.js';

function level(parent, [name, ...inner]) {
  const route = createRoute({
    getParentRoute: () => parent,
    path: name,
    loader: ({ abortController }) => load(name, abortController.signal),
    component: () => h('div', null, h('p', { id: name }, route.useLoaderData()), h(Outlet)),
  });
  return inner.length ? route.addChildren([level(route, inner)]) : route;
}

const root = createRootRoute();
const home = createRoute({
  getParentRoute: () => root,
  path: '/',
  component: () => h(Link, { id: 'go', to: '/a/b/c' }, 'Go'),
});
const router = createRouter({
  routeTree: root.addChildren([home, level(root, 'abc')]),
  defaultPreload: location.search ? 'intent' : false,
  // So that a navigation doesn't fetch again what a hover has.
  defaultStaleTime: 30_000,
});
createRoot(document.querySelector('main')).render(h(RouterProvider, { router }));
