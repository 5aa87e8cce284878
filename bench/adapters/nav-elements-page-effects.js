// With scroll, focus and title on, as they are by default.
import 'nav-elements';
import { make, routeFor, start } from '../lib/nav-app.js';

export const isTimedWithFrame = true;

export function app({ outlet, routes, view }) {
  const titled = routes.map((route) =>
    Object.assign(routeFor(route, view), { pageTitle: 'Page [[params.id]]' }),
  );
  return start(outlet, [make('nav-switch', {}, titled)], '');
}
