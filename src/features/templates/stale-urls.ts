import { remember } from '../../support/values.js';

const MAX_KEPT = 200;

/** Knows when the browser's cached answer for a URL may be older than a refresh, an `invalidate()` or a save. */
export class StaleUrls {
  /** The URLs that the server has answered since the latest of those. Missing before the first. */
  #answered?: Map<string, true>;

  readonly markAll = (): void => void (this.#answered = new Map());

  /** Nothing if the cache will do. Otherwise, what to call once the server has answered. */
  check(url: string): (() => void) | undefined {
    const answered = this.#answered;
    return answered?.has(url) === false ? () => remember(answered, url, true, MAX_KEPT) : undefined;
  }
}
