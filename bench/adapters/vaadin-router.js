import { Router } from '@vaadin/router';

export const shipped = [Router];

export async function app({ outlet, routes, view }) {
  const router = new Router(outlet);
  await router.setRoutes(
    routes.map((route) => ({
      path: route.path.replace('*', '(.*)'),
      action: ({ params }) => view(route, params.id),
    })),
  );
  return (url) => (Router.go(url), router.ready);
}
