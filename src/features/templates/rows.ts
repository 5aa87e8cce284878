import { focusedElement, native } from '../../support/dom.js';
import { sameData } from '../../support/values.js';
import type { Read, Values } from './context.js';
import { Stamp, type Blueprint } from './stamp.js';

interface Row {
  readonly stamp: Stamp;
  readonly key: unknown;
  readonly item: unknown;
  /** Its place in the list that was last shown. Missing for a new row. */
  position?: number;
}

/** The copies of one blueprint that stand before a marker. */
export class Rows {
  readonly #blueprint: Blueprint;
  readonly #end: Comment;
  readonly #branch: number | undefined;
  #rows: Row[] = [];

  /** `branch` tells an `if` from each `else`, which share their marker. */
  constructor(blueprint: Blueprint, end: Comment, branch?: number) {
    this.#branch = branch;
    this.#blueprint = blueprint;
    this.#end = end;
  }

  /**
   * Shows a row for each entry of `list`, and returns whether there are any. Without keys, a row is kept only while its
   * item is unchanged, so that what the user has typed in it never shows under another item.
   */
  show(list: Values[], readKey: Read | undefined, onRepeat?: (key: unknown) => void): boolean {
    const isSameList =
      readKey &&
      list.length === this.#rows.length &&
      list.every((values, index) => readKey(values) === this.#rows[index]!.key);
    if (isSameList) list.forEach((values, index) => this.#rows[index]!.stamp.fill(values));
    else this.#rebuild(list, readKey, onRepeat);
    return list.length > 0;
  }

  #rebuild(list: Values[], readKey: Read | undefined, onRepeat?: (key: unknown) => void): void {
    const old = new Map(this.#rows.map((row) => [row.key, row]));
    const keys = new Set<unknown>();
    const rows = list.map((values, index) => {
      let key = readKey ? readKey(values) : index;
      if (keys.has(key)) {
        onRepeat!(key);
        key = values;
      }
      keys.add(key);
      let row = old.get(key);
      if (row && (readKey || sameData(row.item, values.item))) old.delete(key);
      else {
        const stamp = new Stamp(this.#blueprint, this.#end, this.#branch);
        row = { stamp, key, item: values.item, position: stamp.isAdopted ? index : undefined };
      }
      row.stamp.fill(values);
      return row;
    });
    for (const { stamp } of old.values()) stamp.remove();
    this.#arrange((this.#rows = rows));
  }

  #arrange(rows: Row[]): void {
    if (!this.#end.parentNode) return;
    const parent = native(this.#end.parentNode);
    const focused = focusedElement();
    const staying = alreadyInOrder(rows);
    // Unlike inserting, moving keeps a row's focus, frames and animations.
    const move = parent.isConnected && 'moveBefore' in Element.prototype ? 'moveBefore' : 'insertBefore';
    let isReordered = false;
    let passed = 0;
    rows.forEach((row, index) => {
      const { stamp } = row;
      const next = staying[passed]?.stamp.start ?? this.#end;
      if (next === stamp.start) passed++;
      else if (row.position === undefined) parent.insertBefore(stamp.fragment, next);
      else {
        for (const node of stamp.nodes) parent[move](node, next);
        isReordered = true;
      }
      row.position = index;
    });
    if (!focused) return;
    if (!focusedElement()) native(focused).focus({ preventScroll: true });
    // Until a field that has moved is laid out again, Firefox sends its key presses to the body.
    else if (isReordered) native(focused).getBoundingClientRect();
  }
}

/** The longest sequence of old rows, adjacent or not, whose order is unchanged. Only the other rows have to move. */
function alreadyInOrder(rows: Row[]): Row[] {
  interface Run {
    readonly last: Row;
    readonly before: Run | undefined;
  }
  /** For each length, the sequence of that length that ends earliest in the old list. */
  const best: Run[] = [];
  for (const row of rows) {
    if (row.position === undefined) continue;
    let [low, high] = [0, best.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (best[middle]!.last.position! < row.position) low = middle + 1;
      else high = middle;
    }
    best[low] = { last: row, before: best[low - 1] };
  }
  const longest: Row[] = [];
  for (let run = best.at(-1); run; run = run.before) longest.push(run.last);
  return longest.reverse();
}
