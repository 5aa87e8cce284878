import type { RouteInfo } from 'nav-elements/lean';
import { notFound, redirect, type HookContext, type Loader } from 'nav-elements/features/loading';

export interface Post {
  id: number;
  title: string;
  body: string;
  tag: string;
}

export interface PostPage {
  posts: Post[];
  pages: number;
}

export interface Filter {
  page: number;
  q?: string;
  tag: string[];
}

export type ListRoute = RouteInfo<object, PostPage, Filter>;
export type PostRoute = RouteInfo<{ id: string }, Post>;
export type ChildOfPost = RouteInfo & { parent: PostRoute };

const PAGE_SIZE = 5;

export const signInFor = (address: string): string => `/sign-in?next=${encodeURIComponent(address)}`;

async function get(path: string, { to, signal }: Pick<HookContext, 'to' | 'signal'>): Promise<Response> {
  const response = await fetch(`/api/${path}`, { signal });
  if (response.status === 401) throw redirect(signInFor(to.address));
  if (response.status === 404) throw notFound();
  if (!response.ok) throw response;
  return response;
}

export function send(method: string, path: string, body?: object): Promise<Response> {
  const headers = { 'Content-Type': 'application/json' };
  return fetch(`/api/${path}`, { method, headers, body: JSON.stringify(body) }).catch(() => Response.error());
}

export const loadPosts: Loader<object, PostPage, Filter> = async (context) => {
  const { page, q = '', tag } = context.route.search;
  const query = new URLSearchParams({ _page: `${page}`, _limit: `${PAGE_SIZE}`, q });
  for (const name of tag) query.append('tag', name);
  const response = await get(`posts?${query}`, context);
  const pages = Math.ceil(Number(response.headers.get('X-Total-Count')) / PAGE_SIZE);
  return { posts: await response.json(), pages };
};

export const loadPost: Loader<{ id: string }, Post> = async (context) =>
  (await get(`posts/${context.route.params.id}`, context)).json();
