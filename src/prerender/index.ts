import { crawl } from './crawl.js';
import type { PrerenderOptions } from './options.js';
import { Renderer } from './renderer.js';
import { readSettings } from './settings.js';

interface PrerenderedFile {
  /** The address in the app. */
  readonly path: string;
  /** 200, 302 for a redirect, 404 for a page that is not found, or 500 for one that failed to load. */
  readonly status: number;
  /** Where it belongs, relative to the folder that is published. */
  readonly file: string;
  readonly body: string;
}

/** Renders each page of an app as HTML, and then gives `404.html` and `sitemap.xml`. */
export async function* prerender(options: PrerenderOptions): AsyncGenerator<PrerenderedFile, void> {
  const settings = readSettings(options);
  for await (const visit of crawl(await Renderer.open(settings), settings)) {
    const { address, status, file, body, cause } = visit;
    if (file) yield { path: address, status, file, body };
    else if (cause) console.warn('[nav-elements]', `${address}: ${cause}`);
  }
}
