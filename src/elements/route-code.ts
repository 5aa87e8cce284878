import type { NavRouteElement } from './nav-route.js';

/** Fetches the module behind a route's `load` or `src`, once, and again after a failure. */
export class RouteCode {
  readonly #route: NavRouteElement;
  #fetched?: string;
  #fetching?: [source: string, done: Promise<void>];
  #failures = 0;

  constructor(route: NavRouteElement) {
    this.#route = route;
  }

  /** Tells one module from another, and is empty if there is none. Swapping `load` changes nothing. */
  get source(): string {
    const { load, src, element = '' } = this.#route;
    return load ? `load ${element}` : (src ?? '');
  }

  /** Nothing if the code is here. */
  fetch(): Promise<void> | undefined {
    const { source } = this;
    if (!source || source === this.#fetched) return undefined;
    if (this.#fetching?.[0] === source) return this.#fetching[1];
    const done = this.#import()
      .then(() => {
        const { element } = this.#route;
        if (element && !customElements.get(element.toLowerCase()))
          throw new Error(`Its module must define <${element}>`);
        this.#fetched = source;
      })
      .catch((error: unknown) => {
        this.#failures++;
        throw error;
      })
      .finally(() => (this.#fetching = undefined));
    this.#fetching = [source, done];
    return done;
  }

  async #import(): Promise<unknown> {
    const { load, src, home } = this.#route;
    if (!load) return this.#importAfresh(new URL(src!, home?.stage?.moduleBase));
    try {
      return await load();
    } catch (error) {
      // Only the message tells which module the author's function asked for.
      const url = /dynamically imported module: (https?:\S+)$/.exec(String(error))?.[1];
      if (!url || !this.#failures || !(error instanceof TypeError)) throw error;
      return this.#importAfresh(new URL(url));
    }
  }

  /** Browsers remember a failed import by its URL, so a retry needs another. */
  #importAfresh(url: URL): Promise<unknown> {
    if (this.#failures) url.searchParams.set('retry', String(this.#failures));
    return import(/* @vite-ignore */ /* webpackIgnore: true */ url.href);
  }
}
