import type { Screen } from '../navigator/screen.js';
import { decode } from '../path/segments.js';
import { findVisible, onUserInput } from './dom.js';
import type { Position, Positions } from './positions.js';

/** How long to wait for content that nothing announces, such as images and a component's own fetch. */
const PATIENCE_MS = 3000;

/** The window's scroll position, by screen. */
export class Scroll {
  readonly #positions: Positions;
  readonly #signal: AbortSignal;
  /** Tries to get where the page should be, and tells whether it did. */
  #goal?: () => boolean;
  #deadline = 0;
  #frame = 0;

  constructor(positions: Positions, signal: AbortSignal) {
    this.#positions = positions;
    this.#signal = signal;
  }

  save(screen: Screen): void {
    // On the way to a position, that position is still the one to come back to.
    if (!this.#goal || Date.now() > this.#deadline) {
      for (const name of [screen.key, screen.key + screen.address])
        this.#positions.save(name, [scrollX, scrollY]);
    }
    this.#goal = undefined;
  }

  /** Goes back to where `screen` was left. False if that is unknown. */
  restore(screen: Screen): boolean {
    const position = this.#positions.get(screen.key + screen.address) ?? this.#positions.get(screen.key);
    if (position) this.#goal = () => scrollWindow(position);
    return !!position;
  }

  toTop(): void {
    this.#goal = undefined;
    scrollTo({ left: 0, top: 0, behavior: 'instant' });
  }

  toFragment(hash: string): void {
    this.#goal = () => {
      const target = findFragment(hash);
      target?.scrollIntoView();
      return !!target || (/^(#top)?$/i.test(hash) && scrollWindow([0, 0]));
    };
  }

  /** Works towards the goal, each frame until the content is there. */
  pursue(deadline = Date.now() + PATIENCE_MS): void {
    if (!this.#goal || this.#signal.aborted) return;
    this.#deadline = deadline;
    cancelAnimationFrame(this.#frame);
    if (this.#goal()) return this.#dropGoal();
    onUserInput(this.#dropGoal, this.#signal);
    if (Date.now() < deadline) this.#frame = requestAnimationFrame(() => this.pursue(deadline));
  }

  readonly #dropGoal = (): void => (this.#goal = undefined);
}

export function findFragment(hash: string): HTMLElement | undefined {
  const names = hash ? [hash.slice(1), decode(hash.slice(1))] : [];
  const isTarget = (element: Element): boolean =>
    names.includes(element.id) ||
    (element instanceof HTMLAnchorElement && names.includes(element.getAttribute('name')!));
  return findVisible(document.documentElement, isTarget);
}

function scrollWindow([left, top]: Position): boolean {
  scrollTo({ left, top, behavior: 'instant' });
  return Math.abs(scrollY - top) < 2;
}
