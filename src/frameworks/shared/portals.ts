import { getNavigator, type Navigator, type RouteInfo } from '../../index.js';
import { linkStandIns } from './outline.js';
import type { Mount } from './props.js';

export type Slot = 'default' | 'pending' | 'error';

/** One live view of a route, for React or Vue to render into. */
export type Portal = Parameters<Mount>[1] & {
  readonly key: number;
  readonly slot: Slot;
  readonly container: Element;
  readonly route: RouteInfo;
  readonly navigator: Navigator;
};

/**
 * A mount for each slot. `onChange` hears of the live views whenever they change, and may return a promise. `owner` has
 * the stand-ins of the nested routes.
 */
export function portalMounts(owner: object, onChange: (portals: Portal[]) => unknown): Record<Slot, Mount> {
  const portals = new Map<number, Portal>();
  let keys = 0;
  const hasContent = (): boolean => [...portals.values()].some(({ slot }) => slot === 'default');
  const mountFor =
    (slot: Slot): Mount =>
    (container, context) => {
      const key = keys++;
      return {
        update(route) {
          portals.set(key, { ...context, key, slot, container, route, navigator: getNavigator(container) });
          return onChange([...portals.values()]);
        },
        remove() {
          portals.delete(key);
          // Nested routes end with the content, and so does what they loaded, unless this commit makes it anew.
          if (slot === 'default') queueMicrotask(() => hasContent() || linkStandIns(owner, []));
          onChange([...portals.values()]);
        },
      };
    };
  return { default: mountFor('default'), pending: mountFor('pending'), error: mountFor('error') };
}
