import { NavError, quote } from '../support/errors.js';
import { isPlainPath } from './resolve.js';

/** Decodes once. A malformed escape stays as typed. */
export function decode(text: string): string {
  if (!text.includes('%')) return text;
  return text.replace(/(?:%[\da-f]{2})+/gi, (escapes) => {
    try {
      return decodeURIComponent(escapes);
    } catch {
      return escapes;
    }
  });
}

/** The form in which decoded fixed segments are compared. It holds no slash. */
export function segmentKey(text: string, caseSensitive = false): string {
  return (caseSensitive ? text : text.toLowerCase()).normalize().replace(/[%/]/g, encodeURIComponent);
}

/** Encodes `text` as one segment. Throws for text that a URL can't hold: "", ".", ".." or a lone surrogate. */
export function encodeSegment(text: string): string {
  if (/^\.{0,2}$|\p{Surrogate}/u.test(text)) {
    throw new NavError('unsafe-target', `${quote(text)} can't be a path segment. Pass it in the query.`);
  }
  return encodeURIComponent(text);
}

/** One spelling for all the paths that match the same routes. `/` gives `""`. */
export function pathKey(path: string, caseSensitive?: boolean): string {
  if (isPlainPath(path)) return path;
  return path.replace(/^\/$|[^/]+/g, (segment) =>
    segment === '/' ? '' : segmentKey(decode(segment), caseSensitive),
  );
}

/** `path` and every path above it, outermost first, starting with `""`. */
export function prefixesOf(path: string): string[] {
  const prefixes = [''];
  for (let end = path.indexOf('/', 1); end > 0; end = path.indexOf('/', end + 1))
    prefixes.push(path.slice(0, end));
  if (path.length > 1) prefixes.push(path);
  return prefixes;
}

/** What is left of `path` below `base`, with a leading slash, or nothing if it lies elsewhere. */
export function pathBelow(base: string, path: string, caseSensitive?: boolean): string | undefined {
  if (base === '/') return path;
  const head = path.split('/', base.split('/').length).join('/');
  if (head !== base && pathKey(head, caseSensitive) !== pathKey(base, caseSensitive)) return undefined;
  return path.slice(head.length) || '/';
}

export function joinPaths(base: string, path: string): string {
  return base === '/' ? path : path === '/' ? base : base + path;
}
