/** How many entries browsers keep. */
export const MAX_BROWSER_ENTRIES = 50;

/** Missing in older engines, and switched off in a page without an origin. */
export const navigationApi = globalThis.navigation?.currentEntry ? navigation : undefined;

function currentIndex(): number {
  return navigationApi?.currentEntry?.index ?? 0;
}

/** How many entries ahead belong to this page, before one of another page. It is 0 where the browser doesn't tell. */
export function ownEntriesAhead(): number {
  const ahead = navigationApi?.entries().slice(currentIndex() + 1) ?? [];
  return [...ahead, { sameDocument: false }].findIndex(({ sameDocument }) => !sameDocument);
}

/**
 * The browser's list of entries, which frames, a host page and other scripts add to as well. The Navigation API's
 * keys tell what they did. Without it, `history.length` only tells that somebody did something.
 */
export class SessionEntries {
  /** The timeline's index that the browser is at. */
  at = 0;
  /** The page's URL when it was last noted. */
  href = '';
  /** The indexes at which a frame or script may have added entries. `history.go()` can't count its way across them. */
  readonly #ambiguous = new Set<number>();
  #length = 0;
  #key?: string;

  /** Whether the page has left the noted entry, or changed its URL. */
  get hasChanged(): boolean {
    return location.href !== this.href || navigationApi?.currentEntry?.key !== this.#key;
  }

  get hasGrown(): boolean {
    return history.length !== this.#length;
  }

  /**
   * Takes the present entry for the timeline's `index`. `added` is how many entries are known to have been
   * added since the last note. It is left out for a push of the library's own, which drops all that lay ahead.
   */
  note(index: number, added?: number): void {
    if (added === undefined) this.#ambiguous.delete(index);
    else if (history.length !== this.#length + added) this.#ambiguous.add(this.at);
    this.at = index;
    this.#length = history.length;
    this.#key = navigationApi?.currentEntry?.key;
    this.href = location.href;
  }

  /** How many entries the page is ahead of the noted one. Without the Navigation API it guesses: 1 if `isPush`, else 0. */
  distance(isPush: boolean): number {
    const noted = navigationApi?.entries().findIndex(({ key }) => key === this.#key) ?? -1;
    return noted < 0 ? +isPush : currentIndex() - noted;
  }

  /** Whether entries of frames or other scripts may lie between here and `index`. */
  isAmbiguous(index: number): boolean {
    return [...this.#ambiguous].some((other) => other !== index && (other - this.at) * (other - index) <= 0);
  }

  /** Starts going to `index`. False if that could land elsewhere, move another frame, or leave the app. */
  goTo(index: number): boolean {
    const { at } = this;
    const target = navigationApi?.entries()[currentIndex() + index - at];
    // `traverseTo()` moves other frames too. That is right for the page's own frames, but not for a page that embeds it.
    const goesByKey = target && parent === window;
    if (navigationApi ? !target : Math.abs(index - at) >= Math.min(MAX_BROWSER_ENTRIES, history.length))
      return false;
    if (goesByKey) navigationApi?.traverseTo(target.key).committed?.catch(() => undefined);
    else if (this.isAmbiguous(index)) return false;
    else history.go(index - at);
    return true;
  }
}
