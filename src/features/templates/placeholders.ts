import { textOf } from './text-of.js';

// `[[params.id]]` and the like, in templates and titles.

/** Captures the name, with any `!` before it, and then all of the filters. */
export const PLACEHOLDER =
  /\[\[\s*([^\s.[\]]+(?:\.[^\s.[\]]+)*)((?:\s+\|\s+[\w-]+(?:\s+(?:'[^']*'|"[^"]*"|[^\s'"|[\]]+))*)*)\s*\]\]/g;

/** The names that begin with a field of the `RouteInfo`. Other text in double brackets is the author's own. */
export const ROUTE_NAME =
  /^(params|query|search|error|parent|title|value|data|rest|path|hash|state|when|props|screen)(\.|$)/;

/** Compiling puts a marker in the place of each `use`, so one that is found in the page stands in no template. */
export const STRAY_USE = ':not(nav-route, nav-tab) > template[use]:not([slot], [slot] *)';

/** Splits a placeholder's filters into the name of each, in lower case, and its arguments as they are written. */
export function splitFilters(filters: string): string[][] {
  const calls: string[][] = [];
  for (const word of filters.match(/'[^']*'|"[^"]*"|\S+/g) ?? []) {
    const call = calls.at(-1)!;
    if (word === '|') calls.push([]);
    else call.push(call.length ? word : word.toLowerCase());
  }
  return calls;
}

/** Reads an attribute such as `if`, whose whole text is one placeholder, in brackets or not. */
export function asPlaceholder(text: string): RegExpMatchArray | undefined {
  const written = `[[${text.replace(/^\s*\[\[|\]\]\s*$/g, '')}]]`;
  return [...written.matchAll(PLACEHOLDER)].find(([all]) => all === written);
}

/** The rule of `if`: as in JavaScript, but an empty array is false too. */
export function isTruthy(value: unknown): boolean {
  return !!(Array.isArray(value) ? value.length : value);
}

/** Fills a title where there is no templates feature, and so no filter. A value that holds `[[…]]` stays text. */
export function fillText(text: string, route: object): string {
  return text.replace(PLACEHOLDER, (placeholder, name: string, filters) =>
    !filters && ROUTE_NAME.test(name) ? textOf(valueAt(route, name.split('.'))) : placeholder,
  );
}

export function valueAt(value: unknown, keys: readonly string[]): unknown {
  for (const key of keys)
    value =
      value instanceof URLSearchParams || value instanceof Headers
        ? value.get(key)
        : (value as Record<string, unknown> | undefined)?.[key];
  return value;
}
