import { compareTreeOrder } from '../page/dom.js';
import type { Pattern } from '../path/pattern.js';
import { SegmentIndex } from '../path/segment-index.js';
import { joinPaths } from '../path/segments.js';
import { NO_PARAMS, type Place } from './plan.js';
import type { Rule } from './rule.js';

export interface Candidate {
  rule: Rule;
  /** The place inside the rule. */
  place: Place;
  /** What `*` took, decoded. */
  rest: string;
}

/** The routes and redirects of one scope. */
export class RuleIndex {
  #relative?: SegmentIndex<Rule>;
  #absolute?: SegmentIndex<Rule>;
  size = 0;

  add(rule: Rule, pattern: Pattern, isAbsolute: boolean): () => void {
    const index = isAbsolute
      ? (this.#absolute ??= new SegmentIndex())
      : (this.#relative ??= new SegmentIndex());
    const entry = index.add(pattern, rule);
    this.size++;
    return () => {
      index.remove(entry);
      this.size--;
    };
  }

  /** The rules whose patterns match `place`, in tree order. */
  candidates(place: Place, caseSensitive: boolean): Candidate[] {
    const relative = find(this.#relative, place, place.base, place.rest, caseSensitive);
    const absolute = find(this.#absolute, place, '/', place.screen.path, caseSensitive);
    const all = relative && absolute ? [...relative, ...absolute] : (relative ?? absolute ?? []);
    return all.length > 1 ? all.sort((a, b) => compareTreeOrder(a.rule, b.rule)) : all;
  }
}

function find(
  index: SegmentIndex<Rule> | undefined,
  outer: Place,
  base: string,
  path: string,
  caseSensitive: boolean,
): Candidate[] | undefined {
  return index?.all(path, caseSensitive).map(({ value: rule, path: matched, rest, params }) => ({
    rule,
    rest,
    place: {
      screen: outer.screen,
      stack: outer.stack,
      base: joinPaths(base, matched),
      rest: matched === '/' ? path : path.slice(matched.length) || '/',
      params: outer.params === NO_PARAMS ? params : { ...outer.params, ...params },
      framed: outer.framed,
    },
  }));
}
