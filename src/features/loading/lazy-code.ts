// Fetches the module behind a route's `load` or `src`, once, and again after a failure.
import { registryOf } from '../../routing/make-content.js';
import type { Match } from '../../routing/match.js';
import type { Route } from '../../routing/route.js';

interface Download {
  source: string;
  /** Missing once the code is here. */
  done?: Promise<void>;
}

const downloads = new WeakMap<Route, Download>();
const failures = new WeakMap<Route, number>();

/** Tells one module from another, and is empty if there is none. Swapping `load` changes nothing. */
export function codeSource({ load, src, element = '' }: Route): string {
  return load ? `load ${element}` : (src ?? '');
}

/** Nothing if the code is here. `base` is what `src` resolves against. */
export function fetchCode(route: Route, base: string): Promise<void> | undefined {
  const source = codeSource(route);
  const known = downloads.get(route);
  if (!source) return undefined;
  if (known?.source === source) return known.done;

  const download: Download = { source };
  downloads.set(route, download);
  return (download.done = importCode(route, base)
    .then(() => {
      const { element } = route;
      if (element && !registryOf(route).get(element.toLowerCase()))
        throw new Error(`Its module must define <${element}>`);
      download.done = undefined;
    })
    .catch((error: unknown) => {
      downloads.delete(route);
      failures.set(route, (failures.get(route) ?? 0) + 1);
      throw error;
    }));
}

/** Fetches the code of `matches`, except behind a guard that has yet to pass. */
export function preloadCode(matches: Match[], base: string): void {
  for (const match of matches) {
    const { view, parent, needs } = match;
    const isClosed = !view?.active && (view?.route.guard ?? view?.route.hasAttribute('guard'));
    match.isAdmitted = !isClosed && !needs && parent.isAdmitted;
    // A failure is reported when the user goes there.
    if (match.isAdmitted && view) fetchCode(view.route, base)?.catch(() => undefined);
  }
}

async function importCode(route: Route, base: string): Promise<unknown> {
  const { load, src } = route;
  const retry = failures.get(route);
  if (!load) return importAfresh(new URL(src!, base), retry);
  try {
    return await load();
  } catch (error) {
    // Only the message tells which module the author's function asked for.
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
