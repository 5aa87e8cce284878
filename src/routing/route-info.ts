import type { Screen } from '../navigator/screen.js';
import type { PathParams } from '../path/params.js';
import type { StandardSchema } from '../path/validators.js';

/** What a route knows of the address that it matches. */
export interface RouteInfo<Params = PathParams, Data = unknown> {
  /** The matched part of the path, without what `*` took. */
  readonly path: string;
  /** What `*` took: decoded, with no leading slash. */
  readonly rest: string;
  /** Its own parameters and its ancestors'. */
  readonly params: Params;
  readonly query: URLSearchParams;
  readonly hash: string;
  readonly state: unknown;
  /** The validator's result. */
  readonly value: unknown;
  /** The value of `when`. */
  readonly when: unknown;
  /** The loader's result. */
  readonly data: Data;
  readonly props: unknown;
  readonly screen: Screen;
}

export interface HookContext {
  readonly route: RouteInfo;
  readonly to: Screen;
  /** `null` on first load. */
  readonly from: Screen | null;
  /** Aborts when a later navigation takes over. */
  readonly signal: AbortSignal;
}

/** `true` enters, a string redirects, anything else or a throw refuses. */
export type Guard = (context: HookContext) => unknown;

/** Its result becomes `route.data`. */
export type Loader = (context: HookContext) => unknown;

/** `null`, `undefined` or `false` means no match. Any other result becomes `route.value`. */
export type Validator = string | StandardSchema | ((route: RouteInfo) => unknown);

/** A store of Svelte, Redux, Zustand, TanStack or Nano Stores, an RxJS observable or a Preact signal. */
export interface Store {
  subscribe(listener: (value: unknown) => void): (() => void) | { unsubscribe(): void };
}

/** Any value, a function that gives one, or a store. */
export type Condition =
  ((route: RouteInfo) => unknown) | Store | object | string | number | boolean | null | undefined;
