import { formatAddress, parseAddress } from '../path/resolve.js';
import { pathBelow } from '../path/segments.js';

/** Where in the page's URL the app's address is kept. */
export interface Addressing {
  /** The app's address in `url`, or nothing if `url` lies outside the app. */
  read(url: URL | Location): string | undefined;
  href(address: string): string;
}

/** `/base/path?query#hash` */
export function pathAddressing(base: string, caseSensitive?: boolean): Addressing {
  const prefix = parseAddress(base).path;
  const ownRoot = new URL('/', document.URL).href;
  return {
    read({ protocol, host, pathname, search, hash }) {
      const path =
        protocol === location.protocol && host === location.host
          ? pathBelow(prefix, parseAddress(pathname).path, caseSensitive)
          : undefined;
      return path && formatAddress(parseAddress((path === '/index.html' ? '/' : path) + search + hash));
    },
    href(address) {
      const path = prefix === '/' ? address : prefix + address;
      // A path would resolve against <base>, which may be on another origin.
      return document.baseURI.startsWith(ownRoot) ? path : new URL(path, document.URL).href;
    },
  };
}

/** `url` without its fragment, and without any `user:password@`, which `location` leaves out and `fetch()` refuses. */
export function pageOf(url: string): string {
  return withoutFragment(url).replace(/:\/\/[^/]*@/, '://');
}

export function withoutFragment(url: string): string {
  return url.replace(/#.*/s, '');
}

/** `page.html#/path?query#hash` */
export function hashAddressing(): Addressing {
  // With any credentials, since history refuses a URL that differs in those.
  const page = (): string => withoutFragment(document.URL);
  return {
    read({ href, hash }) {
      if (pageOf(href) !== pageOf(location.href)) return undefined;
      if (hash.startsWith('#/')) return formatAddress(parseAddress(hash.slice(1)));
      return hash || (href.endsWith('#') ? '#' : '/');
    },
    // A lone fragment would resolve against <base>.
    href: (address) => `${withoutFragment(document.baseURI) === page() ? '' : page()}#${address}`,
  };
}
