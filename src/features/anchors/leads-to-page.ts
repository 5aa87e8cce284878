import { Screen } from '../../navigator/screen.js';
import type { Address } from '../../path/resolve.js';
import type { Candidate } from '../../routing/match.js';
import { preview } from '../../routing/preview.js';
import type { Router } from '../../routing/router.js';

/** False if only a fallback route would show, inside a layout or not. The address may then be a file on the server. */
export function leadsToPage(router: Router, address: Address): boolean {
  const isPage = ({ route, rest, view, outline, children }: Candidate): boolean =>
    children.some(isPage) ||
    (!route.isFallback &&
      (rest === '/' || ![outline, ...(view?.scopes ?? [])].some((scope) => scope?.switches.length)));
  return preview(router, new Screen(address)).some((match) => match.depth < 2 && isPage(match));
}
