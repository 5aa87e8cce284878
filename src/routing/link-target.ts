import type { Screen } from '../navigator/screen.js';
import { checkScheme, formatAddress, resolveTarget, schemeOf, type Address } from '../path/resolve.js';
import { pathBelow } from '../path/segments.js';
import type { Place } from './match.js';
import type { Router } from './router.js';

/** Where a link leads: an address in the app, or a URL outside it. Throws for one that is not safe. */
export function linkTarget(to: string, { base, screen }: Place): Address | string {
  if (!schemeOf(to)) return resolveTarget(base, to, screen);
  checkScheme(to);
  return to;
}

export function hrefOf(
  { to, download, rel }: { to?: string; download?: string; rel?: string },
  target: Address,
  router: Router,
): string {
  const address = formatAddress(target);
  const href = router.href(address);
  // A file to fetch from the server can't be in the fragment.
  const isForServer = download !== undefined || /external/i.test(rel ?? '');
  return isForServer && href.endsWith(`#${address}`) ? to! : href;
}

/** The `aria-current` of a link to `target`: `page` at its path, `true` below it, else nothing. */
export function currentness(
  target: Address,
  screen: Screen,
  exact: boolean,
  caseSensitive: boolean,
): string | undefined {
  const below = pathBelow(target.path, screen.path, caseSensitive);
  if (!below || (below !== '/' && (exact || target.path === '/'))) return undefined;
  for (const [key, value] of target.search ? new URLSearchParams(target.search) : []) {
    if (!screen.query.getAll(key).includes(value)) return undefined;
  }
  return below === '/' ? 'page' : 'true';
}
