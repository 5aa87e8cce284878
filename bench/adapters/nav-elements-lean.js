// The kernel alone, which does what the small routers do.
import 'nav-elements/lean';
import { make, routeFor, start } from '../lib/nav-app.js';

export const isTimedInCpu = true;

export function app({ outlet, routes, view }) {
  return start(outlet, [
    make(
      'nav-switch',
      {},
      routes.map((route) => routeFor(route, view)),
    ),
  ]);
}
