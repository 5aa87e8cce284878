import { NavError, quote } from '../support/errors.js';
import { navigationApi } from './session-entries.js';

/** The one key of `history.state` that is the library's. */
const STATE_KEY = 'nav-elements';
const FORMAT = 1;

/** Where an entry stands among the app's own. */
interface Position {
  index: number;
  first: number;
  last: number;
}

/** The library's data in the current entry, unless it is missing, damaged or of a newer format. */
export function readState(): Position | undefined {
  const stored = (history.state as Record<string, Position & { version: unknown }> | null)?.[STATE_KEY];
  if (stored?.version !== FORMAT) return undefined;
  const { index, first, last } = stored;
  const isSound =
    [index, first, last].every(Number.isSafeInteger) && first <= index && index <= last && last - first < 1e6;
  return isSound ? stored : undefined;
}

/** How often any script has changed the current entry. It stays 0 in a browser without the Navigation API. */
let entryChanges = 0;
const countChange = (): number => entryChanges++;
/** `entryChanges` after the library's last write, unless a listener wrote to history during that. */
let ownChange = -1;

export function countEntryChanges(): void {
  navigationApi?.addEventListener('currententrychange', countChange);
}

/** Whether the entry is known to be just as the library wrote it. Reading its state or URL back is slow. */
export function isAsWritten(): boolean {
  return ownChange === entryChanges;
}

/**
 * Writes an entry, at `href` or at the current URL. Returns false if Chromium ignored it, as it does past its rate
 * limit.
 */
function writeState(method: 'pushState' | 'replaceState', data: object, href?: string): boolean {
  const probe = (): unknown => (navigationApi ? entryChanges : history.state);
  const before = probe();
  const otherKeys: unknown = method === 'replaceState' && history.state;
  history[method]({ ...(typeof otherKeys === 'object' && otherKeys), [STATE_KEY]: data }, '', href);
  if (before === entryChanges - 1) ownChange = entryChanges;
  return probe() !== before;
}

/** Returns false if the browser's rate limit stopped the write, and an error if the data or the URL had to be left out. */
export function writeEntry(
  method: 'pushState' | 'replaceState',
  position: Position,
  data: object,
  href?: string,
): boolean | NavError {
  const bare = { version: FORMAT, ...position };
  const whole = { ...bare, ...data };
  let cause: unknown;
  const attempt = (state: object, url?: string): boolean => {
    try {
      return writeState(method, state, url);
    } catch (error) {
      cause ??= error;
      return false;
    }
  };
  if (attempt(whole, href)) return true;
  if (attempt(bare, href))
    return new NavError('bad-state', "The browser can't store this state. Pass less, or use props.", {
      cause,
    });
  return (
    attempt(whole) &&
    new NavError(
      'unsafe-target',
      `The browser can't take the address ${quote(href ?? '')}. Move the data to state.`,
      { cause },
    )
  );
}
