import { destination, matchPath, Navigator, RouteTable, type PathParams } from 'nav-elements/core';

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

export const inferred: true[] = [
  true satisfies Same<PathParams<'user/:id/:tab?'>, { id: string; tab?: string }>,
  true satisfies Same<PathParams<':name.:ext'>, { name: string; ext: string }>,
  true satisfies Same<PathParams<':id((?:a|b)+)?/:rest+'>, { id?: string; rest: string }>,
  true satisfies Same<PathParams<'list{/:page}?'>, { page?: string }>,
  true satisfies Same<keyof PathParams<'news/*'>, never>,
];

export const id: string | undefined = matchPath('user/:id', '/user/7')?.params.id;
// @ts-expect-error -- the pattern has no such parameter
export const name = matchPath('user/:id', '/user/7')?.params.name;

destination('/user/:id?').to();
destination('/user/:id').to({ id: 7 }, { query: { tab: 'posts' } });
// @ts-expect-error -- a wrong name
destination('/user/:id').to({ name: 7 });
// @ts-expect-error -- a required parameter is missing
destination('/user/:id').to();
// @ts-expect-error -- the pattern has no parameters
destination('/about').to({ id: 7 });

export const value: number | undefined = new RouteTable<number>().match('/')?.value;
export const picked: Promise<string | undefined> = new Navigator().present<string>('/pick');
// @ts-expect-error -- not a presentation
new Navigator().present('/pick', { presentation: 'popup' });
