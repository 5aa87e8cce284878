import type { Screen } from '../../navigator/screen.js';
import type { Address } from '../../path/resolve.js';
import { pathBelow } from '../../path/segments.js';

/** The `aria-current` of a link to `target`: `page` at its path, `true` below it, else nothing. */
export function ariaCurrentOf(
  target: Address,
  screen: Screen,
  { exact, keepQuery }: { exact: boolean; keepQuery: boolean },
  caseSensitive: boolean,
): string | undefined {
  const below = pathBelow(target.path, screen.path, caseSensitive);
  if (!below || (below !== '/' && (exact || target.path === '/'))) return undefined;
  for (const [key, value] of target.search ? new URLSearchParams(target.search) : []) {
    const values = screen.query.getAll(key);
    if (keepQuery && !value ? values.some(Boolean) : !values.includes(value)) return undefined;
  }
  return below === '/' ? 'page' : 'true';
}
