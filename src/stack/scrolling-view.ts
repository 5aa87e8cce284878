import type { Binding } from '../navigator/binding.js';
import { Navigator } from '../navigator/navigator.js';
import { View } from '../routing/view.js';
import { create } from '../support/dom.js';
import { css } from '../support/styles.js';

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
];

/** Lets routes inside a wrapper element take part in their container's grid. */
export const unboxWrappers = css`
  ::slotted(:not(nav-route, template, script, style, [hidden], [slot])) {
    display: contents;
  }
`;

/** A view with a scrolling box of its own, which stays alive while it is covered, and a navigator of its own. */
export abstract class ScrollingView extends View {
  readonly #frame = create('div', { part: 'view covered' });
  override box = this.#frame;
  #bound?: [outer: Navigator, own: Navigator];

  override get frame(): HTMLElement {
    return this.#frame;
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

  override hide(): void {
    super.hide(true);
  }

  /** The place that calls from inside it act on. */
  protected abstract narrow(outer: Binding): Binding;

  protected override setVisible(isVisible: boolean): void {
    this.isVisible = isVisible;
    if (isVisible) this.#frame.inert = false;
    this.#frame.part.toggle('covered', !isVisible);
  }
}
