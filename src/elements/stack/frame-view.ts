import { Navigator } from '../../navigator/navigator.js';
import type { Binding } from '../../navigator/binding.js';
import { create } from '../../page/dom.js';
import { css } from '../../page/styles.js';
import { transitionStyles, type Actor } from '../../page/transitions.js';
import { View } from '../view.js';

export const frameStyles = [
  css`
    :host {
      display: contents !important;
    }
    [part~='view'] {
      grid-area: var(--_view-area);
      box-sizing: border-box;
      min-width: 0;
      min-height: 0;
      overflow: auto;
      outline: none;
    }
    /* Unlike display: none, this keeps the layout, and with it every scroll position. */
    [part~='covered'] {
      position: absolute;
      inset: 0;
      visibility: hidden;
      content-visibility: hidden;
    }
    ::slotted(nav-view) {
      display: contents;
    }
  `,
  transitionStyles((word) => `[part~="${word}"]`),
];

/** Marks `box` through its `part` attribute, where the author's CSS can see the words. */
export function partActor(box: Element, role: Actor['role']): Actor {
  return { box, role, mark: (words, on) => words.forEach((word) => box.part.toggle(word, on)) };
}

/** A view with a scrolling box of its own, which stays alive while it is covered, and a navigator of its own. */
export abstract class FrameView extends View {
  readonly #frame = create('div', { part: 'view covered' });
  #bound?: [outer: Navigator, own: Navigator];

  override get frame(): HTMLElement {
    return this.#frame;
  }

  override get box(): Element {
    return this.#frame;
  }

  get isCovered(): boolean {
    return this.#frame.part.contains('covered');
  }

  override bind(outer: Navigator): Navigator {
    if (this.#bound?.[0] !== outer)
      this.#bound = [outer, new Navigator({ binding: this.narrow(outer.binding) })];
    return this.#bound[1];
  }

  override leave(): void {
    super.leave();
    this.#frame.inert = true;
  }

  override actor(role: Actor['role']): Actor {
    return partActor(this.#frame, role);
  }

  protected override get staysAlive(): boolean {
    return true;
  }

  /** The place that calls from inside it act on. */
  protected abstract narrow(outer: Binding): Binding;

  protected override uncover(): void {
    this.#frame.inert = false;
    this.#frame.part.remove('covered');
  }

  protected override cover(): void {
    this.#frame.part.add('covered');
  }
}
