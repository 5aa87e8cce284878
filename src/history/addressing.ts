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
  const ownRoot = `${location.origin}/`;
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

export function withoutFragment(url: string): string {
  return url.split('#')[0]!;
}

/** `page.html#/path?query#hash` */
export function hashAddressing(): Addressing {
  const page = (): string => withoutFragment(location.href);
  return {
    read({ href, hash }) {
      if (withoutFragment(href) !== page()) return undefined;
      if (hash.startsWith('#/')) return formatAddress(parseAddress(hash.slice(1)));
      return hash || (href.endsWith('#') ? '#' : '/');
    },
    // A lone fragment would resolve against <base>.
    href: (address) => `${withoutFragment(document.baseURI) === page() ? '' : page()}#${address}`,
  };
}
