// The lookup of a RouteTable. Most paths are plain: already normal, with nothing to decode or fold. This walks
// the text as given, checks only what parameters take, and leaves any other path to `findAll`.
import type { PathParams } from './params.js';
import { kindOf, nameOf, segmentsOf, type Pattern, type RouteMatch } from './pattern.js';
import { isFirstVisit, type Branch, type Leaf } from './radix-tree.js';

const SLASH = 47;
const DOT = 46;
/** Reading a table takes half as long as a regular expression. */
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

/** For each parameter, the offset of the slash before it and that of its end. Walks never overlap, so they share it. */
const bounds: number[] = [];

/** The match that was added first, or `undefined` for a path that is not plain. No pattern under `root` may be waiting. */
export function findFirst<T>(root: Branch<T>, path: string): RouteMatch<T> | null | undefined {
  const search: Search<T> = { path, visited: undefined, found: null, limit: NO_LIMIT };
  walk(search, root, 0, 0);
  return search.found ?? (isPlainFrom(path, 0) ? null : undefined);
}

/** `at` is an offset in the path, and `bound` the next place in `bounds`. It recurses only where the ways part. */
function walk<T>(search: Search<T>, branch: Branch<T>, at: number, bound: number): void {
  const { path } = search;
  // Comparing with undefined, here, is measurably faster than a test of truth.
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
    // What a plain pattern has matched is plain, which leaves only what its `*` took.
    const checked = pattern.syntax === 'plain' ? at : 0;
    if (checked < path.length && !isPlainFrom(path, checked)) continue;
    const match = matcher ? matcher(path, false) : read(leaf, path, at);
    if (!match) continue;
    search.found = match;
    search.limit = leaf.order;
  }
}

/** The pattern ended at `end`. */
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

/** The engine's own copies, which it stores under several times as fast as pieces of a pattern. */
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
