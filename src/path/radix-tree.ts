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
  /** The names of the pattern's parameters, filled in when `findFirst` first needs them. */
  names: string[] | undefined;
}

/**
 * A node of a radix tree over patterns. Fixed text is compared in place, which is several times as fast
 * as cutting a segment out of the path to look it up. Every field is set at once, so that all nodes have one shape.
 */
export class Branch<T> {
  /** The lower-case text on the edge to this branch. The text of a segment starts with its slash. */
  text: Codes;
  /** For a parameter's branch, the order of the first pattern that led through it. */
  readonly order: number;
  /** The children that fixed text leads to. No two start with the same character. */
  fixed?: Branch<T>[] = undefined;
  /** The first character of each child in `fixed`, to choose a child without visiting the others. */
  initials?: number[] = undefined;
  param?: Branch<T> = undefined;
  optional?: Branch<T> = undefined;
  /** The patterns that end here. */
  leaves?: Leaf<T>[] = undefined;
  /** Whether a pattern in `leaves` may also match a longer path. */
  hasOpen = false;
  /** The patterns that start with this segment. The rest of each is added to the tree when a path first gets here. */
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

  /** Adds the remaining segments of the `waiting` patterns to the tree, and moves each to the branch where it ends. */
  insertWaiting(): void {
    this.waiting?.forEach((leaf) => {
      for (const segment of segmentsOf(leaf.pattern).slice(1))
        leaf.branch = leaf.branch.child(segment, leaf.order);
      leaf.branch.leaves = append(leaf.branch.leaves, leaf);
      leaf.branch.hasOpen ||= leaf.pattern.open || !!leaf.matcher;
    });
    this.waiting = undefined;
  }
}

/**
 * With optional segments, a walk can reach the same branch and offset in many ways. Continuing only on the first visit
 * keeps the walk from taking exponential time.
 */
export function isFirstVisit<T>(
  visited: Map<Branch<T>, Set<number>>,
  branch: Branch<T>,
  at: number,
): boolean {
  const offsets = visited.get(branch) ?? new Set();
  return !offsets.has(at) && !!visited.set(branch, offsets.add(at));
}

/** Copies the list, since most lists here have one item and `push` would reserve room for seventeen. */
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
