import { Screen } from '../navigator/screen.js';
import type { Address } from '../path/resolve.js';
import { matchesIn, rootPlace, type Match } from './match.js';
import type { Router } from './router.js';

/** What would match `screen`, as far as the routes are known. Runs no guard or loader. */
export function preview(router: Router, screen: Screen): Match[] {
  const place = rootPlace([screen]);
  router.root.innerScope.match(place);
  const matches = matchesIn(place);
  return router.ask((feature) => feature.afterMatch?.(matches)) ? preview(router, screen) : matches;
}

/** False if only a fallback route would show, inside a layout or not. The address may then be a file on the server. */
export function leadsToPage(router: Router, address: Address): boolean {
  const isPage = ({ route, rest, view, outline, children }: Match): boolean =>
    children.some(isPage) ||
    (!route.isFallback &&
      (rest === '/' || ![outline, ...(view?.scopes ?? [])].some((scope) => scope?.switches.length)));
  return preview(router, new Screen(address)).some((match) => match.depth < 2 && isPage(match));
}
