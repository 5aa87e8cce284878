import { labelFor } from '../../features/page/labels.js';
import { create } from '../../support/dom.js';
import { quote, warn } from '../../support/errors.js';
import { afterAnimation, animateTo } from '../gestures/drag.js';
import { setPart } from '../views/parts.js';

/** A sheet's detents, and the handle that goes from one to the next. */
export class SheetHeights {
  /** The index of the detent that the sheet rests at. */
  index = 0;
  handle: HTMLElement = create('div', { part: 'handle' });
  readonly #dialog: HTMLDialogElement;
  /** The CSS height of each detent. A sheet without detents has one empty string, so its styles decide. */
  #heights = [''];
  #detentsText?: string;
  #animation?: Animation;

  constructor(dialog: HTMLDialogElement) {
    this.#dialog = dialog;
    dialog.prepend(this.handle);
  }

  configure(detents: string | undefined): void {
    if (this.#detentsText === detents) return;
    this.#detentsText = detents;
    const heights = parseDetents(detents ?? '');
    this.#heights = heights.length ? heights : [''];
    setPart(this.#dialog, '_detents', heights.length > 0);
    const handle: HTMLElement = create(heights.length > 1 ? 'button' : 'div', { part: 'handle' });
    if (heights.length > 1) handle.onclick = () => this.moveTo((this.index + 1) % heights.length);
    this.handle.replaceWith((this.handle = handle));
    this.restAt(0);
  }

  restAt(index: number): void {
    this.#animation?.cancel();
    this.index = Math.min(index, this.#heights.length - 1);
    Object.assign(this.#dialog.style, { height: this.#heights[this.index], translate: '', willChange: '' });
    this.nameHandle();
  }

  /** A height such as `fit-content` or `calc(…)` means nothing when spoken, so it is given by its position. */
  readonly nameHandle = (): void => {
    const { length, [this.index]: height } = this.#heights;
    const spoken = /^[\d.]+(%|px)$/.test(height!) ? height : `${this.index + 1}/${length}`;
    if (length > 1)
      this.handle.ariaLabel = labelFor(this.#dialog, 'resize', 'Resize, now [[height]]', spoken);
  };

  /**
   * Makes the sheet as tall as it gets, and moves it down by as much, so that from then on only its transform
   * has to change. Gives each detent's height in pixels.
   */
  measureAndExpand(): number[] {
    const dialog = this.#dialog;
    this.restAt(this.index);
    const pixels = this.#heights.map((height) => {
      dialog.style.height = height;
      return dialog.offsetHeight;
    });
    const tallest = Math.max(...pixels);
    Object.assign(dialog.style, {
      height: this.#heights[pixels.indexOf(tallest)],
      translate: `0 ${tallest - pixels[this.index]!}px`,
      willChange: 'translate',
    });
    return pixels;
  }

  /** Animates the sheet to a detent. Call `measureAndExpand()` first, and pass its result as `pixels`. */
  settleAt(index: number, pixels: number[]): void {
    const offset = Math.max(...pixels) - pixels[(this.index = index)]!;
    this.#animation = animateTo(this.#dialog, 'translate', offset ? `0 ${offset}px` : '');
    afterAnimation(this.#animation, () => this.restAt(index));
  }

  /** Animates the sheet from rest to a detent. */
  moveTo(index: number): void {
    this.settleAt(index, this.measureAndExpand());
  }
}

function parseDetents(text: string): string[] {
  const heights = (text.match(/(\(.*?\)+|[^\s,(])+/g) ?? []).map((word) =>
    /^fit$/i.test(word) ? 'fit-content' : word,
  );
  if (heights.every((height) => globalThis.CSS?.supports('height', height) ?? true)) return heights;
  warn(`<nav-route> ignores detents=${quote(text)}. Give heights, as in "fit 50% 100%".`);
  return [];
}
