import { NavError, quote } from '../support/errors.js';
import type { BuiltAddress } from './registered-paths.js';

export const MAX_PATH_LENGTH = 16_384;

/** The app's own part of a URL. `search` and `hash` are empty or start with their `?` and `#`. */
export interface Address {
  readonly path: string;
  readonly search: string;
  readonly hash: string;
}

type QueryValue = string | number | boolean;

/** Keys to merge into a query. An array repeats its key, `null` drops it and `undefined` leaves it alone. */
export type QueryInit =
  | URLSearchParams
  | Readonly<Record<string, QueryValue | readonly (QueryValue | null | undefined)[] | null | undefined>>;

/** Query changes as a list of pairs. A key may repeat with other keys in between, as a form's fields do. */
export type QueryEntries = [key: string, value: string | null][];

/** Whether a path is plain, as most are: normalized, in lower case and with nothing to decode. `/` does not count. */
export function isPlainPath(text: string): boolean {
  return /^(\/[a-z\d_-][a-z\d_.-]*)+$/.test(text);
}

/** Reads `text` as an address inside the app, whatever it holds: `//host` is the path `/host`. */
export function parseAddress(text: string): Address {
  if (text === '/' || isPlainPath(text)) return { path: text, search: '', hash: '' };
  const collapsed = `/${clean(text)}`.replace(/^[^?#]*/, (path) => path.replace(/[/\\]+/g, '/'));
  const { pathname, search, hash } = new URL(`http://app${collapsed}`);
  // URLs encode a backtick in a fragment but not in a query. Encoding it here gives hash history the same address.
  return { path: pathname.replace(/(.)\/$/, '$1'), search: search.replaceAll('`', '%60'), hash };
}

export function formatAddress({ path, search, hash }: Address): string {
  return path + search + hash;
}

/**
 * Resolves `to` against `base`, taken as a folder. The query and hash of `to` stay on the result.
 *
 * @example resolvePath('/news', 'latest') // '/news/latest'
 */
export function resolvePath(base: string, to: string): BuiltAddress {
  return formatAddress(resolveAddress(parseAddress(base).path, to));
}

function resolveAddress(folder: string, to: string): Address {
  if (to[0] === '/') return parseAddress(to);
  const target = clean(to);
  return parseAddress(/^[/\\]/.test(target) ? target : `${folder}/${target}`);
}

/**
 * Resolves what a call, link or redirect asks for, and throws if the app can't go there.
 * A lone `?query` keeps the `current` path, and a lone `#hash` its query too.
 */
export function resolveTarget(folder: string, to: string, current: Address): Address {
  if (typeof to !== 'string' || (to[0] !== '/' && schemeOf(to))) {
    throw new NavError(
      'unsafe-target',
      `${quote(String(to))} is not a path in this app. Use one such as "/home", or a link to leave.`,
    );
  }
  const start = to[0] === '/' ? '/' : clean(to)[0];
  const address = resolveAddress(start === '?' || start === '#' ? current.path : folder, to);
  checkLength(address.path);
  return start === '#' ? { ...address, search: current.search } : address;
}

export function checkLength(path: string): void {
  if (path.length > MAX_PATH_LENGTH) {
    throw new NavError(
      'too-long',
      `${quote(path)} is over ${MAX_PATH_LENGTH} characters. Move the data to the query or state.`,
    );
  }
}

/** The scheme that a browser would read from `url`, in lower case. */
export function schemeOf(url: string): string | undefined {
  return /^([a-z][a-z\d+.-]*):/i.exec(clean(url))?.[1]?.toLowerCase();
}

/** Throws unless `url` is relative or has a scheme that can't run code. */
export function checkScheme(url: string): void {
  if (!/^(https?|mailto|tel)$/.test(schemeOf(url) ?? 'http')) {
    throw new NavError(
      'unsafe-target',
      `${quote(url)} is not safe to link. Use a path, http(s):, mailto: or tel:.`,
    );
  }
}

/** Applies `changes` to a query. An existing key keeps its position, and other values are appended in order. */
export function mergeQuery(search: string, changes?: QueryInit | QueryEntries): string {
  if (!changes) return search;
  const query = new URLSearchParams(search);
  const unchanged = new Set(query.keys());
  for (const [key, change] of Symbol.iterator in changes ? changes : Object.entries(changes)) {
    if (change === undefined) continue;
    const values = [change].flat().filter((value) => value != null);
    if (!values.length && unchanged.delete(key)) query.delete(key);
    for (const value of values) query[unchanged.delete(key) ? 'set' : 'append'](key, String(value));
  }
  const text = String(query);
  return text && `?${text}`;
}

/** The keys of `search` merged onto `latest`. An empty value drops its key. */
export function keptQuery(latest: string, search: string): string {
  return mergeQuery(
    latest,
    Array.from(new URLSearchParams(search), ([key, value]): QueryEntries[0] => [key, value || null]),
  );
}

/** Drops what the URL parser ignores, so that it can't hide a scheme or a second slash. */
function clean(text: string): string {
  return text.replace(/^[\0- ]+|[\t\n\r]/g, '');
}
