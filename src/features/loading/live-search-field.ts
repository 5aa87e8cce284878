import type { Navigation } from '../../navigator/navigation.js';
import type { Match } from '../../routing/match.js';
import { composedPath, focusedElement } from '../../support/dom.js';

/** Keeps the view that holds a live form on screen while the user types in it, even if its loader is slow or fails. */
export class LiveSearchField {
  /** The field whose search has led to the current address. */
  #field?: Element;

  /** Whether the user is typing in the view of `match`. */
  isTypingIn({ view }: Match, { inPlace, request }: Navigation): boolean {
    const isStillThere = (view.match?.error && !view.hasFailed) || focusedElement() === this.#field;
    const field = inPlace ? isStillThere && this.#field : request.liveField;
    return !!field && view.active && composedPath(field).includes(view.box);
  }

  committed({ inPlace, request }: Navigation): void {
    if (!inPlace) this.#field = request.liveField;
  }
}
