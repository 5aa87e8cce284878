import { RouterLink, RouterSlot } from 'router-slot';

export const shipped = [RouterSlot, RouterLink];

export async function app({ outlet, routes }) {
  let done;
  const settled = () => new Promise((resolve) => (done = resolve));
  addEventListener('navigationend', () => done());
  document.head.append(Object.assign(document.createElement('base'), { href: '/' }));
  const first = settled();
  // pathMatch 'full' never matches in a root slot, so use the default prefix matching, deepest first in each section.
  const depth = ({ tail }) => tail.split('/').length;
  const ordered = [...Map.groupBy(routes, ({ section }) => section).values()].flatMap((group) =>
    group.sort((a, b) => depth(b) - depth(a)),
  );
  outlet.appendChild(new RouterSlot()).add(
    ordered.map((route) => ({
      path: route.path.slice(1).replace('/*', ''),
      component: customElements.get('x-view'),
      setup: (element, { match }) => (element.label = `${route.index}:${match.params.id}`),
    })),
  );
  await first;
  return (url) => {
    const end = settled();
    history.pushState(null, '', url); // patched by router-slot: this is its navigation API
    return end;
  };
}
