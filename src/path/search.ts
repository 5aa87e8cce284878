// Walks a path through the tree of patterns. The first walk hopes that the path is plain: it takes the text as
// given, and accepts a match only if all that was matched is plain. Otherwise a second walks its folded form.
import { append, type Branch } from './branch.js';
import { readAny, readPlain, type Bounds, type Entry, type RouteMatch } from './entry.js';
import { segmentsOf } from './pattern.js';
import { endOfPlainSegment, isPlainPath, SLASH } from './plain.js';
import { parseAddress } from './resolve.js';
import { pathKey } from './segments.js';

interface Search<T> {
  /** The text that is walked. */
  key: string;
  /** Only in the second walk: the normal path, with `""` for `/`. */
  normal: string | undefined;
  readonly caseSensitive: boolean;
  /** Collects every match. Without it, only the first added is kept. */
  readonly all: RouteMatch<T>[] | undefined;
  visited: Map<Branch<Entry<T>>, Set<number>> | undefined;
  found: RouteMatch<T> | null;
  /** A pattern of this order or later can no longer win. */
  limit: number;
}

/** Not Infinity, since a small integer needs no allocation. */
const NO_LIMIT = 2 ** 29;

/** Walks never overlap, so they can share it. */
const bounds: Bounds = [];

/** Gives the match that was added first or, with `all`, puts every match there. */
export function search<T>(
  root: Branch<Entry<T>>,
  key: string,
  caseSensitive: boolean,
  all: Search<T>['all'],
): RouteMatch<T> | null {
  const state: Search<T> = {
    key,
    normal: undefined,
    caseSensitive,
    all,
    visited: undefined,
    found: null,
    limit: NO_LIMIT,
  };
  walk(state, root, 0, 0);
  if (state.found || isPlainPath(key)) return state.found;

  state.normal = parseAddress(key).path.replace(/^\/$/, '');
  state.key = pathKey(state.normal);
  state.visited = undefined;
  walk(state, root, 0, 0);
  return state.found;
}

/** `at` is an offset in the key, and `bound` the next place in `bounds`. It recurses only where the ways part. */
function walk<T>(search: Search<T>, branch: Branch<Entry<T>>, at: number, bound: number): void {
  const { key } = search;
  // Comparing with undefined, here, is measurably faster than a test of truth.
  for (;;) {
    const isAtEnd = at === key.length;
    const code = isAtEnd ? SLASH : key.charCodeAt(at);
    if (code === SLASH) {
      if (branch.waiting !== undefined) fileWaiting(branch);
      if (isAtEnd || branch.hasOpen) offerEach(search, branch, at);
      if (branch.optional !== undefined) walkOptional(search, branch.optional, at, bound);
      if (isAtEnd) return;
    }
    const fixed = branch.find(key, at, code);
    if (code === SLASH && branch.param !== undefined) {
      if (fixed !== undefined) walk(search, fixed, at + fixed.text.length, bound);
      if (branch.param.order >= search.limit) return;
      bounds[bound++] = at;
      at = endOfSegment(search, at);
      if (at < 0) return;
      bounds[bound++] = at;
      branch = branch.param;
    } else if (fixed !== undefined) {
      at += fixed.text.length;
      branch = fixed;
    } else return;
  }
}

/** Optional segments reach one place in many ways. Going on only from the first keeps the walk polynomial. */
function walkOptional<T>(search: Search<T>, branch: Branch<Entry<T>>, at: number, bound: number): void {
  const visited = (search.visited ??= new Map<Branch<Entry<T>>, Set<number>>());
  const offsets = visited.get(branch) ?? new Set();
  for (const end of [endOfSegment(search, at), at]) {
    if (end < 0 || offsets.has(end)) continue;
    visited.set(branch, offsets.add(end));
    bounds[bound] = at;
    bounds[bound + 1] = end;
    walk(search, branch, end, bound + 2);
  }
}

function endOfSegment<T>({ key, normal }: Search<T>, at: number): number {
  return normal === undefined ? endOfPlainSegment(key, at) : `${key}/`.indexOf('/', at + 1);
}

/** Takes the patterns that have waited at their first segment to where they end. */
export function fileWaiting<T>(start: Branch<Entry<T>>): void {
  for (const entry of start.waiting!) {
    const segments = segmentsOf(entry.pattern);
    let branch = start;
    for (let at = 1; at < segments.length; at++) branch = branch.child(segments[at]!, entry.order);
    entry.branch = branch;
    branch.entries = append(branch.entries, entry);
    branch.hasOpen ||= entry.pattern.open || !!entry.matcher;
  }
  start.waiting = undefined;
}

function offerEach<T>(search: Search<T>, { entries }: Branch<Entry<T>>, at: number): void {
  if (!entries) return;
  const { key, normal, caseSensitive, all } = search;
  for (let index = 0; index < entries.length; index++) {
    const entry = entries[index]!;
    const { pattern, matcher } = entry;
    if (at < key.length && !pattern.open && !matcher) continue;
    if (all ? hasMatched(all, entry) : entry.order >= search.limit) continue;
    // What a plain pattern has matched is plain, which leaves only what its `*` took.
    const checked = pattern.syntax === 'plain' ? at : 0;
    if (normal === undefined && checked < key.length && !isPlainPath(key, checked)) continue;

    const match =
      normal === undefined && !caseSensitive && !matcher
        ? readPlain(entry, key, bounds, at)
        : readAny(entry, normal ?? key, bounds, caseSensitive);
    if (!match) continue;
    search.found = match;
    if (all) all.push(match);
    else search.limit = entry.order;
  }
}

/** With optional segments, one pattern may match in several ways. */
function hasMatched<T>(all: RouteMatch<T>[], { value }: Entry<T>): boolean {
  return all.some((match) => match.value === value);
}
