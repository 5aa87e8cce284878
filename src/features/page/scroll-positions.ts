import { remember } from '../../support/values.js';

const STORAGE_KEY = 'nav-elements:scroll:1';
const MAX_KEPT = 2000;
const MAX_STORED = 200;

export type ScrollPosition = [left: number, top: number];

/** Scroll positions by name. The latest outlive a reload. */
export class ScrollPositions {
  #read?: Map<string, ScrollPosition>;

  /** `sessionStorage` is slow to open, so it is not read until a position is first looked up or saved. */
  get #all(): Map<string, ScrollPosition> {
    return (this.#read ??= readStorage());
  }

  get(name: string): ScrollPosition | undefined {
    return this.#all.get(name);
  }

  save(name: string, position: ScrollPosition): void {
    remember(this.#all, name, position, MAX_KEPT);
  }

  persist(): void {
    try {
      if (this.#read) sessionStorage.setItem(STORAGE_KEY, JSON.stringify([...this.#read].slice(-MAX_STORED)));
    } catch {
      // Storage is blocked or full, which costs only the positions after a reload.
    }
  }
}

function readStorage(): Map<string, ScrollPosition> {
  try {
    const stored = JSON.parse(sessionStorage.getItem(STORAGE_KEY)!) as [string, ScrollPosition][];
    return new Map(stored.filter(([, position]) => position.every(Number.isFinite)));
  } catch {
    return new Map();
  }
}
