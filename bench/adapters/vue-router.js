import { createApp, h, nextTick } from 'vue';
import {
  createMemoryHistory,
  createRouter,
  createWebHistory,
  RouterLink,
  RouterView,
  useRoute,
  useRouter,
} from 'vue-router';

export const shipped = [createRouter, createWebHistory, RouterLink, RouterView, useRoute, useRouter];
export const rendersLinks = true;

const toPath = ({ path }) => path.replace('*', ':rest(.*)');

export function match(routes) {
  const router = createRouter({
    history: createMemoryHistory(),
    routes: routes.map((route) => ({ path: toPath(route), component: {}, meta: { index: route.index } })),
  });
  return (url) => {
    const { matched, meta, params } = router.resolve(url);
    return matched.length ? { index: meta.index, params } : null;
  };
}

export async function app({ outlet, routes, links }) {
  const router = createRouter({
    history: createWebHistory('/'),
    routes: routes.map((route) => ({
      path: toPath(route),
      props: true,
      component: { props: ['id', 'sub'], setup: (props) => () => h('x-view', `${route.index}:${props.id}`) },
    })),
  });
  const Links = {
    render: () =>
      h(
        'nav',
        links.map((to) => h(RouterLink, { to }, () => to)),
      ),
  };
  const vue = createApp({ render: () => [h(Links), h(RouterView)] }).use(router);
  await router.isReady();
  vue.mount(outlet);
  return async (url) => {
    await router.push(url);
    await nextTick();
  };
}
