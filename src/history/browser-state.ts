import { NavError } from '../support/errors.js';
import { navigationApi } from './entries-around.js';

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

/** Counts every script's pushes and replaces, where the Navigation API tells of them. */
let entryChanges = 0;
const countChange = (): number => entryChanges++;
/** The count after the library's last write, unless another script's came with it. */
let ownChange = -1;

/** Whether the current entry has the library's data. Reading it back is slow, so a count answers where it can. */
export function isMarked(): boolean {
  return ownChange === entryChanges || !!readState();
}

/**
 * Writes an entry, at `href` or at the present URL. Returns false if the browser's rate limit held
 * it back: Chromium then ignores the call, and the others throw a SecurityError.
 */
export function writeState(method: 'pushState' | 'replaceState', data: Position, href?: string): boolean {
  const api = navigationApi();
  api?.addEventListener('currententrychange', countChange);
  const probe = (): unknown => (api ? entryChanges : history.state);
  const before = probe();
  const otherKeys: unknown = method === 'replaceState' && history.state;
  try {
    history[method](
      { ...(typeof otherKeys === 'object' && otherKeys), [STATE_KEY]: { version: FORMAT, ...data } },
      '',
      href,
    );
  } catch (cause) {
    if ((cause as Error).name === 'SecurityError') return false;
    throw new NavError('bad-state', "The browser can't store this state. Pass less, or use props.", {
      cause,
    });
  }
  if (before === entryChanges - 1) ownChange = entryChanges;
  return probe() !== before;
}
