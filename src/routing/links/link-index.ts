import type { Screen } from '../../navigator/screen.js';
import { pathKey, prefixesOf } from '../../path/segments.js';

interface Position {
  readonly screen: Screen;
  readonly beside?: Screen;
  readonly base: string;
}

export interface Link {
  /** Works out where it leads, and marks it. */
  refresh(): void;
  /** Shows whether the app is there. */
  mark(): void;
}

/** The links of one scope by their target, so that a navigation touches only those that it can change. */
export class LinkIndex {
  readonly #byTarget = new Map<string | undefined, Set<Link>>();
  readonly #targets = new Map<Link, string | undefined>();
  #home?: string;

  /** Has `link` marked when the app moves to, from or below `path`. With no `path`, it is refreshed on every move. */
  set(link: Link, path: string | undefined): void {
    const key = path && pathKey(path);
    if (this.#byTarget.get(key)?.has(link)) return;
    this.delete(link);
    this.#targets.set(link, key);
    this.#byTarget.set(key, (this.#byTarget.get(key) ?? new Set<Link>()).add(link));
  }

  delete(link: Link): void {
    const key = this.#targets.get(link);
    const links = this.#byTarget.get(key);
    this.#targets.delete(link);
    if (links?.delete(link) && !links.size) this.#byTarget.delete(key);
  }

  /** Updates the links that a move affects. `home` is the `href` of `/`: when that changes, every link's does. */
  moved(from: Position | undefined, to: Position, home: string | undefined): void {
    const isOutdated = from?.base !== to.base || home !== this.#home;
    this.#home = home;
    if (isOutdated) return [...this.#targets.keys()].forEach((link) => link.refresh());
    if (from.screen === to.screen && from.beside === to.beside) return;
    this.#byTarget.get(undefined)?.forEach((link) => link.refresh());
    for (const screen of [from.screen, from.beside, to.screen, to.beside])
      if (screen) this.#markAlong(screen.path);
  }

  #markAlong(path: string): void {
    for (const key of prefixesOf(pathKey(path))) this.#byTarget.get(key)?.forEach((link) => link.mark());
  }
}
