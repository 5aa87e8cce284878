/** An object with no text of its own gives its JSON. */
export function textOf(value: unknown): string {
  try {
    return ownText(value) ?? JSON.stringify(value);
  } catch {
    return '';
  }
}

/** A value as text. Returns `undefined` if that would be "[object Object]". */
export function ownText(value: unknown): string | undefined {
  if (typeof value === 'string') return value;
  if (value == null || typeof value === 'function') return '';
  if (value instanceof Date) return String(value.toJSON()).replace('T00:00:00.000Z', '');
  if (typeof (value as { toString?: unknown }).toString !== 'function') return undefined;
  const text = (value as string).toString();
  return text.includes('[object ') ? undefined : text;
}
