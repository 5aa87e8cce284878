import type { PathParams } from './params.js';
import { parsePattern, type PathMatch, type RouteMatch } from './pattern.js';
import { SegmentIndex } from './segment-index.js';

/** Maps patterns to values. Where several match a path, the first added wins. */
export class RouteTable<T> {
  readonly #index = new SegmentIndex<T>();

  /** @throws A `bad-pattern` NavError. */
  add(pattern: string, value: T): this {
    this.#index.add(parsePattern(pattern), value);
    return this;
  }

  match(path: string): RouteMatch<T> | null {
    return this.#index.first(path);
  }
}

/**
 * Matches one pattern against one path.
 *
 * @example matchPath('user/:id?', '/user/7') // { path: '/user/7', rest: '', params: { id: '7' } }
 */
export function matchPath<Pattern extends string>(
  pattern: Pattern,
  path: string,
): PathMatch<PathParams<Pattern>> | null {
  const found = new RouteTable().add(pattern, null).match(path);
  return found && { path: found.path, rest: found.rest, params: found.params as PathParams<Pattern> };
}
