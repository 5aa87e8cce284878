import { ContextEvent, createContext, type ContextCallback } from '@lit/context';
import type { Navigator } from '../navigator/navigator.js';
import type { RouteInfo } from '../navigator/route-info.js';
import type { PathParams } from '../path/params.js';
import { navigatorAt, routeScopeAt } from '../routing/enclosing.js';
import { contextWatchers } from '../routing/join-scope.js';
import { native } from '../support/dom.js';
import { NavError } from '../support/errors.js';
import { isKept, keptInfoAt } from '../support/kept-nodes.js';

/** As in `@lit/context`, whose own typings need TypeScript 5. */
type Context<Key, Value> = Key & { __context__: Value };

/** Gives the navigator by the context protocol. A subscriber is called again when its place has another. */
export const navigatorContext: Context<symbol, Navigator> = createContext(
  Symbol.for('nav-elements.navigator'),
);

/** Gives the enclosing route's `RouteInfo`, or `null`. A subscriber is called again when that changes. */
export const routeContext: Context<symbol, RouteInfo | null> = createContext(
  Symbol.for('nav-elements.route'),
);

/**
 * The navigator of the place where `element` is.
 *
 * @throws A `no-root` NavError outside any `<nav-root>`.
 */
export function getNavigator(element: Element): Navigator {
  const navigator = request(element, navigatorContext);
  if (navigator) return navigator;
  throw new NavError(
    'no-root',
    `<${native(element).localName}> has no <nav-root>. Ask once it is connected inside one.`,
  );
}

/** The route that `element` is in, or `null`. */
export function getRoute<Params = PathParams, Data = unknown, Search = Record<string, unknown>>(
  element: Element,
): RouteInfo<Params, Data, Search> | null {
  return (request(element, routeContext) ?? null) as RouteInfo<Params, Data, Search> | null;
}

function request<Value>(element: Element, context: Context<symbol, Value>): Value | undefined {
  let found: Value | undefined;
  native(element).dispatchEvent(new ContextEvent(context, element, (value) => (found = value)));
  return found;
}

type Request = Event & {
  context: unknown;
  contextTarget?: Node;
  callback: ContextCallback<unknown>;
  subscribe?: boolean;
};

/** @internal Tells Lit's `ContextRoot` that a provider has come, so that it repeats the requests that went unanswered. */
export function announceContexts(root: Element): void {
  for (const context of [navigatorContext, routeContext]) {
    const event = new Event('context-provider', { bubbles: true, composed: true });
    root.dispatchEvent(Object.assign(event, { context, contextTarget: root }));
  }
}

/** @internal Answers a request that has reached a root, for the place that it came from. */
export function provideContext(event: Event): void {
  const { context, callback, subscribe, contextTarget } = event as Request;
  if (context !== navigatorContext && context !== routeContext) return;
  event.stopPropagation();

  const node = contextTarget ?? (event.composedPath()[0] as Node);
  let scope = routeScopeAt(node);
  // The route may go on to another record, which is nothing to the view that was kept for this one.
  const read = (): unknown =>
    context === routeContext ? (keptInfoAt(node) ?? scope?.view?.info ?? null) : navigatorAt(node);
  let value = read();
  if (!subscribe) return callback(value);

  const onChange = (): void => {
    const latest = read();
    if (latest === value || isKept(node)) return;
    value = latest;
    if (value !== undefined) callback(value, unsubscribe);
  };
  let unwatch = scope?.watch(onChange);
  const onMove = (): void => {
    unwatch?.();
    scope = routeScopeAt(node);
    unwatch = scope?.watch(onChange);
    onChange();
  };
  const unsubscribe = (): void => {
    unwatch?.();
    contextWatchers.delete(onMove);
  };
  contextWatchers.add(onMove);
  callback(value, unsubscribe);
}
