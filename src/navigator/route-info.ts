import type { PathParams } from '../path/params.js';
import type { NavError } from '../support/errors.js';
import type { Screen } from './screen.js';

/** What a route knows of the address that it matches. */
export interface RouteInfo<Params = PathParams, Data = unknown, Search = Record<string, unknown>> {
  /** The matched part of the path, without what `*` took. */
  readonly path: string;
  /** What `*` took: decoded, with no leading slash. */
  readonly rest: string;
  /** Its own parameters and its ancestors'. */
  readonly params: Params;
  readonly query: URLSearchParams;
  /** The keys that its `query` declares, checked and converted. */
  readonly search: Search;
  readonly hash: string;
  readonly state: unknown;
  /** The validator's result. */
  readonly value: unknown;
  /** The value of `when`. */
  readonly when: unknown;
  /** The loader's result. */
  readonly data: Data;
  /** Why its error view shows, or why an `optional` route has no data. */
  readonly error: NavError | undefined;
  /** Its `page-title`, filled in. */
  readonly title: string | undefined;
  readonly props: unknown;
  readonly screen: Screen;
  /** The enclosing route's. */
  readonly parent: RouteInfo | null;
}

/** @internal A `RouteInfo` that is still being filled in. */
export type RouteDraft = { -readonly [Key in keyof RouteInfo]: RouteInfo[Key] };
