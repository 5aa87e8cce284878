import { kindOf, segmentsOf, type Matcher, type Pattern } from './pattern.js';
import { decode, segmentKey } from './segments.js';

/** Text as character codes, which compare faster than a string's characters. */
type Codes = readonly number[];

/** A pattern in the tree. */
export interface Leaf<T> {
  readonly value: T;
  readonly pattern: Pattern;
  readonly order: number;
  /** Only for a pattern that `URLPattern` matches. */
  readonly matcher: Matcher<T> | undefined;
  branch: Branch<T>;
  /** Of its parameters, once `findFirst` has needed them. */
  names: string[] | undefined;
}

/**
 * A node of a radix tree over patterns. Fixed text is compared in place, which is several times as fast
 * as cutting a segment out of the path to look it up. Every field is set at once, so that all nodes have one shape.
 */
export class Branch<T> {
  /** The folded text that leads here. A segment's starts with its slash. */
  text: Codes;
  /** For a parameter's branch, the order of the first pattern that led through it. */
  readonly order: number;
  /** The children that fixed text leads to. No two start with the same character. */
  fixed?: Branch<T>[] = undefined;
  /** That character for each, to choose one without visiting the others. */
  initials?: number[] = undefined;
  param?: Branch<T> = undefined;
  optional?: Branch<T> = undefined;
  /** The patterns that end here. */
  leaves?: Leaf<T>[] = undefined;
  /** One of them may match a longer path too. */
  hasOpen = false;
  /** The patterns that start with this segment, until a path does too. */
  waiting?: Set<Leaf<T>> = undefined;

  constructor(text: Codes = [], order = 0) {
    this.text = text;
    this.order = order;
  }

  /** The child whose text stands at `at` in `path`, where the character is `code`. */
  find(path: string, at: number, code: number): Branch<T> | undefined {
    const { initials } = this;
    if (initials === undefined) return undefined;
    for (let index = 0; index < initials.length; index++) {
      if (initials[index] !== code) continue;
      const child = this.fixed![index]!;
      return sharedLength(child.text, path, at) === child.text.length ? child : undefined;
    }
    return undefined;
  }

  /** The branch for the next segment of a pattern, which is added if it is new. */
  child(segment: string, order: number): Branch<T> {
    const kind = kindOf(segment);
    if (kind === 'fixed') return grow(this, `/${segmentKey(decode(segment))}`);
    return (this[kind] ??= new Branch([], order));
  }

  /** Takes the patterns that have waited here, at their first segment, to where they end. */
  fileWaiting(): void {
    this.waiting?.forEach((leaf) => {
      for (const segment of segmentsOf(leaf.pattern).slice(1))
        leaf.branch = leaf.branch.child(segment, leaf.order);
      leaf.branch.leaves = append(leaf.branch.leaves, leaf);
      leaf.branch.hasOpen ||= leaf.pattern.open || !!leaf.matcher;
    });
    this.waiting = undefined;
  }
}

/** Optional segments reach one place in many ways. Going on only from the first keeps a walk polynomial. */
export function isFirstVisit<T>(
  visited: Map<Branch<T>, Set<number>>,
  branch: Branch<T>,
  at: number,
): boolean {
  const offsets = visited.get(branch) ?? new Set();
  return !offsets.has(at) && !!visited.set(branch, offsets.add(at));
}

/** Most lists here have one item, for which `push` would reserve seventeen places. */
function append<Item>(list: Item[] | undefined, item: Item): Item[] {
  return (list ?? []).concat([item]);
}

function adopt<T>(parent: Branch<T>, child: Branch<T>): Branch<T> {
  parent.fixed = append(parent.fixed, child);
  parent.initials = append(parent.initials, child.text[0]!);
  return child;
}

function grow<T>(parent: Branch<T>, text: string): Branch<T> {
  const index = parent.initials?.indexOf(text.charCodeAt(0)) ?? -1;
  if (index < 0) return adopt(parent, new Branch(text.split('').map((character) => character.charCodeAt(0))));
  let child = parent.fixed![index]!;
  const length = sharedLength(child.text, text, 0);
  if (length < child.text.length) {
    const tail = child;
    child = parent.fixed![index] = new Branch(tail.text.slice(0, length));
    tail.text = tail.text.slice(length);
    adopt(child, tail);
  }
  return length < text.length ? grow(child, text.slice(length)) : child;
}

/** How much of `text` stands at `at` in `path`, given that its first character does. */
function sharedLength(text: Codes, path: string, at: number): number {
  const most = Math.min(text.length, path.length - at);
  let length = 1;
  while (length < most && text[length] === path.charCodeAt(at + length)) length++;
  return length;
}
