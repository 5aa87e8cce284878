import type { PathParams } from '../path/params.js';
import type { Pattern } from '../path/pattern.js';
import { SegmentIndex } from '../path/segment-index.js';
import { joinPaths } from '../path/segments.js';
import { compareTreeOrder } from '../support/dom.js';

/** A route whose pattern matches, and how it divides the path. */
export interface Found<Route> {
  route: Route;
  base: string;
  rest: string;
  wildcard: string;
  params: PathParams;
}

/** The routes and redirects of one scope. */
export class RouteIndex<Route extends Node> {
  #relative?: SegmentIndex<Route>;
  #absolute?: SegmentIndex<Route>;
  size = 0;

  add(route: Route, pattern: Pattern, isAbsolute: boolean): () => void {
    const index = isAbsolute
      ? (this.#absolute ??= new SegmentIndex())
      : (this.#relative ??= new SegmentIndex());
    const entry = index.add(pattern, route);
    this.size++;
    return () => {
      index.remove(entry);
      this.size--;
    };
  }

  /** The routes that match `path`, in tree order. The enclosing routes have divided it into `base` and `rest`. */
  find(path: string, base: string, rest: string, caseSensitive: boolean): Found<Route>[] {
    const found: Found<Route>[] = [];
    for (const [index, outer, inner] of [
      [this.#relative, base, rest],
      [this.#absolute, '/', path],
    ] as const) {
      for (const { match } of index?.all(inner, caseSensitive) ?? []) {
        const { value, path: taken, params } = match;
        const left = taken === '/' ? inner : inner.slice(taken.length) || '/';
        found.push({ route: value, base: joinPaths(outer, taken), rest: left, wildcard: match.rest, params });
      }
    }
    return found.sort((a, b) => compareTreeOrder(a.route, b.route));
  }
}
