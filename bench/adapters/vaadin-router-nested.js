// The same URLs, grouped under one parent per section, so a scan can skip ten routes at a time.
import { Router } from '@vaadin/router';

export const isTimedInCpu = true;
export const isTimedWithFrame = true;

export async function app({ outlet, routes, view }) {
  const router = new Router(outlet);
  await router.setRoutes(
    [...Map.groupBy(routes, ({ section }) => section)].map(([path, group]) => ({
      path,
      children: group.map((route) => ({
        path: route.tail.replace('*', '(.*)'),
        action: ({ params }) => view(route, params.id),
      })),
    })),
  );
  return (url) => (Router.go(url), router.ready);
}
