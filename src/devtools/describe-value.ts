const MAX_DEPTH = 5;
const MAX_MEMBERS = 30;
const MAX_TEXT = 300;

/** Any value as indented text, cut short where it is long or goes in a circle. It calls none of the app's getters. */
export function describeValue(value: unknown, around: unknown[] = []): string {
  if (typeof value === 'string')
    return JSON.stringify(value.length > MAX_TEXT ? `${value.slice(0, MAX_TEXT)}…` : value);
  if (typeof value === 'function') return 'a function';
  if (
    typeof value !== 'object' ||
    !value ||
    value instanceof Date ||
    value instanceof Error ||
    value instanceof URLSearchParams
  )
    return String(value);
  if (value instanceof Node || ArrayBuffer.isView(value)) return Object.prototype.toString.call(value);
  if (around.includes(value)) return '(itself)';
  if (around.length >= MAX_DEPTH) return '…';

  const list = Array.isArray(value)
    ? (value as unknown[])
    : value instanceof Map || value instanceof Set
      ? [...(value as Iterable<unknown>)]
      : undefined;
  const keys = Object.keys(list ?? value);
  const lines = keys.slice(0, MAX_MEMBERS).map((key) => {
    const member = Object.getOwnPropertyDescriptor(list ?? value, key)!;
    return (
      (list ? '' : `${key}: `) +
      ('value' in member ? describeValue(member.value, [...around, value]) : 'a getter')
    );
  });
  if (keys.length > MAX_MEMBERS) lines.push(`and ${keys.length - MAX_MEMBERS} more`);
  const [open, close] = list ? '[]' : '{}';
  const flat = lines.join(', ');
  return flat.length < 44
    ? `${open}${flat}${close}`
    : `${open}\n  ${lines.join(',\n').replaceAll('\n', '\n  ')}\n${close}`;
}
