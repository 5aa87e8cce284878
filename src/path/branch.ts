import type { Segment } from './pattern.js';
import { segmentKey } from './segments.js';

/** A node of the segment tree: there is one for each distinct run of pattern segments. */
export class Branch<Entry> {
  /** The folded text of the fixed segment that leads here. */
  readonly text: string;
  /** The next fixed child of the same parent whose text has the same hash. */
  readonly twin: Branch<Entry> | undefined;
  /** By the hash of their text, so that a lookup need not cut the segment out of the path. */
  fixed?: Map<number, Branch<Entry>>;
  param?: Branch<Entry>;
  optional?: Branch<Entry>;
  /** The patterns that end here, first added first. */
  entries?: Entry[];

  constructor(text = '', twin?: Branch<Entry>) {
    this.text = text;
    this.twin = twin;
  }

  /** The fixed child whose text is the segment that starts at `start` in `text`. */
  find(text: string, start = 0): Branch<Entry> | undefined {
    let child = this.fixed?.get(hashOfSegment(text, start));
    while (child && !isSegment(child.text, text, start)) child = child.twin;
    return child;
  }

  /** The child for a segment of a pattern, which is added if it is new. */
  child({ kind, text }: Segment): Branch<Entry> {
    if (kind !== 'fixed') return (this[kind] ??= new Branch());
    const folded = segmentKey(text);
    let child = this.find(folded);
    if (!child) {
      const key = hashOfSegment(folded, 0);
      this.fixed ??= new Map();
      this.fixed.set(key, (child = new Branch(folded, this.fixed.get(key))));
    }
    return child;
  }
}

const SLASH = 47;

function hashOfSegment(text: string, start: number): number {
  let hash = 0;
  for (let at = start; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === SLASH) break;
    hash = (Math.imul(hash, 31) + code) & 0xffffff;
  }
  return hash;
}

function isSegment(segment: string, text: string, start: number): boolean {
  const end = start + segment.length;
  if (end > text.length || (end < text.length && text.charCodeAt(end) !== SLASH)) return false;
  for (let at = 0; at < segment.length; at++)
    if (segment.charCodeAt(at) !== text.charCodeAt(start + at)) return false;
  return true;
}
