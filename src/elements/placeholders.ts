import { checkScheme, schemeOf } from '../path/resolve.js';
import { encodeSegment } from '../path/segments.js';
import type { RouteInfo } from './route-info.js';

const PLACEHOLDER =
  /\[\[\s*((?:params|query|value|data|rest|path|hash|state|when|props|screen)(?:\.[^\s.[\]]+)*)\s*\]\]/g;

export function hasPlaceholder(text: string): boolean {
  return text.search(PLACEHOLDER) >= 0;
}

/** One pass, so a value that holds `[[…]]` stays text. */
export function fillText(text: string, route: RouteInfo): string {
  return text.replace(PLACEHOLDER, (_, name: string) => valueOf(name, route));
}

/** A value is one component of the URL, or the whole of it. Throws `unsafe-target` if the result could run code. */
export function fillUrl(text: string, route: RouteInfo): string {
  const template = text.trim();
  const url = template.replace(PLACEHOLDER, (placeholder, name: string, offset: number) => {
    const value = valueOf(name, route);
    // The matched path is already encoded.
    if (placeholder === template || name === 'path' || !value) return value;
    return /[?#]/.test(template.slice(0, offset)) ? encodeURIComponent(value) : encodeSegment(value);
  });
  // The author's own scheme stands, unless values would become its code.
  if (/^(javascript|data)?$/.test(schemeOf(template) ?? '')) checkScheme(url);
  // An empty value must not turn the next segment into a host.
  return /^\/?\[\[.*\//.test(template) ? url.replace(/^\/+/, '/') : url;
}

function valueOf(name: string, route: RouteInfo): string {
  let value: unknown = route;
  for (const key of name.split('.')) {
    if (value instanceof URLSearchParams) value = value.get(key);
    else value = (value as Record<string, unknown> | undefined)?.[key];
  }
  if (value == null || typeof value === 'function') return '';
  if (value instanceof Date) return String(value.toJSON()).replace('T00:00:00.000Z', '');
  return (value as { toString?: unknown }).toString instanceof Function ? (value as string).toString() : '';
}
