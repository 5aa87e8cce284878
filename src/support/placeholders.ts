// `[[params.id]]` and the like, in templates and titles.

export const PLACEHOLDER =
  /\[\[\s*((?:params|query|search|error|parent|title|value|data|rest|path|hash|state|when|props|screen)(?:\.[^\s.[\]]+)*)\s*\]\]/g;

/** One pass, so a value that holds `[[…]]` stays text. */
export function fillText(text: string, values: object): string {
  return text.replace(PLACEHOLDER, (_, name: string) => placeholderText(name, values));
}

/** What a name with dots stands for. */
export function placeholderText(name: string, values: object): string {
  let value: unknown = values;
  for (const key of name.split('.')) {
    if (value instanceof URLSearchParams) value = value.get(key);
    else value = (value as Record<string, unknown> | undefined)?.[key];
  }
  if (value == null || typeof value === 'function') return '';
  if (value instanceof Date) return String(value.toJSON()).replace('T00:00:00.000Z', '');
  return (value as { toString?: unknown }).toString instanceof Function ? (value as string).toString() : '';
}
