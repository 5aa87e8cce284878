import { checkScheme, formatAddress, resolveTarget, schemeOf, type Address } from '../../path/resolve.js';
import type { Place } from '../match.js';
import type { Router } from '../router.js';

/** Where a link leads: an address in the app, or a URL outside it. Throws for one that is not safe. */
export function linkTarget(to: string, { base, screen }: Place): Address | string {
  if (!schemeOf(to)) return resolveTarget(base, to, screen);
  checkScheme(to);
  return to;
}

export function hrefOf(
  { to = '', download, rel }: { to?: string; download?: string; rel?: string },
  target: Address,
  router: Router,
): string {
  const address = formatAddress(target);
  const href = router.href(address);
  // A file to fetch from the server can't be in the fragment.
  const isForServer = download !== undefined || /external/i.test(rel ?? '');
  return isForServer && href.endsWith(`#${address}`) ? to : href;
}

/** What a `<nav-link>` tells of itself. */
export interface LinkDestination {
  /** Where in the app it leads. */
  readonly destination?: Address;
}
