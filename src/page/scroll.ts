import type { Screen } from '../navigator/screen.js';
import { decode } from '../path/segments.js';
import { remember } from '../path/values.js';
import { findVisible } from './dom.js';

const STORAGE_KEY = 'nav-elements:scroll:1';
const MAX_POSITIONS = 1000;
/** How long to wait for content that nothing announces, such as images and a component's own fetch. */
const PATIENCE_MS = 3000;

type Position = [left: number, top: number];

/** The window's scroll position, by screen. */
export class Scroll {
  #stored?: Map<string, Position>;
  /** Tries to get where the page should be, and tells whether it did. */
  #goal?: () => boolean;
  #frame = 0;

  constructor(signal: AbortSignal) {
    const giveUp = (): void => (this.#goal = undefined);
    signal.addEventListener('abort', giveUp);
    for (const type of ['wheel', 'pointerdown', 'keydown'])
      addEventListener(type, giveUp, { signal, passive: true });
  }

  get #positions(): Map<string, Position> {
    return (this.#stored ??= readPositions());
  }

  save(screen: Screen): void {
    // On the way to a position, that position is still the one to come back to.
    if (!this.#goal)
      remember(this.#positions, screen.key + screen.address, [scrollX, scrollY], MAX_POSITIONS);
    this.#goal = undefined;
  }

  persist(): void {
    try {
      sessionStorage.setItem(STORAGE_KEY, JSON.stringify([...this.#positions].slice(-50)));
    } catch {
      // Storage is blocked or full, which costs only the position after a reload.
    }
  }

  /** Goes back to where `screen` was left. False if that is unknown. */
  restore(screen: Screen): boolean {
    const position = this.#positions.get(screen.key + screen.address);
    if (position) this.#goal = () => scrollWindow(position);
    return !!position;
  }

  toTop(): void {
    this.#goal = undefined;
    scrollTo({ left: 0, top: 0, behavior: 'instant' });
  }

  toFragment(hash: string): void {
    const names = [hash.slice(1), decode(hash.slice(1))];
    const isTarget = (element: Element): boolean =>
      names.includes(element.id) ||
      (element instanceof HTMLAnchorElement && names.includes(element.getAttribute('name')!));
    this.#goal = () => {
      const target = findVisible(document.documentElement, isTarget);
      target?.scrollIntoView();
      return !!target || (/^#top$/i.test(hash) && scrollWindow([0, 0]));
    };
  }

  /** Works towards the goal, each frame until the content is there. */
  pursue(deadline = Date.now() + PATIENCE_MS): void {
    if (!this.#goal) return;
    cancelAnimationFrame(this.#frame);
    if (this.#goal()) this.#goal = undefined;
    if (this.#goal && Date.now() < deadline) this.#frame = requestAnimationFrame(() => this.pursue(deadline));
  }
}

function scrollWindow([left, top]: Position): boolean {
  scrollTo({ left, top, behavior: 'instant' });
  return Math.abs(scrollY - top) < 2;
}

function readPositions(): Map<string, Position> {
  try {
    const stored = JSON.parse(sessionStorage.getItem(STORAGE_KEY)!) as [string, Position][];
    return new Map(stored.filter(([, position]) => position.every(Number.isFinite)));
  } catch {
    return new Map();
  }
}
