import type { RouteInfo } from '../../navigator/route-info.js';
import { routeScopeAt, scopesAt } from '../../routing/enclosing.js';
import type { Member } from '../../routing/route.js';
import type { Router } from '../../routing/router.js';
import { native } from '../../support/dom.js';
import type { NavError } from '../../support/errors.js';
import { compile } from './compile.js';
import type { Fill } from './context.js';
import { errorFills, withOwnError } from './error-fills.js';
import { inherit, stampedAt, type Surroundings } from './inheritance.js';
import { fillSlot } from './slot-content.js';

// `[[error…]]` in a `<nav-form>`: in its error slot, and beside its fields.

const READS_ERROR = /(\[\[|(if|each|with|\?[\w-]+)=")\s*!?error\b/;

/** The fills of the forms that stand in the page's own markup, outside any template. */
const plainFills = new WeakMap<Element, Fill[]>();

function routeAround(form: Element): RouteInfo {
  return routeScopeAt(form)?.view?.info ?? ({} as RouteInfo);
}

export function surroundingsOf(form: Member, router: Router): Surroundings {
  return stampedAt.get(form) ?? inherit(form.scope?.place, routeAround(form), form, router);
}

/** Returns a function that takes the error away again. */
export function showFormError(form: Member, error: unknown, router: Router): () => void {
  const [values, context] = surroundingsOf(form, router);
  const route = { ...routeAround(form), error: error as NavError };
  errorFills.get(form)?.(error);
  const unfill = fillSlot(form, 'error', [{ ...values, route }, context]);
  return () => {
    unfill?.();
    errorFills.get(form)?.(undefined);
  };
}

/** Outside a template, only `error` is filled. Where a framework or an element has made the form, its text is data. */
export function fillPlainForm(form: Member, router: Router): void {
  if (stampedAt.has(form) || plainFills.get(form)?.length === 0) return;
  const [values, context] = surroundingsOf(form, router);
  if (!plainFills.has(form)) {
    const fills: Fill[] = [];
    const isWritten = form.getRootNode() === document && !scopesAt(form).some(({ view }) => view?.isMade);
    const parts = [...form.querySelectorAll(':scope > :not([slot])')].filter(
      (child) => isWritten && READS_ERROR.test(native(child).outerHTML),
    );
    const bind = withOwnError((_, own) => {
      for (const part of parts) compile(part, { ...context, isPlainForm: true })?.(part, own);
    });
    if (parts.length) bind(form, fills);
    plainFills.set(form, fills);
  }
  for (const fill of plainFills.get(form)!) fill(values);
}
