import { registryOf } from '../../routing/make-content.js';
import type { Matchable, Route } from '../../routing/route.js';
import type { Router } from '../../routing/router.js';

// Fetches the module that a route's `load` or `src` names, and its `html` file. Only a failed download is repeated.

interface Download {
  source: string;
  /** Missing once the code is here. */
  done?: Promise<void>;
}

const downloads = new WeakMap<Matchable, Download>();
const failures = new WeakMap<Matchable, number>();

/** Identifies a route's code, and is empty if it has none. Assigning another `load` function doesn't change it. */
export function codeSource({ mount, load = mount?.load, src = '', html = '', element = '' }: Route): string {
  return html + (load ? ` load ${element}` : src);
}

/** Starts the download, or joins the one under way. Gives nothing if there is no code left to wait for. */
export function fetchCode(route: Route, router: Router): Promise<void> | undefined {
  const source = codeSource(route);
  const { original } = route;
  const known = downloads.get(original);
  if (!source) return undefined;
  if (known?.source === source) return known.done;

  const download: Download = { source };
  downloads.set(original, download);
  const template = Promise.resolve(route.html && router.ask((feature) => feature.fetchFile?.(route)));
  return (download.done = Promise.all([importCode(route, router.fileBase), template])
    .then(([code]) => {
      original.loadedCode = code;
      const { element } = route;
      if (element && !registryOf(route).get(element.toLowerCase()))
        throw new Error(`Its module must define <${element}>`);
      download.done = undefined;
    })
    .catch((error: unknown) => {
      downloads.delete(original);
      failures.set(original, (failures.get(original) ?? 0) + 1);
      throw error;
    }));
}

async function importCode(route: Route, base: string): Promise<unknown> {
  const { mount, load = mount?.load, src } = route;
  const retry = failures.get(route.original);
  if (!load) return src && importAfresh(new URL(src, base), retry);
  try {
    return await load();
  } catch (error) {
    // Only the error's message tells which module the `load` function tried to import.
    const url = /dynamically imported module: (https?:\S+)$/.exec(String(error))?.[1];
    if (!url || !retry || !(error instanceof TypeError)) throw error;
    return importAfresh(new URL(url), retry);
  }
}

/** Browsers remember a failed import by its URL, so a retry needs another. */
function importAfresh(url: URL, retry: number | undefined): Promise<unknown> {
  if (retry) url.searchParams.set('retry', String(retry));
  return import(/* @vite-ignore */ /* webpackIgnore: true */ url.href);
}
