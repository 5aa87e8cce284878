import { importPolyfill } from './polyfill-import.js';

export interface PathnamePattern {
  exec(input: { pathname: string }): { pathname: { groups: Record<string, string | undefined> } } | null;
}

export type URLPatternClass = new (
  init: { pathname: string },
  options: { ignoreCase: boolean },
) => PathnamePattern;

let polyfill: URLPatternClass | undefined;

export function urlPatternClass(): URLPatternClass | undefined {
  return (globalThis as { URLPattern?: URLPatternClass }).URLPattern ?? polyfill;
}

export function usePolyfill(module: { URLPattern: unknown }): void {
  polyfill = module.URLPattern as URLPatternClass;
}

export async function fetchPolyfill(): Promise<void> {
  usePolyfill(await importPolyfill());
}
