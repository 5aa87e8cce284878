import type { NavError } from '../../support/errors.js';
import type { Fill, Values } from './context.js';
import { servedOr, type BindTree } from './stamp.js';

/** The elements that can have an `[[error]]` of their own. Their other names come from the enclosing template. */
export const HAS_OWN_ERROR = 'nav-form, [slot=error], [slot=pending]';

/** Fills such an element again with its error or, once it has none, with the route's. */
export const errorFills = new WeakMap<Element, (error: unknown) => void>();

export function withOwnError(bind: BindTree): BindTree {
  return (copy, fills) => {
    const own: Fill[] = [];
    let around: Values;
    let error: unknown;
    const fill: Fill = (values) => {
      around = values;
      if (error) values = { ...values, route: { ...values.route, error: error as NavError } };
      for (const one of own) one(values);
    };
    bind(copy, own);
    fills.push(fill);
    errorFills.set(servedOr(copy as Element), (latest) => {
      error = latest;
      fill(around);
    });
  };
}
