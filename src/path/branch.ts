import type { Segment } from './pattern.js';
import { segmentKey } from './segments.js';

/**
 * A node of a radix tree over patterns. Fixed text is compared in place, which is several times as fast
 * as cutting a segment out of the path to look it up.
 */
export class Branch<Entry> {
  /** The folded text that leads here. A segment's starts with its slash. */
  text: string;
  /** The children that fixed text leads to. No two start with the same character. */
  fixed?: Branch<Entry>[];
  /** The code of that character for each, to choose one without visiting the others. */
  codes?: number[];
  param?: Branch<Entry>;
  optional?: Branch<Entry>;
  /** The patterns that end here. */
  entries?: Entry[];
  /** One of them may match a longer path too. */
  hasOpen = false;
  /** The patterns that start with this segment, until a path does too. */
  waiting?: Set<Entry>;

  constructor(text = '') {
    this.text = text;
  }

  /** The child whose text stands at `at` in `path`, where the character is `code`. */
  find(path: string, at: number, code: number): Branch<Entry> | undefined {
    const { codes } = this;
    if (!codes) return undefined;
    for (let index = 0; index < codes.length; index++) {
      if (codes[index] !== code) continue;
      const child = this.fixed![index]!;
      return sharedLength(child.text, path, at) === child.text.length ? child : undefined;
    }
    return undefined;
  }

  /** The branch for the next segment of a pattern, which is added if it is new. */
  child({ kind, text }: Segment): Branch<Entry> {
    return kind === 'fixed' ? grow(this, `/${segmentKey(text)}`) : (this[kind] ??= new Branch());
  }
}

function grow<Entry>(parent: Branch<Entry>, text: string): Branch<Entry> {
  if (!text) return parent;
  const codes = (parent.codes ??= []);
  const fixed = (parent.fixed ??= []);
  const code = text.charCodeAt(0);
  const index = codes.includes(code) ? codes.indexOf(code) : codes.push(code) - 1;
  const child = (fixed[index] ??= new Branch(text));
  const length = sharedLength(child.text, text, 0);
  if (length < child.text.length) {
    const fork = (fixed[index] = new Branch(text.slice(0, length)));
    child.text = child.text.slice(length);
    fork.fixed = [child];
    fork.codes = [child.text.charCodeAt(0)];
  }
  return grow(fixed[index], text.slice(length));
}

/** How much of `text` stands at `at` in `path`, given that its first character does. */
function sharedLength(text: string, path: string, at: number): number {
  const most = Math.min(text.length, path.length - at);
  let length = 1;
  while (length < most && text.charCodeAt(length) === path.charCodeAt(at + length)) length++;
  return length;
}
