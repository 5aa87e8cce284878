// With no `Register`, every string is a path, and code that is written loosely compiles.
import { destination, Navigator, redirect, type Guard, type Loader, type RouteInfo } from 'nav-elements';
import { NavRoute, type NavRouteProps } from 'nav-elements/react';
import { NavRoute as VueRoute } from 'nav-elements/vue';
import { createElement, memo, type ComponentProps } from 'react';
import { h } from 'vue';

declare const text: string;
const nav = new Navigator();

export const go = <Path extends string>(path: Path) => [
  nav.navigate(path),
  nav.setStack([path]),
  redirect(path),
];
export const calls = ['/a', '/b'].map((path) => nav.navigate(path, { on: path }));
export const handedOn: (to: string) => Promise<unknown> = nav.navigate.bind(nav);
export const first: Parameters<Navigator['navigate']>[0] = [text];
export let address = destination('/a').to();
address = text;

export class LoggingNavigator extends Navigator {
  override navigate(to: string | readonly string[]) {
    return super.navigate(to);
  }
  override present<Result>(to: string | readonly string[]) {
    return super.present<Result>(to);
  }
}

declare const guard: Guard<{ team: string }>, loader: Loader<{ team: string }, number>;
export const routes = (
  <>
    <nav-link to={text} />
    <NavRoute path="edit" loader={loader}>
      {({ data }) => data.toFixed()}
    </NavRoute>
    <NavRoute path="members" loader={({ route }) => route.params.team.length} />
    <NavRoute path=":id?" guard={({ route }) => route.params.id.length > 0} />
    <NavRoute
      path=":id"
      guard={guard}
      loader={loader}
      pageTitle={(route: RouteInfo<{ team: string }, string>) => route.data}
    />
    <NavRoute
      path={text}
      loader="named"
      validator={({ params }) => params.id}
      pageTitle={({ data }) => (data as { title: string }).title}
    />
  </>
);

export const Wrapped = (props: NavRouteProps) => <NavRoute {...props} />;
export const Memoized = memo(NavRoute);
export const props: ComponentProps<typeof NavRoute> = { path: text };
export const path: string | undefined = props.path;
export const made = [
  createElement(NavRoute, { path: 'a' }),
  h(VueRoute, { path: 'a' }, { error: () => 'Failed' }),
];
