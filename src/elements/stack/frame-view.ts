import { Navigator } from '../../navigator/navigator.js';
import type { Binding } from '../../navigator/binding.js';
import { create } from '../../page/dom.js';
import type { Positions } from '../../page/positions.js';
import { css } from '../../page/styles.js';
import { transitionStyles, type Actor } from '../../page/transitions.js';
import type { NavRouteElement } from '../nav-route.js';
import type { Pass, Step } from '../plan.js';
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

/** Lets routes inside a wrapper element take part in their container's grid. */
export const unboxWrappers = css`
  ::slotted(:not(nav-route, template, script, style, [hidden], [slot])) {
    display: contents;
  }
`;

/** Marks `box` through its `part` attribute, where the author's CSS can see the words. */
export function partActor(box: Element, role: Actor['role']): Actor {
  return { box, role, mark: (words, on) => words.forEach((word) => box.part.toggle(word, on)) };
}

/** A view with a scrolling box of its own, which stays alive while it is covered, and a navigator of its own. */
export abstract class FrameView extends View {
  readonly #frame = create('div', { part: 'view covered' });
  #bound?: [outer: Navigator, own: Navigator];

  /** Names the screen that the frame's scroll position belongs to. */
  #scrollKey?: string;
  #positions?: Positions;

  constructor(route: NavRouteElement) {
    super(route);
    this.#frame.addEventListener('scroll', () => this.#saveScroll());
  }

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

  /** One frame may show many screens. Each starts at the top and is returned to where it was, as on a page. */
  override show(step: Step, pass: Pass): void {
    const key = `${step.place.screen.key} ${step.depth}`;
    const positions = (this.#positions = pass.stage.page.positions);
    const isReused = this.#scrollKey !== undefined;
    if (step.ready && key !== this.#scrollKey) {
      this.#saveScroll();
      this.#scrollKey = key;
      const position = positions.get(key);
      const [left, top] = position ?? [0, 0];
      if (position ?? isReused)
        pass.stage.beforePage.push(() => this.#frame.scrollTo({ left, top, behavior: 'instant' }));
    }
    super.show(step, pass);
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

  #saveScroll(): void {
    if (this.#scrollKey && !this.isCovered)
      this.#positions!.save(this.#scrollKey, [this.#frame.scrollLeft, this.#frame.scrollTop]);
  }
}
