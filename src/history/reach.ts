// What the browser's history holds around the current entry. Only the Navigation API can tell for sure.

/** How many entries browsers keep. */
export const REACH = 50;

interface NavigationApi {
  currentEntry: { index: number } | null;
  entries(): { sameDocument: boolean }[];
}

function surroundings(): { index: number; entries: { sameDocument: boolean }[] } | undefined {
  const { navigation } = window as { navigation?: NavigationApi };
  return navigation?.currentEntry
    ? { index: navigation.currentEntry.index, entries: navigation.entries() }
    : undefined;
}

/** A longer jump would be ignored or, where the browser dropped entries in between, leave the app. */
export function canTraverse(delta: number): boolean {
  const known = surroundings();
  return (
    Math.abs(delta) < Math.min(REACH, history.length) && (!known || known.index + delta in known.entries)
  );
}

/** After a visit to another page, that page may be what lies ahead. Where that is unknown, none counts. */
export function ownEntriesAhead(): number {
  const { index = 0, entries = [] } = surroundings() ?? {};
  return [...entries.slice(index + 1), { sameDocument: false }].findIndex(
    ({ sameDocument }) => !sameDocument,
  );
}
