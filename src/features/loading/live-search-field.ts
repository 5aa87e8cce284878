import type { Navigation } from '../../navigator/navigation.js';
import type { Match } from '../../routing/match.js';
import { composedPath, focusedElement } from '../../support/dom.js';

/** Keeps the view that holds a live form on screen while the user types in it, even if its loader is slow or fails. */
export class LiveSearchField {
  /** The field whose search has led to the current address. */
  #field?: Element;

  /** Whether the user is typing in the view of `match`. */
  isTypingIn({ view }: Match, { inPlace, request }: Navigation): boolean {
    const shown = view!.match;
    const isStillThere = (shown?.error && !shown.hasFailed) || focusedElement() === this.#field;
    const field = inPlace ? isStillThere && this.#field : request.liveField;
    return !!field && view!.active && composedPath(field).includes(view!.box);
  }

  /** Marks the matches whose load has failed. A view that holds the search field keeps its previous data instead. */
  committed(matches: Match[], navigation: Navigation): void {
    if (!navigation.inPlace) this.#field = navigation.request.liveField;
    for (const match of matches) {
      if (!match.error) continue;
      if (this.isTypingIn(match, navigation)) match.info!.data = match.view!.info!.data;
      else match.hasFailed = true;
    }
  }
}
