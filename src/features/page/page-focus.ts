import type { Action } from '../../navigator/change.js';
import type { Screen } from '../../navigator/screen.js';
import type { Match } from '../../routing/match.js';
import type { Router } from '../../routing/router.js';
import type { View } from '../../routing/view.js';
import { composedPath } from '../../support/dom.js';
import { remember } from '../../support/values.js';
import { findVisible } from '../../support/visibility.js';
import { focusedElement, focusElement, refocus, returnTabIndex } from './focus-element.js';

const MAX_SCREENS = 100;

/** Moves the focus to a new page, and back to where it was on an old one. */
export class PageFocus {
  readonly #router: Router;
  readonly #focused = new Map<string, WeakRef<HTMLElement>>();
  /** The views that came, or changed their path, with the top screen. */
  #entered = new WeakSet<View>();
  #wasInside = false;

  constructor(router: Router) {
    this.#router = router;
  }

  save({ key }: Screen): void {
    const focused = focusedElement();
    this.#wasInside = composedPath(focused).includes(this.#router.root);
    if (focused) remember(this.#focused, key, new WeakRef(focused), MAX_SCREENS);
    else this.#focused.delete(key);
  }

  forgetEntered(): void {
    this.#entered = new WeakSet();
  }

  noteIfEntering(view: View, { base }: Match): void {
    if (!view.active || view.info?.path !== base) this.#entered.add(view);
  }

  move(screen: Screen, action: Action): void {
    // A widget with a root of its own takes no focus from the rest of the page.
    if (!this.#router.ownsPage && !this.#wasInside) return;
    const kept = action === 'select' ? focusedElement() : this.#focused.get(screen.key)?.deref();
    returnTabIndex();
    if (action === 'push' || action === 'replace' || !refocus(kept)) focusViews(this.#boxesOf(screen));
  }

  /** Of the views that came with `screen`, outermost first; else of all its views, innermost first. */
  #boxesOf(screen: Screen): Element[] {
    const active = this.#router.matches.flatMap((match) =>
      match.view?.active && match.screen === screen ? match.view : [],
    );
    const entered = active.filter((view) => this.#entered.has(view));
    return (entered.length ? entered : active.reverse()).map((view) => view.box);
  }
}

/** Focuses the `[autofocus]` of the views, else their first heading, else the first view. */
function focusViews(views: Element[]): void {
  for (const selector of ['[autofocus]', 'h1, h2, h3, h4, h5, h6, [role=heading]', '*']) {
    for (const view of views) {
      const target = findVisible(view, (element) => element.matches(selector));
      if (target) return focusElement(target);
    }
  }
}
