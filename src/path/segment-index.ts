import type { PathParams } from './params.js';
import {
  compilePattern,
  kindOf,
  nameOf,
  segmentsOf,
  type Matcher,
  type Pattern,
  type RouteMatch,
} from './pattern.js';
import { isPlainPath, parseAddress } from './resolve.js';
import { decode, pathKey, segmentKey } from './segments.js';

/** A pattern in the index. */
export interface Leaf<T> {
  readonly value: T;
  readonly pattern: Pattern;
  readonly order: number;
  /** Only for a pattern that `URLPattern` matches. */
  readonly matcher: Matcher<T> | undefined;
  branch: Branch<T>;
  /** For each segment, the name of its parameter, if it is one. */
  names: (string | false | undefined)[];
}

/** A node of a tree over the segments of patterns. Every field is set at once, so that all nodes have one shape. */
class Branch<T> {
  /** How many segments lead to it. */
  readonly depth: number;
  /** For fixed text, a slash and its `segmentKey`. */
  readonly text: string;
  /** By the hash of their text. Cutting a segment out of the path to look it up would be much slower. */
  fixed?: Map<number, Branch<T>> = undefined;
  param?: Branch<T> = undefined;
  optional?: Branch<T> = undefined;
  /** The patterns that end here. */
  leaves: Leaf<T>[] = [];
  /** The patterns that start with this segment. The rest of each is added to the tree when a path first gets here. */
  waiting?: Set<Leaf<T>> = undefined;

  constructor(depth: number, text = '') {
    this.depth = depth;
    this.text = text;
  }
}

/** One lookup. */
interface Search<T> {
  /** Normalized, with `""` for `/`. */
  readonly path: string;
  /** The same segments, spelled as the tree holds them. */
  readonly key: string;
  readonly caseSensitive: boolean;
  readonly found: { leaf: Leaf<T>; match: RouteMatch<T> }[];
  /** The offsets at which each optional branch was tried. Trying one twice would take exponential time. */
  tried: Map<Branch<T>, number[]> | undefined;
}

/** Finds the patterns that match a path in time that depends on the path, not on how many there are. */
export class SegmentIndex<T> {
  readonly #root = new Branch<T>(0);
  /** The branch of each first segment, as it was written. */
  readonly #sections = new Map([['', this.#root]]);
  #added = 0;

  /**
   * Files the pattern under its first segment. The rest is read when a path first goes that way, so an app
   * starts without reading the parts that it doesn't show. Returns what `remove` takes.
   */
  add(pattern: Pattern, value: T): Leaf<T> {
    const { source, syntax } = pattern;
    // A pattern for URLPattern stays at the root, so it is tried for every path.
    const matcher = syntax === 'URLPattern' ? compilePattern(pattern, value) : undefined;
    const first = matcher ? '' : source.slice(1, endOfSegment(source, 0));
    const branch = this.#sections.get(first) ?? childOf(this.#root, first);
    this.#sections.set(first, branch);
    const leaf = { value, pattern, order: this.#added++, matcher, branch, names: [] };
    (branch.waiting ??= new Set()).add(leaf);
    return leaf;
  }

  remove(leaf: Leaf<T>): void {
    const { branch } = leaf;
    if (!branch.waiting?.delete(leaf)) branch.leaves = branch.leaves.filter((other) => other !== leaf);
  }

  /** The match that was added first. */
  first(path: string): RouteMatch<T> | null {
    let best;
    for (const one of this.all(path, false)) if (!best || one.leaf.order < best.leaf.order) best = one;
    return best?.match ?? null;
  }

  /** Every match, however the path is spelled. In no particular order. */
  all(text: string, caseSensitive: boolean): Search<T>['found'] {
    const isPlain = isPlainPath(text);
    const path = isPlain ? text : parseAddress(text).path.replace(/^\/$/, '');
    const search: Search<T> = {
      path,
      key: isPlain ? path : pathKey(path),
      caseSensitive,
      found: [],
      tried: undefined,
    };
    walk(search, this.#root, 0, []);
    return search.found;
  }
}

function endOfSegment(path: string, slash: number): number {
  const end = path.indexOf('/', slash + 1);
  return end < 0 ? path.length : end;
}

/** The branch for the next segment of a pattern, which is added if it is new. */
function childOf<T>(parent: Branch<T>, segment: string): Branch<T> {
  const kind = kindOf(segment);
  if (kind !== 'fixed') return (parent[kind] ??= new Branch(parent.depth + 1));
  const text = `/${segmentKey(decode(segment))}`;
  const fixed = (parent.fixed ??= new Map<number, Branch<T>>());
  const slot = slotOf(fixed, text, 0, text.length);
  const child = fixed.get(slot) ?? new Branch(parent.depth + 1, text);
  fixed.set(slot, child);
  return child;
}

/** Where `fixed` has, or would have, the segment of `key` between two offsets. After a collision that is the next number. */
function slotOf<T>(fixed: Map<number, Branch<T>>, key: string, at: number, end: number): number {
  let slot = 0;
  for (let index = at + 1; index < end; index++) slot = (slot * 31 + key.charCodeAt(index)) & 0xffffff;
  for (let other = fixed.get(slot); other; other = fixed.get(++slot))
    if (other.text.length === end - at && key.startsWith(other.text, at)) break;
  return slot;
}

function insert<T>(leaf: Leaf<T>): void {
  const segments = segmentsOf(leaf.pattern);
  // `Object.keys` gives interned strings, which are faster to use as keys than slices of the pattern are.
  leaf.names = segments.map(
    (segment) => kindOf(segment) !== 'fixed' && Object.keys({ [nameOf(segment)]: true })[0],
  );
  leaf.branch = segments.slice(1).reduce(childOf, leaf.branch);
  leaf.branch.leaves.push(leaf);
}

/** The patterns that lead to `branch` have taken the key up to the offset `at`, without the optional ones in `absent`. */
function walk<T>(search: Search<T>, branch: Branch<T>, at: number, absent: number[]): void {
  const { key, found } = search;
  const isAtEnd = at === key.length;
  if (branch.waiting) {
    branch.waiting.forEach(insert);
    branch.waiting = undefined;
  }
  for (const leaf of branch.leaves) {
    if (!(isAtEnd || leaf.pattern.open || leaf.matcher)) continue;
    if (search.tried && found.some((other) => other.leaf === leaf)) continue;
    const match = leaf.matcher ? leaf.matcher(search.path, search.caseSensitive) : read(search, leaf, absent);
    if (match) found.push({ leaf, match });
  }

  const { fixed, param, optional, depth } = branch;
  if (!isAtEnd && (fixed ?? param ?? optional)) {
    const end = endOfSegment(key, at);
    const next = fixed?.get(slotOf(fixed, key, at, end));
    if (next) walk(search, next, end, absent);
    if (param) walk(search, param, end, absent);
    if (optional && isFirstTry(search, optional, end)) walk(search, optional, end, absent);
  }
  if (optional && isFirstTry(search, optional, at)) walk(search, optional, at, [...absent, depth]);
}

function isFirstTry<T>(search: Search<T>, branch: Branch<T>, at: number): boolean {
  const tried = (search.tried ??= new Map<Branch<T>, number[]>());
  const offsets = tried.get(branch) ?? [];
  return !offsets.includes(at) && !!tried.set(branch, [...offsets, at]);
}

/** Builds the match for a pattern. The tree ignores case, so a case-sensitive check may still fail. */
function read<T>(
  { path, caseSensitive }: Search<T>,
  leaf: Leaf<T>,
  absent: number[],
): RouteMatch<T> | undefined {
  const { value, pattern, names } = leaf;
  const written = caseSensitive ? segmentsOf(pattern) : undefined;
  const params: PathParams = {};
  let at = 0;
  for (let index = 0; index < names.length; index++) {
    if (absent.length && absent.includes(index)) continue;
    const name = names[index];
    const start = at + 1;
    at = endOfSegment(path, at);
    if (name) params[name] = decode(path.slice(start, at));
    else if (written && pathKey(path.slice(start, at), true) !== pathKey(written[index] ?? '', true))
      return undefined;
  }
  return { value, path: path.slice(0, at) || '/', rest: decode(path.slice(at + 1)), params };
}
