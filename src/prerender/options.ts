import type { Fetcher, Guard, Loader } from '../routing/hooks.js';

type ByName<Definition> = Readonly<Record<string, Definition>>;

export interface PrerenderOptions {
  /** The text of the app's page. */
  html: string;
  /** Where it will be hosted, as in `https://example.com`. */
  origin: string;
  /** Answers for the page's files and its API. It is asked once for each URL, and never with a cookie. */
  fetch: (request: Request) => Response | Promise<Response>;
  /** The other origins that `fetch` may be asked for. */
  origins?: readonly string[];
  /** Where to start. Default: `['/']`. */
  paths?: readonly string[];
  /** Whether to follow links. Default: `true`. */
  crawl?: boolean;
  /** The most pages. Default: 10,000. */
  limit?: number;
  /** The most milliseconds for one page. Default: 10,000. */
  timeout?: number;
  guards?: ByName<Guard>;
  loaders?: ByName<Loader>;
  validators?: ByName<(text: string) => unknown>;
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- a template's values have no types to check against
  filters?: ByName<(value: any, ...args: any[]) => unknown>;
  fetchers?: ByName<Fetcher>;
}
