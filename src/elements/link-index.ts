import { pathKey, prefixesOf } from '../path/segments.js';
import type { Place } from './plan.js';

type Refresh = () => void;

/** The links of one scope by their target, so that a navigation touches only those that it can change. */
export class LinkIndex {
  readonly #byTarget = new Map<string, Set<Refresh>>();
  readonly #targets = new Map<Refresh, string>();

  /** `refresh` is called when the app moves to, from or below `path`. For `/`, that is always. */
  set(refresh: Refresh, path: string): void {
    const key = pathKey(path);
    if (this.#targets.get(refresh) === key) return;
    this.delete(refresh);
    this.#targets.set(refresh, key);
    this.#byTarget.set(key, (this.#byTarget.get(key) ?? new Set<Refresh>()).add(refresh));
  }

  delete(refresh: Refresh): void {
    const key = this.#targets.get(refresh)!;
    const links = this.#byTarget.get(key);
    this.#targets.delete(refresh);
    if (links?.delete(refresh) && !links.size) this.#byTarget.delete(key);
  }

  moved(from: Place | undefined, to: Place): void {
    if (from?.base !== to.base) return [...this.#targets.keys()].forEach((refresh) => refresh());
    if (from.screen === to.screen) return;
    const keys = new Set([from, to].flatMap(({ screen }) => prefixesOf(pathKey(screen.path))));
    for (const key of keys) for (const refresh of [...(this.#byTarget.get(key) ?? [])]) refresh();
  }
}
