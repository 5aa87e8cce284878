import { LitElement } from 'lit';
import { defineGuard, defineLoader, getRoute, notFound, redirect, RouteController } from 'nav-elements';
import type { Guard, Loader, RouteInfo } from 'nav-elements';
import { useRoute } from 'nav-elements/react';
import { useRoute as useVueRoute } from 'nav-elements/vue';

interface Post {
  title: string;
}
type Id = { id: string };

const route = document.createElement('nav-route');
route.view = (info: RouteInfo<Id, Post>) => info.data.title + info.params.id;
route.guard = (({ route }) => route.params.id === '1' || redirect('/')) satisfies Guard<Id>;
export const loader: Loader<Id, Post> = async ({ route }) => (route.params.id ? { title: '' } : notFound());
route.loader = loader;
defineLoader('post', loader);
defineGuard<Id>('own', ({ route }) => route.params.id === '1');

// @ts-expect-error -- not a post
export const wrongLoader: Loader<Id, Post> = () => ({ name: '' });
// @ts-expect-error -- no such parameter
export const wrongGuard: Guard<Id> = ({ route }) => route.params.name;

export const titles: (string | undefined)[] = [
  getRoute<Id, Post>(route)?.data.title,
  new RouteController<Id, Post>(new LitElement()).value?.data.title,
  useRoute<Id, Post>()?.data.title,
  useVueRoute<Id, Post>().value?.data.title,
];
export const page: number | undefined = getRoute<Id, Post, { page: number }>(route)?.search.page;
