import { create } from '../../support/dom.js';
import { quote, warn } from '../../support/errors.js';
import { css } from '../../support/styles.js';

export const splitStyles = css`
  .measure {
    position: absolute;
    visibility: hidden;
  }
  :host(:state(_split)) {
    --_view-area: 1 / 2 / 2 / 3;
    grid-template-columns: var(--nav-split-width, 20rem) minmax(0, 1fr);
  }
  [name='empty'] {
    display: none;
  }
  :host(:state(_empty)) [name='empty'] {
    display: grid;
    grid-area: var(--_view-area);
  }
`;

/** Tells whether a stack is at least as wide as a CSS length, and when that changes. */
export class SplitWidth {
  isWide = false;
  readonly #host: HTMLElement;
  /** A hidden element whose width is the CSS length, so that the browser converts any unit to pixels. */
  readonly #measure = create('div', { class: 'measure' });
  readonly #observer: ResizeObserver | undefined;

  constructor(host: HTMLElement, onChange: () => void) {
    this.#host = host;
    host.shadowRoot!.append(this.#measure, create('slot', { name: 'empty' }));
    // A DOM for unit tests may have no ResizeObserver. The callback waits a frame, since changing views inside it would
    // cause a resize loop.
    this.#observer =
      globalThis.ResizeObserver &&
      new ResizeObserver(() => requestAnimationFrame(() => this.update() && onChange()));
  }

  watch(length: string | undefined): void {
    const { style } = this.#measure;
    style.width = '';
    style.width = /^[\d.]+$/.test(length ?? '') ? `${length}px` : (length ?? '');
    if (length !== undefined && !style.width)
      warn(`<nav-stack> ignores split=${quote(length)}. Give a width, such as "48rem".`);
    this.#observer?.disconnect();
    if (style.width) for (const element of [this.#host, this.#measure]) this.#observer?.observe(element);
  }

  /** Measures again, and returns true if `isWide` has changed. A hidden stack keeps its last value. */
  update(): boolean {
    const width = this.#measure.style.width ? this.#host.clientWidth : -1;
    const isWide = width ? width > 0 && width >= this.#measure.offsetWidth : this.isWide;
    return this.isWide !== (this.isWide = isWide);
  }
}
