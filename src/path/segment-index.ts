import type { PathParams } from './params.js';
import { compilePattern, type Matcher, type PathMatch, type Pattern, type Segment } from './pattern.js';
import { parseAddress, PLAIN_PATH } from './resolve.js';
import { decode, fold } from './segments.js';

export interface RouteMatch<T> extends PathMatch {
  value: T;
}

interface Entry<T> {
  value: T;
  order: number;
  pattern: Pattern;
  matcher: Matcher | undefined;
}

/** One node for each distinct run of pattern segments. */
class Branch<T> {
  fixed?: Map<string, Branch<T>>;
  param?: Branch<T>;
  optional?: Branch<T>;
  entries?: Entry<T>[];

  child({ kind, text }: Segment): Branch<T> {
    if (kind !== 'fixed') return (this[kind] ??= new Branch());
    const key = fold(text);
    let child = (this.fixed ??= new Map<string, Branch<T>>()).get(key);
    if (!child) this.fixed.set(key, (child = new Branch()));
    return child;
  }
}

/** One walk of a path through the tree. */
class Search<T> {
  /** Every match when they are being collected; otherwise only `first` is kept. */
  readonly #all: RouteMatch<T>[] | undefined;
  readonly #path: string;
  readonly #plain: boolean;
  readonly #caseSensitive: boolean;
  /** The decoded text that each pattern segment on the way here took. */
  readonly #taken: (string | undefined)[] = [];
  #visited?: Map<Branch<T>, Set<number>>;
  #firstOrder = Infinity;
  first: RouteMatch<T> | null = null;

  constructor(path: string, caseSensitive: boolean, all?: RouteMatch<T>[]) {
    this.#plain = PLAIN_PATH.test(path);
    this.#path = this.#plain ? path : parseAddress(path).path.replace(/^\/$/, '');
    this.#caseSensitive = caseSensitive;
    this.#all = all;
  }

  /** `at` is the offset of the slash before the next segment. */
  walk(branch: Branch<T>, at: number, depth: number): this {
    const path = this.#path;
    const { entries, fixed, param, optional } = branch;
    if (entries) for (const entry of entries) this.#offer(entry, at);

    if (at < path.length && (fixed ?? param ?? optional)) {
      const slash = path.indexOf('/', at + 1);
      const end = slash < 0 ? path.length : slash;
      const text = this.#plain ? path.slice(at + 1, end) : decode(path.slice(at + 1, end));
      const next = fixed?.get(this.#plain ? text : fold(text));
      this.#taken[depth] = text;
      if (next) this.walk(next, end, depth + 1);
      if (param) this.walk(param, end, depth + 1);
      if (optional) this.#walkOnce(optional, end, depth + 1);
    }
    if (optional) {
      this.#taken[depth] = undefined;
      this.#walkOnce(optional, at, depth + 1);
    }
    return this;
  }

  /** Optional segments reach one place in many ways. Going on only from the first keeps the walk polynomial. */
  #walkOnce(branch: Branch<T>, at: number, depth: number): void {
    const offsets = (this.#visited ??= new Map<Branch<T>, Set<number>>()).get(branch) ?? new Set();
    if (offsets.has(at)) return;
    this.#visited.set(branch, offsets.add(at));
    this.walk(branch, at, depth);
  }

  #offer(entry: Entry<T>, at: number): void {
    const { value, order, pattern, matcher } = entry;
    if (order >= this.#firstOrder || !(matcher ?? (pattern.open || at === this.#path.length))) return;
    const found = matcher?.(this.#path, this.#caseSensitive);
    const match = matcher ? found && { value, ...found } : this.#read(entry, at);
    if (!match) return;
    if (this.#all) {
      if (!pattern.open || !this.#all.some((other) => other.value === value)) this.#all.push(match);
    } else {
      this.first = match;
      this.#firstOrder = order;
    }
  }

  #read({ value, pattern }: Entry<T>, at: number): RouteMatch<T> | undefined {
    const params: PathParams = {};
    let depth = 0;
    for (const { kind, text } of pattern.segments!) {
      const taken = this.#taken[depth++];
      if (taken === undefined) continue;
      if (kind !== 'fixed') params[text] = taken;
      else if (this.#caseSensitive && fold(taken, true) !== fold(text, true)) return undefined;
    }
    const rest = this.#path.slice(at + 1);
    return { value, path: this.#path.slice(0, at) || '/', rest: this.#plain ? rest : decode(rest), params };
  }
}

/** Finds the patterns that match a path in time that depends on the path, not on how many there are. */
export class SegmentIndex<T> {
  readonly #root = new Branch<T>();
  #added = 0;

  /** Returns the function that takes the pattern out again. */
  add(pattern: Pattern, value: T): () => void {
    const matcher = pattern.segments ? undefined : compilePattern(pattern);
    const entry = { value, order: this.#added++, pattern, matcher };
    // A pattern for URLPattern stays at the root, so it is tried for every path.
    let branch = this.#root;
    for (const segment of pattern.segments ?? []) branch = branch.child(segment);
    (branch.entries ??= []).push(entry);
    return () => {
      branch.entries = branch.entries!.filter((other) => other !== entry);
    };
  }

  /** The match that was added first. */
  first(path: string): RouteMatch<T> | null {
    return new Search<T>(path, false).walk(this.#root, 0, 0).first;
  }

  /** Every match, in no particular order. */
  all(path: string, caseSensitive: boolean): RouteMatch<T>[] {
    const matches: RouteMatch<T>[] = [];
    new Search(path, caseSensitive, matches).walk(this.#root, 0, 0);
    return matches;
  }
}
