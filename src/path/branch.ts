import { kindOf } from './pattern.js';
import { decode, segmentKey } from './segments.js';

/** Text as character codes, which compare faster than a string's characters. */
type Codes = readonly number[];

/**
 * A node of a radix tree over patterns. Fixed text is compared in place, which is several times as fast
 * as cutting a segment out of the path to look it up.
 */
export class Branch<Entry> {
  /** The folded text that leads here. A segment's starts with its slash. */
  text: Codes;
  /** For a parameter's branch, the order of the first pattern that led through it. */
  readonly order: number;
  /** The children that fixed text leads to. No two start with the same character. */
  fixed?: Branch<Entry>[];
  /** That character for each, to choose one without visiting the others. */
  initials?: number[];
  param?: Branch<Entry>;
  optional?: Branch<Entry>;
  /** The patterns that end here. */
  entries?: Entry[];
  /** One of them may match a longer path too. */
  hasOpen = false;
  /** The patterns that start with this segment, until a path does too. */
  waiting?: Set<Entry>;

  constructor(text: Codes = [], order = 0) {
    this.text = text;
    this.order = order;
  }

  /** The child whose text stands at `at` in `path`, where the character is `code`. */
  find(path: string, at: number, code: number): Branch<Entry> | undefined {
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
  child(segment: string, order: number): Branch<Entry> {
    const kind = kindOf(segment);
    if (kind === 'fixed') return grow(this, `/${segmentKey(decode(segment))}`);
    return (this[kind] ??= new Branch([], order));
  }
}

/** Most lists here have one item, for which `push` would reserve seventeen places. */
export function append<Item>(list: Item[] | undefined, item: Item): Item[] {
  list?.push(item);
  return list ?? [item];
}

function adopt<Entry>(parent: Branch<Entry>, child: Branch<Entry>): Branch<Entry> {
  parent.fixed = append(parent.fixed, child);
  parent.initials = append(parent.initials, child.text[0]!);
  return child;
}

function grow<Entry>(parent: Branch<Entry>, text: string): Branch<Entry> {
  const index = parent.initials?.indexOf(text.charCodeAt(0)) ?? -1;
  if (index < 0) return adopt(parent, new Branch(text.split('').map(codeOf)));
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

function codeOf(character: string): number {
  return character.charCodeAt(0);
}

/** How much of `text` stands at `at` in `path`, given that its first character does. */
function sharedLength(text: Codes, path: string, at: number): number {
  const most = Math.min(text.length, path.length - at);
  let length = 1;
  while (length < most && text[length] === path.charCodeAt(at + length)) length++;
  return length;
}
