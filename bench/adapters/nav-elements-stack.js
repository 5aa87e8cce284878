import 'nav-elements/stack';
import { make, routeFor, start } from '../lib/nav-app.js';

export async function stack({ outlet, routes, view }) {
  const screens = make(
    'nav-stack',
    { transition: 'none' },
    routes.map((route) => routeFor(route, view)),
  );
  const push = await start(outlet, [screens]);
  return { push, pop: () => screens.parentNode.navigator.pop() };
}
