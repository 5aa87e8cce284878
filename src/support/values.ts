export function isPromise(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';
}

/** Whether the result of a validator or condition lets its route match. `0` and `""` do. */
export function isValue(value: unknown): boolean {
  return value != null && value !== false;
}

/** Compares storable data by content. Values of other kinds, or nested deeper than `depth`, count as different. */
export function sameData(a: unknown, b: unknown, depth = 32): boolean {
  if (Object.is(a, b)) return true;
  const kind = kindOf(a);
  if (!depth || kind !== kindOf(b)) return false;
  if (kind === 'Date') return Number(a) === Number(b);
  if (kind === 'Map' || kind === 'Set') {
    return sameData([...(a as Iterable<unknown>)], [...(b as Iterable<unknown>)], depth - 1);
  }
  if (kind !== 'Object' && kind !== 'Array') return false;
  const entries = Object.entries(a as object);
  const other = new Map(Object.entries(b as object));
  return (
    entries.length === other.size &&
    entries.every(([key, value]) => other.has(key) && sameData(value, other.get(key), depth - 1))
  );
}

function kindOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice('[object '.length, -1);
}

/** Compares plain objects by their entries' identity, and anything else by its own. */
export function sameProps(a: unknown, b: unknown): boolean {
  const entriesOf = (value: unknown): unknown[] =>
    value && value.constructor?.name === 'Object' ? Object.entries(value).flat() : [value];
  return sameItems(entriesOf(a), entriesOf(b));
}

export function sameItems(a: readonly unknown[], b: readonly unknown[]): boolean {
  return a.length === b.length && a.every((item, index) => Object.is(item, b[index]));
}

/** Sets `key` as the newest entry of `map`, and forgets the oldest past `limit`. */
export function remember<K, V>(map: Map<K, V>, key: K, value: V, limit: number): V {
  map.delete(key);
  map.set(key, value);
  if (map.size > limit) map.delete(map.keys().next().value as K);
  return value;
}

export function sleep(ms: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, ms));
}
