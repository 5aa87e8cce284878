import { findAll } from './find-all.js';
import { compilePattern, type Pattern, type RouteMatch } from './pattern.js';
import { Branch, type Leaf } from './radix-tree.js';

/** Finds the patterns that match a path in time that depends on the path, not on how many there are. */
export class SegmentIndex<T> {
  protected readonly root = new Branch<T>();
  /** The branch of each first segment, as it was written. */
  readonly #sections = new Map<string, Branch<T>>();
  #added = 0;

  /**
   * Files the pattern under its first segment. The rest is read when a path first goes that way, so an app
   * starts without reading the parts that it doesn't show. Returns what `remove` takes.
   */
  add(pattern: Pattern, value: T): Leaf<T> {
    // A pattern for URLPattern stays at the root, so it is tried for every path.
    const matcher = pattern.syntax === 'URLPattern' ? compilePattern(pattern, value) : undefined;
    const branch = matcher || pattern.source === '/' ? this.root : this.#sectionOf(pattern);
    const leaf = { value, pattern, order: this.#added++, matcher, branch, names: undefined };
    (branch.waiting ??= new Set()).add(leaf);
    return leaf;
  }

  remove(leaf: Leaf<T>): void {
    const { branch } = leaf;
    if (!branch.waiting?.delete(leaf)) branch.leaves = branch.leaves!.filter((other) => other !== leaf);
  }

  /** The match that was added first. */
  first(path: string): RouteMatch<T> | null {
    return [...this.all(path, false)].sort(([a], [b]) => a.order - b.order)[0]?.[1] ?? null;
  }

  /** Every match, in no particular order. */
  all(path: string, caseSensitive: boolean): Map<Leaf<T>, RouteMatch<T>> {
    return findAll(this.root, path, caseSensitive);
  }

  #sectionOf({ source }: Pattern): Branch<T> {
    const first = source.slice(1, `${source}/`.indexOf('/', 1));
    let branch = this.#sections.get(first);
    if (!branch) this.#sections.set(first, (branch = this.root.child(first, this.#added)));
    return branch;
  }
}
