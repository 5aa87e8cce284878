import { atOnce } from '../path/validators.js';
import type { RouteInfo, Store } from './route-info.js';

/** Follows the store, if any, that a route's `when` holds. */
export class WhenCondition {
  readonly #onChange: () => void;
  #store?: Store;
  #subscription?: ReturnType<Store['subscribe']>;
  #latest?: () => unknown;

  constructor(onChange: () => void) {
    this.#onChange = onChange;
  }

  watch(when: unknown): void {
    const store = typeof (when as Store | undefined)?.subscribe === 'function' ? (when as Store) : undefined;
    if (store === this.#store) return;
    const subscription = this.#subscription;
    if (typeof subscription === 'function') subscription();
    else subscription?.unsubscribe();
    this.#store = store;
    this.#latest = this.#subscription = undefined;
    try {
      this.#subscription = store?.subscribe((value) => {
        this.#latest = () => value;
        this.#onChange();
      });
    } catch (error) {
      // Kept for matching, which reports it. Here it would stop the other routes from joining.
      this.#latest = () => {
        throw error;
      };
    }
  }

  read(when: unknown, route: RouteInfo): unknown {
    if (this.#store) return this.#latest?.();
    // Server rendering writes a boolean into the attribute as text.
    if (when === 'false') return false;
    return atOnce(typeof when === 'function' ? (when as (route: RouteInfo) => unknown)(route) : when);
  }
}
