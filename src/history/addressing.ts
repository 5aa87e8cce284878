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
      return path && formatAddress(parseAddress((path === '/index.html' ? '/' : path) + search + hash));
    },
    href: (address) => (prefix === '/' ? address : prefix + address),
  };
}

export function withoutFragment(url: string): string {
  return url.split('#')[0]!;
}

/** `page.html#/path?query#hash` */
export function hashAddressing(): Addressing {
  const page = (): string => withoutFragment(location.href);
  // A lone fragment would resolve against <base>.
  const hasBase = withoutFragment(document.baseURI) !== page();
  return {
    read({ href, hash }) {
      if (withoutFragment(href) !== page()) return undefined;
      if (hash.startsWith('#/')) return formatAddress(parseAddress(hash.slice(1)));
      return hash || (href.endsWith('#') ? '#' : '/');
    },
    href: (address) => `${hasBase ? page() : ''}#${address}`,
  };
}
