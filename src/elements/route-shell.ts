import { create } from '../page/dom.js';
import { adoptStyles, type Styles } from '../page/styles.js';
import { enqueue } from './membership.js';
import type { NavRouteElement } from './nav-route.js';

/** A route's shadow root, which decides which of its children show. */
export class RouteShell {
  readonly root: ShadowRoot;
  readonly #route: NavRouteElement;
  #outlet?: HTMLSlotElement;
  #styles?: Styles[];

  constructor(route: NavRouteElement) {
    this.#route = route;
    this.root = route.shadowRoot ?? route.attachShadow({ mode: 'open' });
  }

  /** The slot that shows its children. */
  get outlet(): HTMLSlotElement {
    return (this.#outlet ??= create('slot'));
  }

  wear(styles: Styles[]): void {
    if (this.#styles !== styles) adoptStyles(this.root, ...(this.#styles = styles));
  }

  /** Shows, in `frame`, the children with this `slot`. */
  show(slot: string, frame: ParentNode): void {
    const { outlet } = this;
    if (outlet.name !== slot) outlet.name = slot;
    if (outlet.parentNode !== frame) frame.insertBefore(outlet, frame.firstChild);
  }

  /** A `<template>` may come or go after the route was entered. */
  watchChildren(): void {
    this.outlet.addEventListener('slotchange', this.#onSlotChange);
  }

  readonly #onSlotChange = (): void => {
    if (this.#route.frontView?.isOutdated) enqueue(this.#route);
  };
}
