import type { RouteInfo } from '../navigator/route-info.js';
import type { Screen } from '../navigator/screen.js';
import type { PathParams } from '../path/params.js';
import type { StandardSchema } from '../path/validators.js';

/** Declared as a method, so that a function for narrower parameters or data can be assigned to it. */
export type Callback<Argument, Result = unknown> = { call(argument: Argument): Result }['call'];

export interface HookContext<Params = PathParams, Data = unknown, Search = Record<string, unknown>> {
  readonly route: RouteInfo<Params, Data, Search>;
  readonly to: Screen;
  /** `null` on first load. */
  readonly from: Screen | null;
  /** Aborts when a later navigation takes over. */
  readonly signal: AbortSignal;
  /** True when the user is only pointing at a link. */
  readonly prefetch?: boolean;
}

/** What `redirect()` and `notFound()` give. */
export interface Outcome extends Error {
  readonly name: 'NavOutcome';
}

/** `true` enters, a string redirects, anything else or a throw refuses. */
export type Guard<Params = PathParams, Data = unknown, Search = Record<string, unknown>> = Callback<
  HookContext<Params, Data, Search>
>;

/** Its result becomes `route.data`. */
export type Loader<Params = PathParams, Data = unknown, Search = Record<string, unknown>> = Callback<
  HookContext<Params, unknown, Search>,
  unknown extends Data ? unknown : Data | Outcome | PromiseLike<Data | Outcome>
>;

/** Stands between the app and the network. `send` is as `fetch`, but can send one request twice. */
export type Fetcher = (
  request: Request,
  send: (request: Request | URL | string, init?: RequestInit) => Promise<Response>,
) => Response | Outcome | PromiseLike<Response | Outcome>;

/** `null`, `undefined` or `false` means no match. Any other result becomes `route.value`. */
export type Validator = string | StandardSchema | ((route: RouteInfo) => unknown);

/** A store of Svelte, Redux, Zustand, TanStack or Nano Stores, an RxJS observable or a Preact signal. */
export interface Store {
  subscribe(listener: (value: unknown) => void): (() => void) | { unsubscribe(): void };
}

/** Any value, a function that gives one, or a store. */
export type Condition =
  ((route: RouteInfo) => unknown) | Store | object | string | number | boolean | null | undefined;
