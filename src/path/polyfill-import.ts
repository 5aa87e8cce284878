/** The build replaces this file in the classic scripts, which take the polyfill from a file beside them. */
export function importPolyfill(): Promise<{ URLPattern: unknown }> {
  return import('urlpattern-polyfill/urlpattern');
}
