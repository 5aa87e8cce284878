import { focusedElement, native, queryAll } from '../../support/dom.js';
import { sameData } from '../../support/values.js';
import type { Field } from '../forms/field-state.js';
import { holdsInput, inputHolders } from '../forms/unsent-input.js';
import type { Read, Values } from './context.js';
import { followDefault } from './field-fill.js';
import { Stamp, type Blueprint } from './stamp.js';

const NO_KEY = {};

interface Row {
  readonly stamp: Stamp;
  readonly key: unknown;
  readonly item: unknown;
  /** Its place in the list that was last shown. Missing for a row that is not in the page. */
  position?: number;
}

/** The copies of one blueprint that stand before a marker. */
export class Rows {
  readonly #blueprint: Blueprint;
  readonly #end: Comment;
  readonly #branch: number | undefined;
  #rows: Row[] = [];
  /** The rows that have left the list with unsent input in them. One comes back if its item does. */
  #kept: Row[] = [];

  /** `branch` tells an `if` from each `else`, which share their marker. */
  constructor(blueprint: Blueprint, end: Comment, branch?: number) {
    this.#branch = branch;
    this.#blueprint = blueprint;
    this.#end = end;
  }

  /**
   * Shows a row for each entry of `list`, and returns whether there are any. A row without a key is kept only while its
   * item is unchanged, so that what the user has typed in it never shows under another item.
   */
  show(list: Values[], readKey: Read | undefined, onRepeat?: (key: unknown) => void): boolean {
    const keys = list.map((values) =>
      readKey ? readKey(values) : ((values.item as { id?: unknown } | null)?.id ?? NO_KEY),
    );
    const isSameList =
      keys.length === this.#rows.length &&
      keys.every((key, index) => key !== NO_KEY && key === this.#rows[index]!.key);
    if (isSameList) list.forEach((values, index) => this.#rows[index]!.stamp.fill(values));
    else this.#rebuild(list, keys, readKey && onRepeat);
    return list.length > 0;
  }

  #rebuild(list: Values[], keys: unknown[], onRepeat?: (key: unknown) => void): void {
    const old = new Set([...this.#rows, ...this.#kept]);
    const holders = old.size ? inputHolders() : undefined;
    const withInput = holders?.size ? [...old].filter(({ stamp }) => holdsInput(stamp.nodes, holders)) : [];
    const byKey = new Map(Array.from(old, (row) => [row.key, row]));
    const taken = new Set<unknown>([NO_KEY]);
    // Where names hold the index, a row's radio buttons may briefly have the name of another's, and so uncheck those.
    const checked =
      old.size > 1 ? queryAll<Field>('[type=radio]:checked', this.#end.parentNode ?? undefined) : [];
    const rows = list.map((values, index) => {
      const { item } = values;
      const key = taken.has(keys[index]) ? NO_KEY : keys[index];
      if (key !== keys[index]) onRepeat?.(keys[index]);
      taken.add(key);
      let row =
        key === NO_KEY
          ? [this.#rows[index], ...withInput].find(
              (one) => one?.key === key && old.has(one) && sameData(one.item, item),
            )
          : byKey.get(key);
      if (row) old.delete(row);
      else {
        const stamp = new Stamp(this.#blueprint, this.#end, this.#branch);
        row = { stamp, key, item, position: stamp.isAdopted ? index : undefined };
      }
      row.stamp.fill(values);
      return row;
    });
    this.#kept = withInput.filter((row) => old.has(row));
    for (const row of old) {
      if (this.#kept.includes(row)) this.#keep(row);
      else row.stamp.remove();
    }
    this.#arrange((this.#rows = rows));
    for (const radio of checked) if (radio.defaultChecked) followDefault(radio);
  }

  /** Takes a row out of the page as it is. With a `host`, its fragment counts as part of the view, as a shadow root would. */
  #keep(row: Row): void {
    const { stamp } = row;
    stamp.fragment = Object.assign(new DocumentFragment(), { host: this.#end });
    stamp.fragment.append(...stamp.nodes);
    row.position = undefined;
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
