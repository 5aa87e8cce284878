import type { NavRouteElement, PathParams, Register, RouteInfo } from '../../index.js';
import type { RouteOptions, RoutePath } from './props.js';

/** Declared as a method, so that a function for narrower parameters or data can be assigned to it. */
type Callback<Argument, Result> = { call(argument: Argument): Result }['call'];

/** Taken from the element, since the loading feature, which exports this type, may be left out of the source. */
type HookContext<Params> = Omit<Parameters<Extract<NavRouteElement['loader'], object>>[0], 'route'> & {
  readonly route: RouteInfo<Params>;
};

type NamesIn<Paths> = Paths extends string ? keyof PathParams<Paths> : never;

/** The parameters of enclosing routes, which a path doesn't show. Only `Register` tells what they may be called. */
type OuterParams<Path extends string> = Register extends { paths: infer Paths }
  ? Record<Exclude<NamesIn<Paths>, NamesIn<Path>>, string>
  : PathParams;

/** Without `Register`, an optional parameter is typed like any other name. */
type OwnParams<Params> = Register extends { paths: unknown }
  ? Params
  : { [Name in keyof Params as undefined extends Params[Name] ? never : Name]: Params[Name] };

export type ParamsOf<Path extends RoutePath> = Path extends { pattern: infer Pattern extends string }
  ? PathParams<Pattern>
  : Path extends string
    ? string extends Path
      ? PathParams
      : OwnParams<PathParams<Path>> & OuterParams<Path>
    : never;

/** A loader's result, without what `redirect()` and `notFound()` give. */
export type DataOf<Result> = Exclude<Awaited<Result>, { name: 'NavOutcome' }>;

export type TypedRoute<Path extends RoutePath, Result> = RouteInfo<ParamsOf<Path>, DataOf<Result>>;

/** A route in its error view. */
export type FailedRoute = RouteInfo & { readonly error: NonNullable<RouteInfo['error']> };

/** The options of a `NavRoute`, with `params` from its path and `data` from its loader. */
export interface TypedRouteOptions<Path extends RoutePath, Result> extends Omit<
  RouteOptions,
  'path' | 'guard' | 'loader' | 'validator' | 'pageTitle'
> {
  path?: Path;
  guard?: string | Callback<HookContext<ParamsOf<Path>>, unknown>;
  loader?: string | Callback<HookContext<ParamsOf<Path>>, Result>;
  validator?:
    | Exclude<NavRouteElement['validator'], (route: never) => unknown>
    | ((route: RouteInfo<ParamsOf<Path>>) => unknown);
  pageTitle?: string | Callback<TypedRoute<Path, Result>, string>;
}
