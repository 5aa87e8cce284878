import type { RouteInfo } from '../navigator/route-info.js';
import { requireSync } from '../path/validators.js';
import { NavError } from '../support/errors.js';
import type { Store } from './hooks.js';

/** The ways in which stores give their value to whoever asks. */
type Readable = Partial<Record<'getState' | 'getSnapshot' | 'get', () => unknown>> & {
  state?: unknown;
  __v_isRef?: boolean;
};

/** Reads a route's `when`, and follows it if it is a store. */
export class WhenCondition {
  readonly #onChange: () => void;
  #store?: Store;
  #subscription?: ReturnType<Store['subscribe']>;
  #latest?: () => unknown;

  constructor(onChange: () => void) {
    this.#onChange = onChange;
  }

  watch(when: unknown): void {
    const store = isStore(when) ? when : undefined;
    if (store === this.#store) return;
    const subscription = this.#subscription;
    if (typeof subscription === 'function') subscription();
    else subscription?.unsubscribe();
    this.#store = store;
    this.#latest = this.#subscription = undefined;
    try {
      if (store) this.#follow(store);
    } catch (error) {
      // Kept for matching, which reports it. Here it would stop the other routes from joining.
      this.#latest = () => {
        throw error;
      };
    }
  }

  read(when: unknown, route: RouteInfo): unknown {
    // Server rendering writes a boolean into the attribute as text.
    if (when === 'false') return false;
    const value = this.#store
      ? this.#latest?.()
      : typeof when === 'function'
        ? (when as (route: RouteInfo) => unknown)(route)
        : when;
    // A Vue ref or a MobX box is an object, so it would count as true whatever it holds.
    const { __v_isRef: isRef, get } = (value ?? {}) as Readable;
    if (isRef ?? (typeof get === 'function' && !get.length)) {
      throw new NavError(
        'hook-failed',
        "A condition is a ref or box, which can't be followed. Give its value, or a store with subscribe().",
      );
    }
    return requireSync(value);
  }

  /** Some stores call their listener at once with the value. The others, such as Redux's, have to be asked. */
  #follow(store: Store & Readable): void {
    let mustAsk = false;
    const take = (passed?: unknown): void => {
      const value = mustAsk
        ? ((store.getState ?? store.getSnapshot ?? store.get)?.call(store) ?? store.state)
        : passed;
      if (mustAsk && this.#latest && this.#latest() === value) return;
      this.#latest = () => value;
      this.#onChange();
    };
    this.#subscription = store.subscribe(take);
    mustAsk = !this.#latest && ['getState', 'getSnapshot', 'get', 'state'].some((name) => name in store);
    if (mustAsk) take();
  }
}

function isStore(value: unknown): value is Store {
  return typeof (value as Store | undefined)?.subscribe === 'function';
}
