import { installedFeatures } from '../../routing/features.js';
import { missingFeature } from '../../routing/missing-feature.js';
import type { Member } from '../../routing/route.js';
import { compareTreeOrder, composedPath, create, focusedElement, isElement } from '../../support/dom.js';
import { labelFor } from '../../support/labels.js';
import { css, styledShadow } from '../../support/styles.js';
import type { Answer } from './answer.js';
import { fieldsOf } from './fields.js';

const styles = css`
  :host(:not([hidden])) {
    display: contents;
  }
  /* It has to be there beforehand to be announced, but takes no place in a row or a grid. */
  [role]:empty {
    position: absolute;
  }
`;

/** Shows and announces why a form was refused. */
export class ErrorMessage {
  readonly #host: Member;
  readonly #region = create('div', { role: 'alert' });
  #unfill?: () => void;

  constructor(host: Member) {
    this.#host = host;
    styledShadow(host, styles).append(create('slot'), this.#region);
  }

  show({ result: error, mayHaveArrived }: Answer, form: HTMLFormElement): void {
    const host = this.#host;
    const router = host.scope?.router;
    const own = host.querySelector(':scope > [slot=error]');
    const isUnfilled = own?.outerHTML.match(/^<template|\[\[/) && !installedFeatures.has('templates');
    if (isUnfilled) router?.report(missingFeature({ tag: 'The error of a <nav-form>' }, 'templates'));
    this.#keepingFocus(() => (this.#unfill = router?.templates?.showFormError(host, error)));

    const message = own && !isUnfilled ? create('slot', { name: 'error' }) : create('p', { part: 'error' });
    message.textContent = mayHaveArrived
      ? labelFor(form, 'noAnswer', 'This got no answer ([[status]]), but it may have arrived.', error.status)
      : error.status
        ? labelFor(form, 'notAccepted', 'This was not accepted ([[status]]).', error.status)
        : labelFor(form, 'notSent', 'This could not be sent.');
    this.#region.replaceChildren(message);
    // With the message out of view, the submit would seem to have done nothing. A simulated DOM may lack this method.
    this.#region.scrollIntoView?.({ block: 'nearest' });
    focusFirstInvalid(host, form);
    // A framework marks its fields when it next renders, which is by the end of the next frame.
    const focused = focusedElement();
    globalThis.requestAnimationFrame?.(() =>
      setTimeout(() => message.isConnected && focusedElement() === focused && focusFirstInvalid(host, form)),
    );
  }

  hide(): void {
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
