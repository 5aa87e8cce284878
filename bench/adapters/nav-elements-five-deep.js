// The same addresses, five routes deep: three layouts, a section, and the page.
import 'nav-elements';
import { make, routeFor, start } from '../lib/nav-app.js';

const layout = (path, children) => make('nav-route', { path }, [make('nav-switch', {}, children)]);

export function app({ outlet, routes, view }) {
  const sections = [...Map.groupBy(routes, ({ section }) => section)].map(([section, group]) =>
    layout(
      `${section}/*`,
      group.map((route) => routeFor(route, view, route.tail.slice(1))),
    ),
  );
  return start(outlet, [layout('*', [layout('*', [layout('*', sections)])])]);
}
