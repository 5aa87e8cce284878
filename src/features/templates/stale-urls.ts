import { remember } from '../../support/values.js';

const MAX_KEPT = 200;

/** Knows when the browser's cached answer for a URL may be older than a refresh, an `invalidate()` or a save. */
export class StaleUrls {
  /** The URLs that the server has answered since the last `markAll()`. Missing until that is first called. */
  #answered?: Map<string, true>;

  readonly markAll = (): void => void (this.#answered = new Map());

  /** Gives nothing if the browser's cache may be used. Otherwise, gives a function to call once the server answers. */
  check(url: string): (() => void) | undefined {
    const answered = this.#answered;
    return answered?.has(url) === false ? () => remember(answered, url, true, MAX_KEPT) : undefined;
  }
}
