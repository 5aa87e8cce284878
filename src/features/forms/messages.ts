import { installedFeatures } from '../../routing/features.js';
import { missingFeature } from '../../routing/missing-feature.js';
import type { Member } from '../../routing/route.js';
import { compareTreeOrder, composedPath, create, focusedElement, isElement } from '../../support/dom.js';
import { addStyles, css } from '../../support/styles.js';
import { labelFor } from '../page/labels.js';
import type { Answer } from './answer.js';
import { fieldsOf, isBeingTypedIn } from './fields.js';

export const noticeStyles = css`
  [part~='notice'] {
    display: flex;
    gap: 1em;
    align-items: center;
    justify-content: space-between;
    margin: 0 0 1em;
    padding: 0.5em 0.75em;
    border: 1px solid #8888;
    border-radius: 0.5em;
  }
  [part~='unsaved'] {
    position: fixed;
    z-index: 9999;
    inset: auto 1em env(safe-area-inset-bottom);
    max-width: 32em;
    margin-inline: auto;
    box-shadow: 0 2px 16px #0005;
    color: CanvasText;
    background: var(--nav-surface, Canvas);
  }
  [part~='notice'] button {
    font: inherit;
  }
`;

/** A sentence with a button, which is announced as it appears. */
export function createNotice(
  part: string,
  content: (Node | string)[],
  action: string,
  label: string,
  onClick: () => void,
): HTMLElement {
  const notice = create('p', { part: `notice ${part}`, role: 'alert' });
  const text = create('span');
  const button = create('button', { part: action });
  text.append(...content);
  button.append(label);
  button.onclick = onClick;
  notice.append(text, button);
  return notice;
}

type Host = Member & { shadowRoot: ShadowRoot };

/** What a `<nav-form>` shows and announces beside its form: why that was refused, and that its input was kept. */
export class Messages {
  readonly #host: Host;
  readonly #region = create('div', { role: 'alert' });
  #unfill?: () => void;
  #kept?: HTMLElement;

  constructor(host: Host) {
    this.#host = host;
    host.shadowRoot.append(this.#region);
  }

  showKept(discard: () => void): void {
    const host = this.#host;
    const text = labelFor(host, 'changesKept', 'Unsaved changes were kept.');
    this.hideKept();
    this.#kept = createNotice('kept', [text], 'discard', labelFor(host, 'discard', 'Discard'), discard);
    addStyles(host, noticeStyles);
    host.shadowRoot.prepend(this.#kept);
  }

  hideKept(): void {
    this.#kept?.remove();
  }

  /** A save that the user didn't ask for leaves the focus and the scroll to their typing. */
  showError(
    { result: error, mayHaveArrived, mayBeSignIn }: Answer,
    form: HTMLFormElement,
    isLive?: boolean,
  ): void {
    this.hideError();
    const host = this.#host;
    const router = host.scope?.router;
    const own = host.querySelector(':scope > [slot=error]');
    const isUnfilled = own?.outerHTML.match(/^<template|\[\[/) && !installedFeatures.has('templates');
    if (isUnfilled) router?.report(missingFeature({ tag: 'The error of a <nav-form>' }, 'templates'));
    this.#keepingFocus(() => (this.#unfill = router?.ask((feature) => feature.showFormError?.(host, error))));

    const message = own && !isUnfilled ? create('slot', { name: 'error' }) : create('p', { part: 'error' });
    message.textContent = mayHaveArrived
      ? labelFor(
          form,
          'noAnswer',
          'This got no answer ([[status]]), but it may have arrived.',
          mayBeSignIn ? 0 : error.status,
        )
      : error.status
        ? labelFor(form, 'notAccepted', 'This was not accepted ([[status]]).', error.status)
        : labelFor(form, 'notSent', 'This could not be sent.');
    this.#region.replaceChildren(message);
    if (isLive && fieldsOf(form).some(isBeingTypedIn)) return;
    // With the message out of view, the submit would seem to have done nothing. A simulated DOM may lack this method.
    this.#region.scrollIntoView?.({ block: 'nearest' });
    focusFirstInvalid(host, form);
    // A framework marks its fields when it next renders, which is by the end of the next frame.
    const focused = focusedElement();
    globalThis.requestAnimationFrame?.(() =>
      setTimeout(() => message.isConnected && focusedElement() === focused && focusFirstInvalid(host, form)),
    );
  }

  hideError(): void {
    if (!this.#region.firstChild) return;
    this.#keepingFocus(() => {
      this.#unfill?.();
      this.#unfill = undefined;
      this.#region.replaceChildren();
    });
  }

  /** The focused element may be one that shows only with an error, or only without. */
  #keepingFocus(change: () => unknown): void {
    const afterwards = this.#host.scope?.router?.ask((feature) => feature.beforeChange?.());
    change();
    afterwards?.();
  }
}

/** A hidden or disabled field can't take the focus, so the next one is tried. */
function focusFirstInvalid(host: Element, form: HTMLFormElement): void {
  const invalid = '[aria-invalid="true" i]';
  // A field with a `form` attribute may stand anywhere, and a widget need not be a field.
  const fields = [...fieldsOf(form), ...host.querySelectorAll<HTMLElement>(invalid)];
  for (const field of fields.filter((one) => isElement(one, invalid)).sort(compareTreeOrder)) {
    field.focus();
    if (composedPath(focusedElement()).includes(field)) return;
  }
}
