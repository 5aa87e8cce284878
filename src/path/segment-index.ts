import { Branch } from './branch.js';
import type { Entry, RouteMatch } from './entry.js';
import { compilePattern, segmentsOf, type Pattern } from './pattern.js';
import { search } from './search.js';

/** Finds the patterns that match a path in time that depends on the path, not on how many there are. */
export class SegmentIndex<T> {
  readonly #root = new Branch<Entry<T>>();
  /** The branch of each first segment, as it was written. */
  readonly #sections = new Map<string, Branch<Entry<T>>>();
  #added = 0;

  /**
   * Files the pattern under its first segment. The rest is read when a path first goes that way, so an app
   * starts without reading the parts that it doesn't show. Returns what `remove` takes.
   */
  add(pattern: Pattern, value: T): Entry<T> {
    // A pattern for URLPattern stays at the root, so it is tried for every path.
    const matcher = pattern.syntax === 'URLPattern' ? compilePattern(pattern) : undefined;
    const branch = matcher || pattern.source === '/' ? this.#root : this.#sectionOf(pattern);
    const entry = { value, pattern, order: this.#added++, matcher, branch, names: undefined };
    (branch.waiting ??= new Set()).add(entry);
    return entry;
  }

  remove(entry: Entry<T>): void {
    const { branch } = entry;
    if (!branch.waiting?.delete(entry)) branch.entries = branch.entries!.filter((other) => other !== entry);
  }

  /** The match that was added first. */
  first(path: string): RouteMatch<T> | null {
    return search(this.#root, path, false, undefined);
  }

  /** Every match, in no particular order. */
  all(path: string, caseSensitive: boolean): RouteMatch<T>[] {
    const all: RouteMatch<T>[] = [];
    search(this.#root, path, caseSensitive, all);
    return all;
  }

  #sectionOf(pattern: Pattern): Branch<Entry<T>> {
    const { source } = pattern;
    const end = source.indexOf('/', 1);
    const first = end < 0 ? source : source.slice(0, end);
    let branch = this.#sections.get(first);
    if (!branch) this.#sections.set(first, (branch = this.#root.child(segmentsOf(pattern)[0]!, this.#added)));
    return branch;
  }
}
