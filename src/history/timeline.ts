const MAX_ENTRIES = 1000;

/** The app's history entries. This list is the truth; a back end only follows it. */
export class Timeline<Entry> {
  /** Sparse: entries from before a reload are missing until they are visited. */
  readonly entries = new Map<number, Entry>();
  index = 0;
  first = 0;
  last = 0;
  /** Entries from this index on are still to be added to the back end. */
  unwritten = Infinity;

  get current(): Entry {
    return this.entries.get(this.index)!;
  }

  /** Where a back end has to be: at the current entry or, if entries are still to be added, just before those. */
  get goal(): number {
    return this.unwritten > this.last ? this.index : this.unwritten - 1;
  }

  push(entry: Entry): void {
    this.forgetAfter(this.index);
    this.unwritten = Math.min(this.unwritten, this.index + 1);
    this.put(this.index + 1, entry);
  }

  /** Makes `index` the current entry, holding `entry`. */
  put(index: number, entry: Entry): void {
    this.entries.set((this.index = index), entry);
    this.last = Math.max(this.last, index);
    this.first = Math.min(this.first, index);
    this.forgetBefore(Math.min(index, this.last - MAX_ENTRIES + 1));
  }

  forgetBefore(index: number): void {
    while (this.first < index) this.entries.delete(this.first++);
  }

  forgetAfter(index: number): void {
    while (this.last > index) this.entries.delete(this.last--);
  }

  /** For a back end that is stuck at `index`: moves the current entry there, and renumbers the earlier entries to match. */
  rebaseAt(index: number): void {
    const { current, entries } = this;
    const shift = index - this.index;
    const earlier = [...entries].filter(([other]) => other < this.index);
    this.forgetAfter(this.unwritten - 1);
    this.unwritten = Infinity;
    if (shift > 0) {
      for (const other of entries.keys()) if (other < index) entries.delete(other);
      for (const [other, entry] of earlier) entries.set(other + shift, entry);
      this.first += shift;
    }
    this.put(index, current);
  }
}
