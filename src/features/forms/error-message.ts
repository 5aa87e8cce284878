import type { RouteInfo } from '../../navigator/route-info.js';
import { routeScopeAt } from '../../routing/enclosing.js';
import { installedFeatures } from '../../routing/features.js';
import { missingFeature } from '../../routing/missing-feature.js';
import type { Member } from '../../routing/route.js';
import { create } from '../../support/dom.js';
import { css, styledShadow } from '../../support/styles.js';
import type { Answer } from './answer.js';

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

  show({ result: error, mayHaveArrived }: Answer): void {
    const host = this.#host;
    const router = host.scope?.router;
    const own = host.querySelector(':scope > [slot=error]');
    const isUnfilled = own?.outerHTML.match(/^<template|\[\[/) && !installedFeatures.has('templates');
    if (isUnfilled) router?.report(missingFeature({ tag: 'The error of a <nav-form>' }, 'templates'));
    const route = Object.assign(Object.create(routeScopeAt(host)?.view?.info ?? null) as RouteInfo, {
      error,
    });
    this.#unfill = router?.templates?.fillSlot(host, 'error', route);

    const message = own && !isUnfilled ? create('slot', { name: 'error' }) : create('p', { part: 'error' });
    const status = error.status ? ` (${error.status})` : '';
    message.textContent = mayHaveArrived
      ? `This got no answer${status}, but it may have arrived.`
      : status
        ? `This was not accepted${status}.`
        : 'This could not be sent.';
    this.#region.replaceChildren(message);
    // With the message out of view, the submit would seem to have done nothing. A simulated DOM may lack this method.
    this.#region.scrollIntoView?.({ block: 'nearest' });
  }

  hide(): void {
    this.#unfill?.();
    this.#region.replaceChildren();
  }
}
