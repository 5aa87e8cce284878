import { NavError } from '../path/errors.js';

/** The one key of `history.state` that is the library's. */
const STATE_KEY = 'nav-elements';
const FORMAT = 1;

/** Where an entry stands among the app's own. */
export interface Position {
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

/**
 * Writes an entry, at `href` or at the present URL. Returns false if the browser's rate limit held
 * it back: Chromium then ignores the call, and the others throw a SecurityError.
 */
export function writeState(method: 'pushState' | 'replaceState', data: Position, href?: string): boolean {
  const before: unknown = history.state;
  const otherKeys = method === 'replaceState' && typeof before === 'object' ? before : null;
  try {
    history[method]({ ...otherKeys, [STATE_KEY]: { version: FORMAT, ...data } }, '', href);
  } catch (cause) {
    if ((cause as Error).name === 'SecurityError') return false;
    throw new NavError('bad-state', "The browser can't store this state. Pass less, or use props.", {
      cause,
    });
  }
  return history.state !== before;
}
