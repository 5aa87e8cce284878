// The fast lookup of a RouteTable. Most paths are plain: normalized, in lower case and with nothing to decode. This
// walks the text as given, checks only the parts that parameters take, and leaves any other path to `findAll`.
import type { PathParams } from './params.js';
import { kindOf, nameOf, segmentsOf, type Pattern, type RouteMatch } from './pattern.js';
import { isFirstVisit, type Branch, type Leaf } from './radix-tree.js';

const SLASH = 47;
const DOT = 46;
/** Marks the character codes of a plain segment. Looking one up takes half as long as a regular expression. */
const PLAIN_CODES = /* @__PURE__ */ Uint8Array.from(
  { length: 128 },
  (_, code) => +/[a-z\d_.-]/.test(String.fromCharCode(code)),
);
/** Not Infinity, since a small integer needs no allocation. */
const NO_LIMIT = 2 ** 29;

interface Search<T> {
  readonly path: string;
  visited: Map<Branch<T>, Set<number>> | undefined;
  found: RouteMatch<T> | null;
  /** A pattern of this order or later can no longer win. */
  limit: number;
}

/** For each parameter, the offsets of the slash before it and of its end. Lookups never overlap, so they share this. */
const bounds: number[] = [];

/**
 * The match of the pattern that was added first, `null` if none matches, or `undefined` if the path is not plain.
 * `insertWaiting()` must already have put every pattern in the tree.
 */
export function findFirst<T>(root: Branch<T>, path: string): RouteMatch<T> | null | undefined {
  const search: Search<T> = { path, visited: undefined, found: null, limit: NO_LIMIT };
  walk(search, root, 0, 0);
  return search.found ?? (isPlainFrom(path, 0) ? null : undefined);
}

/** `at` is an offset in the path, and `bound` the next index in `bounds`. It recurses only where the tree forks. */
function walk<T>(search: Search<T>, branch: Branch<T>, at: number, bound: number): void {
  const { path } = search;
  // Comparing with undefined is measurably faster here than testing for truthiness.
  for (;;) {
    const isAtEnd = at === path.length;
    const code = isAtEnd ? SLASH : path.charCodeAt(at);
    if (code === SLASH) {
      if (isAtEnd || branch.hasOpen) offerEach(search, branch, at);
      if (branch.optional !== undefined) walkOptional(search, branch.optional, at, bound);
      if (isAtEnd) return;
    }
    const fixed = branch.find(path, at, code);
    if (code === SLASH && branch.param !== undefined) {
      if (fixed !== undefined) walk(search, fixed, at + fixed.text.length, bound);
      if (branch.param.order >= search.limit) return;
      bounds[bound++] = at;
      at = endOfPlainSegment(path, at);
      if (at < 0) return;
      bounds[bound++] = at;
      branch = branch.param;
    } else if (fixed !== undefined) {
      at += fixed.text.length;
      branch = fixed;
    } else return;
  }
}

function walkOptional<T>(search: Search<T>, branch: Branch<T>, at: number, bound: number): void {
  const visited = (search.visited ??= new Map<Branch<T>, Set<number>>());
  for (const end of [endOfPlainSegment(search.path, at), at]) {
    if (end < 0 || !isFirstVisit(visited, branch, end)) continue;
    bounds[bound] = at;
    bounds[bound + 1] = end;
    walk(search, branch, end, bound + 2);
  }
}

function offerEach<T>(search: Search<T>, { leaves }: Branch<T>, at: number): void {
  if (!leaves) return;
  const { path } = search;
  for (let index = 0; index < leaves.length; index++) {
    const leaf = leaves[index]!;
    const { pattern, matcher } = leaf;
    if (leaf.order >= search.limit || (at < path.length && !pattern.open && !matcher)) continue;
    // The text that a plain pattern matched is known to be plain, so only the part that its `*` took needs checking.
    const checked = pattern.syntax === 'plain' ? at : 0;
    if (checked < path.length && !isPlainFrom(path, checked)) continue;
    const match = matcher ? matcher(path, false) : read(leaf, path, at);
    if (!match) continue;
    search.found = match;
    search.limit = leaf.order;
  }
}

/** Builds the match for a pattern that matched the path up to the offset `end`. */
function read<T>(leaf: Leaf<T>, path: string, end: number): RouteMatch<T> {
  const { value } = leaf;
  const names = (leaf.names ??= namesIn(leaf.pattern));
  const params: PathParams = {};
  for (let index = 0; index < names.length; index++) {
    const from = bounds[2 * index]! + 1;
    const to = bounds[2 * index + 1]!;
    if (from < to) params[names[index]!] = path.slice(from, to);
  }
  if (end === path.length) return { value, path: path || '/', rest: '', params };
  return { value, path: path.slice(0, end) || '/', rest: path.slice(end + 1), params };
}

/**
 * The names of a pattern's parameters. `Object.keys` returns interned strings, which are several times as fast to use
 * as property keys as slices of the pattern are.
 */
function namesIn(pattern: Pattern): string[] {
  const parameters = segmentsOf(pattern).filter((segment) => kindOf(segment) !== 'fixed');
  return parameters.map((parameter) => Object.keys({ [nameOf(parameter)]: true })[0]!);
}

/** Where the segment after the slash at `at` ends, or -1 if it is not plain. */
function endOfPlainSegment(text: string, at: number): number {
  let end = at + 1;
  for (; end < text.length; end++) {
    const code = text.charCodeAt(end);
    if (code < 128 && PLAIN_CODES[code]) continue;
    if (code === SLASH) break;
    return -1;
  }
  return end > at + 1 && text.charCodeAt(at + 1) !== DOT ? end : -1;
}

function isPlainFrom(text: string, from: number): boolean {
  let at = text[from] === '/' ? from : -1;
  while (at >= 0 && at < text.length) at = endOfPlainSegment(text, at);
  return at > 0;
}
