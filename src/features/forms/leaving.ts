import { top } from '../../navigator/stack-operations.js';
import { viewsAt } from '../../routing/enclosing.js';
import { isInBackground } from '../../routing/match.js';
import type { Router } from '../../routing/router.js';
import { composedPath } from '../../support/dom.js';
import { isVisible } from '../page/visibility.js';
import { draftsOf, type Draft } from './draft.js';
import { showFailures } from './failures.js';
import { setFieldState } from './field-state.js';
import { fieldsOf, isSecret } from './fields.js';
import { discard, dropSpareViews, isReturning } from './kept-views.js';
import { changeFields, resetSaved } from './reset.js';

// What a navigation means for the forms that have input.

/** Set while a form moves the app: after a confirmed save, or on to a sign-in that the server may be demanding. */
export const moving: { cause?: 'save' | 'server' } = {};

/** Call when the views are up to date. */
export function followNavigation(router: Router): void {
  for (const draft of draftsOf(router)) {
    if (!composedPath(draft.form).includes(router.root)) draft.forget();
    else if (draft.isShown) show(draft);
    else if (draft.host.unsent === 'drop') discard(draft);
    else hide(draft);
    if (draft.isIdle) draft.forget();
    else draft.update();
  }
  dropSpareViews();
  showFailures(router);
}

function hide(draft: Draft): void {
  const { pipeline, matches } = draft.router;
  if (draft.leftFor === undefined) emptySecrets(draft);
  draft.host.messages.hideKept();
  const isLeaving = draft.leftFor === undefined || draft.mayLeave;
  if (isLeaving) draft.leftFor = moving.cause === 'save' ? '' : top(pipeline.stack).path;
  // A page that is still loading may yet redirect.
  draft.mayLeave =
    matches.some(({ screen }) => screen.path === draft.screen.path) || (isLeaving && pipeline.pending);
}

function show(draft: Draft): void {
  const { form, host, router, saved, edits } = draft;
  const hasArrived = draft.leftFor !== undefined;
  const isUnexpected = hasArrived && (!isReturning(router) || !!moving.cause);
  if (hasArrived && draft.isLikelySaved && !isReturning(router)) return discard(draft);
  draft.noteShown();
  draft.leftFor = undefined;
  draft.isAbandoned = false;
  if (isUnexpected && draft.isDirty) host.messages.showKept(() => discardByUser(draft));
  if (hasArrived) draft.topKey = top(router.pipeline.stack).key;
  const views = viewsAt(form);
  // Until the new data is here, the defaults are those from before the save.
  if (draft.sending || router.pipeline.pending || views.some(({ match }) => isInBackground(match))) return;
  resetSaved(
    form,
    saved,
    edits,
    host.live,
    draft.savedBy,
    views.map(({ info }) => info?.data),
  );
  draft.savedBy = undefined;
}

export function emptySecrets(draft: Draft, test = isSecret): void {
  const fields = fieldsOf(draft.form).filter(test);
  changeFields(fields, () => fields.forEach((field) => setFieldState(field, ['', field.checked, []])));
  for (const field of fields) draft.edits.delete(field);
}

function discardByUser(draft: Draft): void {
  const { form, router } = draft;
  discard(draft);
  fieldsOf(form).find(isVisible)?.focus();
  void router.pipeline.navigateInPlace();
}
