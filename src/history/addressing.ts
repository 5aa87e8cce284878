import { formatAddress, parseAddress } from '../path/resolve.js';
import { pathBelow } from '../path/segments.js';

/** Where in the page's URL the app's address is kept. */
export interface Addressing {
  /** The app's address in `url`, or nothing if `url` lies outside the app. */
  read(url: URL | Location): string | undefined;
  href(address: string): string;
}

/** `/base/path?query#hash` */
export function pathAddressing(base: string): Addressing {
  const prefix = parseAddress(base).path;
  return {
    read({ origin, pathname, search, hash }) {
      const path =
        origin === location.origin ? pathBelow(prefix, parseAddress(pathname).path, true) : undefined;
      return path && formatAddress({ path: path === '/index.html' ? '/' : path, search, hash });
    },
    href: (address) => (prefix === '/' ? address : prefix + address),
  };
}

/** `page.html#/path?query#hash` */
export function hashAddressing(): Addressing {
  const page = (url: URL | Location): string => url.href.split('#')[0]!;
  // A lone fragment would resolve against <base>.
  const hasBase = document.baseURI.split('#')[0] !== page(location);
  return {
    read(url) {
      if (page(url) !== page(location)) return undefined;
      return url.hash.startsWith('#/') ? formatAddress(parseAddress(url.hash.slice(1))) : url.hash || '/';
    },
    href: (address) => `${hasBase ? page(location) : ''}#${address}`,
  };
}
