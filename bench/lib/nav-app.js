// What the variants of this library's adapter share.

export function make(tag, properties, children = []) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

export const routeFor = (route, view, path = route.path) =>
  Object.assign(document.createElement('nav-route'), { path, view: ({ params }) => view(route, params.id) });

/** No peer here restores scroll, moves focus or sets the title, so by default neither does this. */
export async function start(outlet, children, manual = 'scroll focus title') {
  const root = outlet.appendChild(make('nav-root', { history: 'browser', manual }, children));
  await root.navigator.settled;
  return (url) => root.navigator.navigate(url);
}
