import { top } from '../../navigator/stack-operations.js';
import { reportOn } from '../../routing/events.js';
import type { Router } from '../../routing/router.js';
import { composedPath, create, isElement } from '../../support/dom.js';
import { NavError } from '../../support/errors.js';
import { addStyles } from '../../support/styles.js';
import { fitColourScheme } from '../page/colour-scheme.js';
import { labelFor } from '../page/labels.js';
import { isVisible } from '../page/visibility.js';
import type { Answer } from './answer.js';
import { draftsOf, type Draft } from './draft.js';
import { controlsOf } from './fields.js';
import { createNotice, noticeStyles } from './messages.js';

// A failed save is told in its form if the user can see that, and until then in a notice over the page.

const notices = new Map<Draft, HTMLElement>();

/** The open sheet. All outside it is inert. */
function topDialog({ matches }: Router): Node | undefined {
  return composedPath(matches.at(-1)?.view?.box).find((node) => isElement(node, 'dialog'));
}

function isInSight(draft: Draft): boolean {
  const { form, router } = draft;
  const { stack, pendingStack = stack } = router.pipeline;
  const dialog = topDialog(router);
  const isUncovered =
    top(pendingStack).key === top(stack).key && (!dialog || composedPath(form).includes(dialog));
  return draft.isShown && isUncovered && [form, ...controlsOf(form)].some(isVisible);
}

export function tellFailure(draft: Draft, answer: Answer): void {
  draft.failure = answer;
  if (!isInSight(draft)) showNotice(draft, answer);
  showFailures(draft.router);
}

export function showNotice(draft: Draft, { result }: Answer): void {
  const { router, form, screen } = draft;
  const message = `A <nav-form> failed (${result.status}) out of sight. Cancel this event to tell the user yourself.`;
  // After a redirect there is no telling whether it has failed.
  if (
    draft.isRevoked ||
    !(result.ok || reportOn(router.root, new NavError('load-failed', message, { cause: result })))
  )
    return;
  const link = create('a', { part: 'unsaved-link', href: router.href(screen.address) });
  const close = (): void => removeNotice(draft);
  link.append(labelFor(form, 'showForm', 'Go to the form'));
  link.onclick = (click) => {
    click.preventDefault();
    close();
    void router.root.navigator.popToOrPush(screen.address);
  };
  const text = labelFor(form, 'notSaved', 'Your changes may not have been saved.');
  close();
  notices.set(
    draft,
    createNotice('unsaved', [text, ' ', link], 'unsaved-close', labelFor(form, 'close', 'Close'), close),
  );
}

function removeNotice(draft: Draft): void {
  notices.get(draft)?.remove();
  notices.delete(draft);
}

export function showFailures(router: Router): void {
  for (const draft of draftsOf(router)) {
    const { failure, host, form, sending } = draft;
    if (!failure || !isInSight(draft)) continue;
    if (!failure.result.ok) host.messages.showError(failure, form, sending?.isLive);
    draft.failure = undefined;
    draft.update();
    removeNotice(draft);
  }
  for (const [draft, notice] of notices) {
    const parent = (topDialog(draft.router) ?? draft.router.root.shadowRoot) as ParentNode;
    if (draft.isRevoked) removeNotice(draft);
    else if (notice.parentNode !== parent) {
      parent.append(notice);
      addStyles((parent.getRootNode() as ShadowRoot).host, noticeStyles);
      fitColourScheme(notice);
    }
  }
}
