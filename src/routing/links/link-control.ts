import { create, isElement, setAttribute } from '../../support/dom.js';
import { css, styledShadow, type Styles } from '../../support/styles.js';
import type { Member } from '../route.js';
import { fitSoon, measureFit } from './link-fit.js';

/** Attributes of a link that mean nothing until they are on its anchor. */
export const FORWARDED_ATTRIBUTES = [
  'aria-label',
  'aria-labelledby',
  'aria-describedby',
  'title',
  'referrerpolicy',
];

/** The anchor fills the host, and lays the children out as the host would have. */
const ownStyles = css`
  :host {
    color: LinkText;
    text-decoration: underline;
    cursor: pointer;
  }
  :host(:state(disabled)) {
    color: GrayText;
    cursor: default;
  }
  [part] {
    all: unset;
    outline: revert;
    text-decoration: inherit;
    display: inherit;
    flex: auto;
    flex-flow: inherit;
    grid: inherit;
    grid-area: 1 / 1 / -1 / -1;
    gap: inherit;
    place-content: inherit;
    place-items: inherit;
    place-self: stretch;
    min-width: 0;
    overflow: inherit;
    text-overflow: inherit;
    border-radius: inherit;
  }
`;

const wrapperStyles = css`
  :host(:not([hidden])) {
    display: contents;
  }
`;

interface LinkHost extends Member {
  readonly to: string | undefined;
  readonly action: string | undefined;
  readonly target: string | undefined;
  readonly rel: string | undefined;
  readonly download: string | undefined;
  readonly activeClass: string | undefined;
  /** Its own style sheet, then any that its tabs have added. */
  shadowStyles?: Styles[];
}

/** The element that a `<nav-link>` is to the browser: an `<a>` or `<button>` of its own, or the `<a>` that it wraps. */
export class LinkControl {
  element: HTMLElement = create('a', { part: 'anchor' });
  isWrapped = false;
  readonly #host: LinkHost;
  readonly #slot = create('slot');
  /** The attributes that this class has set on the anchor. It never removes any others. */
  readonly #written = new Set<string>();
  #classes: string[] = [];

  constructor(host: LinkHost, onNewAnchor: () => void) {
    this.#host = host;
    host.attachShadow({ mode: 'open', delegatesFocus: true });
    styledShadow(host, ownStyles).appendChild(this.element).append(this.#slot);
    this.#slot.addEventListener(
      'slotchange',
      () => this.#wrapped !== (this.isWrapped && this.element) && onNewAnchor(),
    );
  }

  /** Updates the anchor or button from the host's children and attributes. */
  update(): void {
    const host = this.#host;
    const wrapped = this.#wrapped;
    const tag = host.action ? 'button' : 'a';
    this.mark(undefined);
    if (wrapped ? wrapped !== this.element : this.isWrapped || this.element.localName !== tag) {
      for (const name of this.#written) this.#set(name, null);
      this.isWrapped = !!wrapped;
      this.element = wrapped || create(tag, { part: 'anchor' });
      if (!wrapped) this.element.append(this.#slot);
      styledShadow(host, wrapped ? wrapperStyles : ownStyles, ...host.shadowStyles!.slice(1)).replaceChildren(
        wrapped ? this.#slot : this.element,
      );
    }
    for (const name of ['target', 'rel', 'download'] as const)
      this.#set(name, host.action ? null : host[name]);
    for (const name of FORWARDED_ATTRIBUTES) this.#set(name, host.getAttribute(name));
    // An id can't be found from inside a shadow root.
    for (const name of ['ariaLabelledByElements', 'ariaDescribedByElements'] as const)
      if (!wrapped && host[name]) this.element[name] = host[name];
    this.#set('role', wrapped && host.action ? 'button' : null);
    if (!host.action) this.enable(true);
    if (!wrapped) fitSoon(host, this.element);
  }

  setHref(href: string | undefined): void {
    this.#set('href', href);
  }

  /** Enables or disables a link that has an action. `undefined` leaves it as it is. */
  enable(isEnabled: boolean | undefined, href = '#'): void {
    if (isEnabled === undefined) return;
    this.#host.setState('disabled', !isEnabled);
    this.#set(this.isWrapped ? 'aria-disabled' : 'disabled', isEnabled ? null : 'true');
    // Without an href, an anchor takes no focus.
    if (this.isWrapped && this.#host.action) this.setHref(isEnabled ? href : undefined);
  }

  /** `current` is the value for `aria-current`. */
  mark(current: string | undefined): void {
    const host = this.#host;
    const { classList } = this.isWrapped ? this.element : host;
    host.setState('active', !!current);
    this.#set('aria-current', current);
    for (const name of this.#classes) classList.remove(name);
    this.#classes =
      (current && host.activeClass?.match(/\S+/g)?.filter((name) => !classList.contains(name))) || [];
    for (const name of this.#classes) classList.add(name);
  }

  /** Fits the anchor to the host again, since the host's styles may have changed. */
  fit(): void {
    if (!this.isWrapped) measureFit(this.#host, this.element)();
  }

  get #wrapped(): HTMLElement | false {
    const { firstElementChild: child, childElementCount } = this.#host;
    return childElementCount === 1 && isElement(child!, 'a') && child;
  }

  #set(name: string, value: string | null | undefined): void {
    if (value != null) this.#written.add(name);
    if (value != null || this.#written.delete(name)) setAttribute(this.element, name, value);
  }
}
