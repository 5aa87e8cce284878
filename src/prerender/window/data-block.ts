import { DATA_ID, DATE_KEY, type ServedData } from '../../features/take-over/served-format.js';
import { tag, type Tag } from './tree.js';

const kindOf = (value: unknown): string => Object.prototype.toString.call(value).slice('[object '.length, -1);

/** Describes the first thing in `value` that would not come back from JSON as it is. */
export function findUnwritable(value: unknown, enclosing: unknown[] = []): string | undefined {
  if (typeof value === 'bigint') return 'a BigInt';
  if (typeof value === 'number' && !isFinite(value)) return String(value);
  if (!value || typeof value !== 'object' || kindOf(value) === 'Date') return undefined;
  if (DATE_KEY in value) return `the key "${DATE_KEY}"`;
  if (enclosing.includes(value)) return 'a circle';
  // The hooks' objects are of another realm, and have another `Object.prototype`.
  const prototype = Object.getPrototypeOf(value) as object | null;
  if (!Array.isArray(value) && prototype && Object.getPrototypeOf(prototype))
    return `a ${value.constructor.name}`;
  const path = [...enclosing, value];
  for (const member of Object.values(value)) {
    const found = findUnwritable(member, path);
    if (found) return found;
  }
  return undefined;
}

export function dataBlock(data: ServedData): Tag {
  const json = JSON.stringify(data, function (this: Record<string, unknown>, key, value: unknown) {
    return kindOf(this[key]) === 'Date' && value ? { [DATE_KEY]: Number(this[key]) } : value;
  });
  // Without a "<", no value can end the script or begin a comment in it.
  return tag('script', { type: 'application/json', id: DATA_ID }, [{ raw: json.replaceAll('<', '\\u003c') }]);
}
