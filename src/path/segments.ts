import { NavError, quote } from './errors.js';

/** Decodes once. A malformed escape stays as typed. */
export function decode(text: string): string {
  return text.replace(/(?:%[\da-f]{2})+/gi, (escapes) => {
    try {
      return decodeURIComponent(escapes);
    } catch {
      return escapes;
    }
  });
}

/** The form in which decoded fixed segments are compared. */
export function fold(text: string, caseSensitive = false): string {
  return (caseSensitive ? text : text.toLowerCase()).normalize();
}

/** Encodes `text` as one segment. Throws for the few values that an address would not give back. */
export function encodeSegment(text: string): string {
  if (/^\.{0,2}$|\p{Surrogate}/u.test(text)) {
    throw new NavError('unsafe-target', `${quote(text)} can't be a path segment. Pass it in the query.`);
  }
  return encodeURIComponent(text);
}

/** One spelling for all the paths that match the same routes. `/` gives `""`. */
export function pathKey(path: string, caseSensitive?: boolean): string {
  return path.replace(/^\/$|[^/]+/g, (segment) =>
    segment === '/' ? '' : fold(decode(segment), caseSensitive).replace(/[%/]/g, encodeURIComponent),
  );
}

/** `path` and every path above it, outermost first, starting with `""`. */
export function prefixesOf(path: string): string[] {
  return [
    '',
    ...Array.from(path.matchAll(/[^/]+/g), (segment) => path.slice(0, segment.index + segment[0].length)),
  ];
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
