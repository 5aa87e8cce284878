import { pathBelow } from '../../path/segments.js';
import { remember } from '../../support/values.js';

const MAX_KEPT = 200;

/** Knows when the browser's cached answer for a URL may be older than a refresh, an `invalidate()` or a save. */
export class StaleUrls {
  /** For each path that was marked, the URLs that the server has answered since. */
  readonly #answered = new Map<string, Map<string, true>>();

  /** For the screens at and below `path`. */
  mark(path: string): void {
    remember(this.#answered, path, new Map(), MAX_KEPT);
  }

  /** Nothing if the cache will do. Otherwise, what to call once the server has answered. */
  check(url: string, screenPath: string): (() => void) | undefined {
    const marks = [...this.#answered].filter(([path, urls]) => pathBelow(path, screenPath) && !urls.has(url));
    return marks.length ? () => marks.forEach(([, urls]) => remember(urls, url, true, MAX_KEPT)) : undefined;
  }
}
