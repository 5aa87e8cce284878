import { destination, notFound, resolvePath } from 'nav-elements';
import { NavRoute, useNavigator, useRoute } from 'nav-elements/react';
import type { ComponentProps } from 'react';

declare const text: string, id: number;
const item = destination('/item/:id');

export const links = (
  <>
    <nav-link to="/" />
    <nav-link to="/about?x=1" />
    <nav-link to="/files/a/b" />
    <nav-link to="../edit" />
    <nav-link to={`/item/${id}`} />
    <nav-link to={item.to({ id })} />
    <nav-link to={resolvePath('/', text)} />
    <nav-link to="https://example.com" />
    <nav-redirect from="old/:id" to="/item/:id" />
    <nav-redirect from="old/*" to="/team/*" />
    <nav-link to={`./${id}`} />
    <nav-form to="/item/[[result.id]]" />
    {/* @ts-expect-error -- misspelt */}
    <nav-link to="/itme/1" />
    {/* @ts-expect-error -- misspelt */}
    <nav-redirect to="/abuot" />
    {/* @ts-expect-error -- misspelt */}
    <nav-form to="/abuot" />
  </>
);

export const routes = (
  <>
    <NavRoute
      path={item}
      loader={async ({ route }) => (route.params.id ? { title: '' } : notFound())}
      pageTitle={({ data }) => data.title}
    >
      {({ data, params }) => data.title + params.id}
    </NavRoute>
    <NavRoute path="members" guard={({ route }) => route.params.team.length > 0} />
    <NavRoute path=":name?">
      {/* @ts-expect-error -- it may be missing */}
      {({ params }) => params.name.length}
    </NavRoute>
    <NavRoute path="item/:id">
      {/* @ts-expect-error -- no path has this parameter */}
      {({ params }) => params.di}
    </NavRoute>
    <NavRoute path={item} loader={() => ({ title: '' })}>
      {/* @ts-expect-error -- the loader gives no such field */}
      {({ data }) => data.name}
    </NavRoute>
  </>
);

export function useLink(to: NonNullable<ComponentProps<'nav-link'>['to']>) {
  return useNavigator().navigate(to);
}

export function Item() {
  // @ts-expect-error -- misspelt
  useNavigator().navigate('/abuot');
  // @ts-expect-error -- not in the destination
  void useRoute(item).params.team;
  return useRoute(item).params.id;
}
