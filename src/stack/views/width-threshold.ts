import type { Member } from '../../routing/route.js';
import { create } from '../../support/dom.js';
import { quote } from '../../support/errors.js';
import { warnOnce } from '../../support/warnings.js';

/** Tells whether an element is at least as wide as the CSS length in one of its attributes, and when that changes. */
export class WidthThreshold {
  isWide = false;
  readonly #host: Member;
  readonly #attribute: string;
  /** A hidden element whose width is the CSS length, so that the browser converts any unit to pixels. */
  readonly #measure = create('div', { class: 'measure' });
  readonly #observer: ResizeObserver | undefined;

  constructor(host: Member & { shadowRoot: ShadowRoot }, attribute: string, onChange: () => void) {
    this.#host = host;
    this.#attribute = attribute;
    host.shadowRoot.append(this.#measure);
    // A DOM for unit tests may have no ResizeObserver. The callback waits a frame, since changing views inside it would
    // cause a resize loop.
    this.#observer =
      globalThis.ResizeObserver &&
      new ResizeObserver(() => requestAnimationFrame(() => this.#update() && onChange()));
  }

  /** Takes a new length, and measures at once. */
  watch(length: string | undefined): void {
    const host = this.#host;
    const { style } = this.#measure;
    if (!host.isConnected) length = undefined;
    style.width = '';
    style.width = /^[\d.]+$/.test(length ?? '') ? `${length}px` : (length ?? '');
    if (length !== undefined && !style.width)
      warnOnce(
        `<${host.localName}> ignores ${this.#attribute}=${quote(length)}. Give a width, such as "48rem".`,
      );
    this.#observer?.disconnect();
    if (style.width) for (const element of [host, this.#measure]) this.#observer?.observe(element);
    this.#update();
  }

  /** Returns true if `isWide` has changed. A hidden element keeps its last value. */
  #update(): boolean {
    const length = this.#measure.style.width;
    const width = length ? this.#host.clientWidth : -1;
    // At take-over its tab may not show yet. The served page went by the window.
    const isTakingOver = this.#host.scope?.router?.ask((feature) => feature.isPlayingBack?.());
    const last = isTakingOver ? matchMedia(`(min-width:${length})`).matches : this.isWide;
    const isWide = width ? width > 0 && width >= this.#measure.offsetWidth : last;
    const hasChanged = this.isWide !== isWide;
    this.isWide = isWide;
    return hasChanged;
  }
}
