import type { Match } from '../../routing/match.js';
import type { View } from '../../routing/view.js';
import type { ScrollPosition, ScrollPositions } from './scroll-positions.js';

/** The scroll positions of views that have a scrolling box of their own, as those of a stack or tabs do. */
export class ViewScroll {
  readonly #positions: ScrollPositions;
  /** For each view, the name under which its current scroll position is saved. */
  readonly #names = new WeakMap<View, string>();
  readonly #due = new Map<Element, ScrollPosition>();

  constructor(positions: ScrollPositions) {
    this.#positions = positions;
  }

  /** One box may show many screens. A new screen starts at the top, and a revisited screen where it was left. */
  follow({ view, screen, depth }: Match, isManual: boolean): void {
    const { box } = view;
    if (box === view.route) return;
    const name = `${screen.key} ${depth}`;
    const previous = this.#names.get(view);
    if (name === previous) return;
    this.#save(view);
    this.#names.set(view, name);
    (box as HTMLElement).onscroll = () => this.#save(view);
    const position = this.#positions.get(name);
    if (!isManual && (position ?? previous)) this.#due.set(box, position ?? [0, 0]);
  }

  /** Call once the views have rendered. */
  restore(): void {
    for (const [box, [left, top]] of this.#due) box.scrollTo?.({ left, top, behavior: 'instant' });
    this.#due.clear();
  }

  #save(view: View): void {
    const name = this.#names.get(view);
    if (name && view.isVisible) this.#positions.save(name, [view.box.scrollLeft, view.box.scrollTop]);
  }
}
