// A pattern in the index, and how its match is read from a path.
import type { Branch } from './branch.js';
import type { PathParams } from './params.js';
import { segmentsOf, type Matcher, type PathMatch, type Pattern } from './pattern.js';
import { decode, segmentKey } from './segments.js';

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
  /** Of its parameters. Missing while it waits at its first segment. */
  names: string[] | undefined;
}

/** For each parameter, the offset of the slash before it and that of its end. They are equal if it is missing. */
export type Bounds = number[];

/** Reads a plain path, in which the pattern ended at `end`. */
export function readPlain<T>(
  { value, names }: Entry<T>,
  path: string,
  bounds: Bounds,
  end: number,
): RouteMatch<T> {
  const params: PathParams = {};
  for (let index = 0; index < names!.length; index++) {
    const from = bounds[2 * index]! + 1;
    const to = bounds[2 * index + 1]!;
    if (from < to) params[names![index]!] = path.slice(from, to);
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
  for (const { kind, text } of segmentsOf(pattern)) {
    if (kind !== 'fixed') {
      const isMissing = bounds[bound] === bounds[bound + 1];
      bound += 2;
      if (isMissing) continue;
    }
    const part = decode(parts[taken++]!);
    if (kind !== 'fixed') params[text] = part;
    else if (caseSensitive && segmentKey(part, true) !== segmentKey(text, true)) return undefined;
  }
  return {
    value,
    path: parts.slice(0, taken).join('/') || '/',
    rest: decode(parts.slice(taken).join('/')),
    params,
  };
}
