import { Branch } from './branch.js';
import type { PathParams } from './params.js';
import { compilePattern, type Matcher, type PathMatch, type Pattern, type Segment } from './pattern.js';
import { isPlainPath, parseAddress } from './resolve.js';
import { decode, segmentKey } from './segments.js';

export interface RouteMatch<T> extends PathMatch {
  value: T;
}

interface Entry<T> {
  value: T;
  order: number;
  open: boolean;
  segments: Segment[];
  /** Only for a pattern that `URLPattern` matches. */
  matcher: Matcher | undefined;
}

/** Where in the path each pattern segment on the way ended. Walks never overlap, so they can share it. */
const ends: number[] = [];

/** One walk of a path through the tree. */
interface Search<T> {
  /** Normal, with `""` for `/`. */
  readonly path: string;
  /** It has nothing to decode or fold. */
  readonly plain: boolean;
  readonly caseSensitive: boolean;
  /** Collects every match. Without it, only `first` is kept. */
  readonly all: RouteMatch<T>[] | undefined;
  visited: Map<Branch<Entry<T>>, Set<number>> | undefined;
  first: RouteMatch<T> | null;
  firstOrder: number;
}

/** `at` is the offset of the slash before the next segment. */
function walk<T>(search: Search<T>, branch: Branch<Entry<T>>, at: number, depth: number): void {
  const { path, plain } = search;
  const { entries, fixed, param, optional } = branch;
  ends[depth] = at;
  if (entries) {
    for (const entry of entries) {
      if (entry.order < search.firstOrder && (entry.open || at === path.length)) offer(search, entry, at);
    }
  }

  if (at < path.length) {
    const next =
      fixed &&
      (plain
        ? branch.find(path, at + 1)
        : branch.find(segmentKey(decode(path.slice(at + 1, endOf(path, at))))));
    if (next) walk(search, next, plain ? at + 1 + next.text.length : endOf(path, at), depth + 1);
    if (param) walk(search, param, endOf(path, at), depth + 1);
    if (optional) walkOnce(search, optional, endOf(path, at), depth + 1);
  }
  if (optional) walkOnce(search, optional, at, depth + 1);
}

function endOf(path: string, at: number): number {
  const slash = path.indexOf('/', at + 1);
  return slash < 0 ? path.length : slash;
}

/** Optional segments reach one place in many ways. Going on only from the first keeps the walk polynomial. */
function walkOnce<T>(search: Search<T>, branch: Branch<Entry<T>>, at: number, depth: number): void {
  const visited = (search.visited ??= new Map<Branch<Entry<T>>, Set<number>>());
  const offsets = visited.get(branch) ?? new Set();
  if (offsets.has(at)) return;
  visited.set(branch, offsets.add(at));
  walk(search, branch, at, depth);
}

function offer<T>(search: Search<T>, entry: Entry<T>, at: number): void {
  const { value, matcher } = entry;
  const found = matcher?.(search.path, search.caseSensitive);
  const match = matcher ? found && { value, ...found } : read(search, entry, at);
  if (!match) return;
  if (!search.all) {
    search.first = match;
    search.firstOrder = entry.order;
  } else if (!search.all.some((other) => other.value === value)) search.all.push(match);
}

function read<T>(
  { path, plain, caseSensitive }: Search<T>,
  { value, segments }: Entry<T>,
  at: number,
): RouteMatch<T> | undefined {
  const params: PathParams = {};
  for (let depth = 0; depth < segments.length; depth++) {
    const { kind, text } = segments[depth]!;
    if (kind === 'fixed' ? !caseSensitive : ends[depth] === ends[depth + 1]) continue;
    const raw = path.slice(ends[depth]! + 1, ends[depth + 1]);
    const taken = plain ? raw : decode(raw);
    if (kind !== 'fixed') params[text] = taken;
    else if (segmentKey(taken, true) !== segmentKey(text, true)) return undefined;
  }
  if (at === path.length) return { value, path: path || '/', rest: '', params };
  const rest = path.slice(at + 1);
  return { value, path: path.slice(0, at) || '/', rest: plain ? rest : decode(rest), params };
}

/** Finds the patterns that match a path in time that depends on the path, not on how many there are. */
export class SegmentIndex<T> {
  readonly #root = new Branch<Entry<T>>();
  #added = 0;

  /** Returns the function that takes the pattern out again. */
  add(pattern: Pattern, value: T): () => void {
    const matcher = pattern.segments ? undefined : compilePattern(pattern);
    // A pattern for URLPattern stays open at the root, so it is tried for every path.
    const { segments = [], open } = pattern;
    const entry = { value, order: this.#added++, open: open || !!matcher, segments, matcher };
    let branch = this.#root;
    for (const segment of segments) branch = branch.child(segment);
    branch.entries = branch.entries?.concat(entry) ?? [entry];
    return () => {
      branch.entries = branch.entries!.filter((other) => other !== entry);
    };
  }

  /** The match that was added first. */
  first(path: string): RouteMatch<T> | null {
    return this.#search(path, false, undefined).first;
  }

  /** Every match, in no particular order. */
  all(path: string, caseSensitive: boolean): RouteMatch<T>[] {
    return this.#search(path, caseSensitive, []).all!;
  }

  #search(given: string, caseSensitive: boolean, all: RouteMatch<T>[] | undefined): Search<T> {
    const plain = isPlainPath(given);
    const path = plain ? given : parseAddress(given).path.replace(/^\/$/, '');
    const search = {
      path,
      plain,
      caseSensitive,
      all,
      visited: undefined,
      first: null,
      firstOrder: this.#added,
    };
    walk(search, this.#root, 0, 0);
    return search;
  }
}
