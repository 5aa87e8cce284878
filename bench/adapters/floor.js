// No router: pushState and one element replaced. It is told the route, so it does no matching.
export const isTimedInCpu = true;
export const rendersLinks = true;

export function app({ outlet, routes, view, entry, links }) {
  const anchors = new Map(
    links.map((href) => [href, Object.assign(document.createElement('a'), { href, text: href })]),
  );
  const nav = document.createElement('nav');
  nav.append(...anchors.values());
  let current = view(routes[entry.index], entry.params.id);
  let active;
  outlet.append(nav, current);
  return (url, { index, params }) => {
    history.pushState(null, '', url);
    const next = view(routes[index], params.id);
    current.replaceWith(next);
    current = next;
    active?.removeAttribute('aria-current');
    active = anchors.get(url);
    active?.setAttribute('aria-current', 'page');
  };
}
