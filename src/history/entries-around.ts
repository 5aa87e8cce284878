// What the browser's history holds around the current entry. Only the Navigation API can tell for sure.

/** How many entries browsers keep. */
export const REACH = 50;

/** Missing in older engines, and switched off in a page without an origin. */
export function navigationApi(): Window['navigation'] | undefined {
  const { navigation } = window as Partial<Window>;
  return navigation?.currentEntry ? navigation : undefined;
}

/** A longer jump would be ignored or, where the browser dropped entries in between, leave the app. */
export function canTraverse(delta: number): boolean {
  const api = navigationApi();
  return (
    Math.abs(delta) < Math.min(REACH, history.length) &&
    (!api || api.currentEntry!.index + delta in api.entries())
  );
}

/** After a visit to another page, that page may be what lies ahead. Where that is unknown, none counts. */
export function ownEntriesAhead(): number {
  const api = navigationApi();
  const ahead = api?.entries().slice(api.currentEntry!.index + 1) ?? [];
  return [...ahead, { sameDocument: false }].findIndex(({ sameDocument }) => !sameDocument);
}
