import { Fragment, isValidElement, Suspense } from 'react';
import { flushSync } from 'react-dom';
import type { VirtualNode } from './shared/outline.js';
import type { RouteOptions } from './shared/props.js';

// Reads the routes inside a `NavRoute` from its JSX, before they are mounted.

/**
 * An asynchronous guard may set state that the nested routes read. React would render that in a later task, after they
 * have been matched, so it is made to render at once.
 */
export function withFreshState(guard: RouteOptions['guard'], renderAgain: () => void): RouteOptions['guard'] {
  if (typeof guard !== 'function') return guard;
  return (context) => {
    const answer = guard(context);
    return answer instanceof Promise ? answer.finally(() => flushSync(renderAgain)) : answer;
  };
}

/** `NavRoute` is the component, which this file can't import without a circle. */
export function describeChildren(
  children: unknown,
  NavRoute: unknown,
  renderAgain: () => void,
): VirtualNode[] {
  return (Array.isArray(children) ? children : [children]).map((child: unknown): VirtualNode => {
    if (Array.isArray(child))
      return { tag: '', children: () => describeChildren(child, NavRoute, renderAgain) };
    if (!isValidElement<Record<string, unknown>>(child)) return Object(child) === child ? {} : { tag: '' };
    const { key, props } = child;
    const type: unknown = child.type;
    const isFragment = type === Fragment || type === Suspense;
    return {
      tag: type === NavRoute ? 'NavRoute' : isFragment ? '' : typeof type === 'string' ? type : undefined,
      key,
      props:
        type === NavRoute
          ? { ...props, guard: withFreshState((props as RouteOptions).guard, renderAgain) }
          : props,
      self: props,
      hasPending: props.pending != null,
      children: () => describeChildren(props.children, NavRoute, renderAgain),
    };
  });
}
