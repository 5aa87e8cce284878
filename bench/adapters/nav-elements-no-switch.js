// Routes that match independently. Each visited address matches only one of them.
import 'nav-elements';
import { routeFor, start } from '../lib/nav-app.js';

export function app({ outlet, routes, view }) {
  return start(
    outlet,
    routes.map((route) => routeFor(route, view)),
  );
}
