import { Branch } from './branch.js';
import type { Entry, RouteMatch } from './entry.js';
import { compilePattern, segmentsOf, type Pattern } from './pattern.js';
import { search } from './search.js';

/** Finds the patterns that match a path in time that depends on the path, not on how many there are. */
export class SegmentIndex<T> {
  readonly #root = new Branch<Entry<T>>();
  #added = 0;

  /**
   * Files the pattern under its first segment. The rest is read when a path first goes that way, so an app
   * starts without sorting the parts that it doesn't show. Returns what `remove` takes.
   */
  add(pattern: Pattern, value: T): Entry<T> {
    const first = segmentsOf(pattern, 1)[0];
    const branch = first ? this.#root.child(first) : this.#root;
    // A pattern for URLPattern stays at the root, so it is tried for every path.
    const matcher = pattern.syntax === 'URLPattern' ? compilePattern(pattern) : undefined;
    const entry = { value, pattern, order: this.#added++, matcher, branch, names: undefined };
    (branch.unsorted ??= new Set()).add(entry);
    return entry;
  }

  remove(entry: Entry<T>): void {
    const { branch } = entry;
    if (!branch.unsorted?.delete(entry)) branch.entries = branch.entries!.filter((other) => other !== entry);
  }

  /** The match that was added first. */
  first(path: string): RouteMatch<T> | null {
    return search(this.#root, path, false, undefined);
  }

  /** Every match, in no particular order. */
  all(path: string, caseSensitive: boolean): RouteMatch<T>[] {
    const all = new Map<T, RouteMatch<T>>();
    search(this.#root, path, caseSensitive, all);
    return [...all.values()];
  }
}
