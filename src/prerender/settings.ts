import type { PrerenderOptions } from './options.js';
import type { Job } from './window-interface.js';

export const HOOK_KINDS = {
  guards: 'Guard',
  loaders: 'Loader',
  validators: 'Validator',
  filters: 'Filter',
  fetchers: 'Fetcher',
} as const;

/** A timer can't wait longer. */
const MAX_TIMEOUT = 2 ** 31 - 1;

/** The options, checked and with their defaults. */
export interface Settings extends Required<
  Pick<PrerenderOptions, 'html' | 'fetch' | 'paths' | 'crawl' | 'limit' | 'timeout'>
> {
  /** It may have a path, which is then the app's base. */
  readonly site: URL;
  /** With the site's own. */
  readonly origins: ReadonlySet<string>;
  readonly functions: Job['functions'];
}

export function readSettings(options: PrerenderOptions): Settings {
  const {
    html,
    fetch,
    origin,
    origins = [],
    paths = ['/'],
    crawl = true,
    limit = 10_000,
    timeout = 10_000,
  } = options;
  demand(typeof html === 'string', "html must be the text of the app's page.");
  demand(typeof fetch === 'function', 'fetch has no default. Give a function from a Request to a Response.');
  demand(limit >= 1, 'limit must be a number of pages, 1 or more.');
  demand(timeout > 0, 'timeout must be a number of milliseconds, more than 0.');
  demand(Array.isArray(origins), 'origins must be an array.');
  demand(
    Array.isArray(paths) && paths.length > 0,
    "paths must be an array with at least one path, such as '/'.",
  );
  for (const path of paths as unknown[])
    demand(
      typeof path === 'string' && /^\/(?![/\\])/.test(path),
      `${JSON.stringify(path)} is no path. Give one that starts with "/".`,
    );
  const site = webUrl(origin, 'origin');
  return {
    html: html.replace(/^\uFEFF/, ''),
    fetch,
    site,
    origins: new Set([
      site.origin,
      ...(origins as string[]).map((other) => webUrl(other, 'each of origins').origin),
    ]),
    paths,
    crawl,
    limit,
    timeout: Math.min(timeout, MAX_TIMEOUT),
    functions: functionsIn(options),
  };
}

export function webUrl(text: string, what: string): URL {
  demand(
    /^https?:\/\//i.test(text) && URL.canParse(text),
    `${JSON.stringify(text)} is no web address. Write ${what} like https://example.com.`,
  );
  return new URL(text);
}

function functionsIn(options: PrerenderOptions): Job['functions'] {
  return Object.entries(HOOK_KINDS).flatMap(([option, kind]) => {
    const named: unknown = options[option as keyof typeof HOOK_KINDS] ?? {};
    demand(
      typeof named === 'object' && !Array.isArray(named),
      `${option} must be an object of functions, by name.`,
    );
    return Object.entries(named!).map(([name, definition]): Job['functions'][number] => {
      demand(typeof definition === 'function', `${option}.${name} must be a function.`);
      return [kind, name, definition];
    });
  });
}

function demand(isMet: boolean, message: string): void {
  if (!isMet) throw new Error(message);
}
