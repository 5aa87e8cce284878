import 'nav-elements';
import { RouteTable } from 'nav-elements/core';
import { make, routeFor, start } from '../lib/nav-app.js';

export const isTimedInCpu = true;
export const isTimedWithFrame = true;
export const rendersLinks = true;
export const grows = true;

export function match(routes) {
  const table = new RouteTable();
  for (const { path, index } of routes) table.add(path, index);
  return (url) => {
    const found = table.match(url);
    return found && { index: found.value, params: found.params };
  };
}

export function app({ outlet, routes, view, links }) {
  const cases = make(
    'nav-switch',
    {},
    routes.map((route) => routeFor(route, view)),
  );
  return start(outlet, [...links.map((to) => make('nav-link', { to }, [to])), cases]);
}
