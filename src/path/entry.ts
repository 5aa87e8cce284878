// A pattern in the index, and how its match is read from a path.
import type { Branch } from './branch.js';
import type { PathParams } from './params.js';
import { kindOf, nameOf, segmentsOf, type Matcher, type PathMatch, type Pattern } from './pattern.js';
import { decode, pathKey } from './segments.js';

export interface RouteMatch<T> extends PathMatch {
  value: T;
}

export interface Entry<T> {
  readonly value: T;
  readonly pattern: Pattern;
  readonly order: number;
  /** Only for a pattern that `URLPattern` matches. */
  readonly matcher: Matcher | undefined;
  branch: Branch<Entry<T>>;
  /** Of its parameters. Missing until it first matches. */
  names: string[] | undefined;
}

/** For each parameter, the offset of the slash before it and that of its end. They are equal if it is missing. */
export type Bounds = number[];

/** Reads a plain path, in which the pattern ended at `end`. */
export function readPlain<T>(entry: Entry<T>, path: string, bounds: Bounds, end: number): RouteMatch<T> {
  const { value } = entry;
  const names = (entry.names ??= namesIn(entry.pattern));
  const params: PathParams = {};
  for (let index = 0; index < names.length; index++) {
    const from = bounds[2 * index]! + 1;
    const to = bounds[2 * index + 1]!;
    if (from < to) params[names[index]!] = path.slice(from, to);
  }
  if (end === path.length) return { value, path: path || '/', rest: '', params };
  return { value, path: path.slice(0, end) || '/', rest: path.slice(end + 1), params };
}

/** Reads any normal path, with `""` for `/`. Gives nothing if the pattern turns it down after all. */
export function readAny<T>(
  { value, pattern, matcher }: Entry<T>,
  path: string,
  bounds: Bounds,
  caseSensitive: boolean,
): RouteMatch<T> | undefined {
  if (matcher) {
    const found = matcher(path, caseSensitive);
    return found && { value, ...found };
  }
  const parts = path.split('/');
  const params: PathParams = {};
  let taken = 1;
  let bound = 0;
  for (const segment of segmentsOf(pattern)) {
    if (kindOf(segment) !== 'fixed') {
      if (bounds[bound] !== bounds[bound + 1]) params[nameOf(segment)] = decode(parts[taken++]!);
      bound += 2;
    } else if (caseSensitive && pathKey(parts[taken]!, true) !== pathKey(segment, true)) return undefined;
    else taken++;
  }
  return {
    value,
    path: parts.slice(0, taken).join('/') || '/',
    rest: decode(parts.slice(taken).join('/')),
    params,
  };
}

function namesIn(pattern: Pattern): string[] {
  return segmentsOf(pattern)
    .filter((segment) => kindOf(segment) !== 'fixed')
    .map(nameOf);
}
