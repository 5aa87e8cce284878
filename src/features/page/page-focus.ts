import type { Action } from '../../navigator/change.js';
import type { Screen } from '../../navigator/screen.js';
import type { Match } from '../../routing/match.js';
import type { Router } from '../../routing/router.js';
import type { View } from '../../routing/view.js';
import { composedPath, focusedElement, isElement } from '../../support/dom.js';
import { remember } from '../../support/values.js';
import { focusElement, removeTemporaryTabIndex } from './focus-element.js';
import { revealFragment } from './fragment.js';
import { onUserInput } from './user-input.js';
import { findElement, isVisible } from './visibility.js';

const MAX_SCREENS = 100;

/** Moves the focus to a new page, and back to where it was on an old one. */
export class PageFocus {
  readonly #router: Router;
  readonly #focused = new Map<string, WeakRef<HTMLElement> | undefined>();
  /** The views that became active, or whose path changed, when the top screen was shown. */
  #entered = new WeakSet<View>();
  /** What had the focus when the last screen was left. */
  #before?: WeakRef<HTMLElement>;
  #wasInside = false;
  /** Until the user acts, the boxes of the new page, and what has the focus in them. */
  #following?: { boxes: Element[]; target: HTMLElement | undefined };
  readonly #observer = new MutationObserver(() => this.#followContent());

  constructor(router: Router) {
    this.#router = router;
    router.signal.addEventListener('abort', this.#stopFollowing);
    onUserInput(this.#stopFollowing, router.signal);
  }

  save({ key }: Screen): void {
    const focused = focusedElement();
    this.#wasInside = composedPath(focused).includes(this.#router.root);
    remember(this.#focused, key, (this.#before = focused && new WeakRef(focused)), MAX_SCREENS);
    this.#stopFollowing();
  }

  forgetEntered(): void {
    this.#entered = new WeakSet();
  }

  noteIfEntering({ view, base }: Match): void {
    if (!view.active || view.info?.path !== base) this.#entered.add(view);
  }

  move(screen: Screen, action: Action): void {
    // A widget with a root of its own takes no focus from the rest of the page.
    if (!this.#router.ownsPage && !this.#wasInside) return;
    const boxes = this.#boxesOf(screen);
    const focused = focusedElement();
    const isChosenByView =
      focused !== this.#before?.deref() &&
      composedPath(focused)
        .slice(1)
        .some((node) => boxes.includes(node as Element));
    if (isChosenByView && isVisible(focused!) && !isElement(focused!, 'dialog')) return;

    const kept = action === 'select' ? focused : this.#focused.get(screen.key)?.deref();
    removeTemporaryTabIndex();
    if (isReturn(action) ? focusElement(kept) : this.moveToFragment(screen, action)) return;
    this.#following = { boxes, target: focusFirst(boxes) };
    this.#observer.observe(this.#router.root, {
      subtree: true,
      childList: true,
      attributeFilter: ['style', 'hidden'],
    });
  }

  /** Focuses the fragment's element as a browser does, so that the Tab key continues from there. */
  moveToFragment({ hash }: Screen, action: Action): boolean {
    // A replace moves no focus, since apps use it to update the address while the user scrolls or types.
    return action === 'push' && !!hash && this.#router.ownsPage && focusElement(revealFragment(hash));
  }

  /** Content may render later, as under React's Suspense. Until the user acts, the focus moves to new content. */
  #followContent(): void {
    if (!this.#following) return;
    const { boxes, target } = this.#following;
    const focused = focusedElement();
    const isProvisional = !target || boxes.includes(target) || !target.isConnected || !isVisible(target);
    if (isProvisional && (!focused || focused === target)) this.#following.target = focusFirst(boxes);
  }

  readonly #stopFollowing = (): void => {
    this.#following = undefined;
    this.#observer.disconnect();
  };

  /**
   * The boxes of the views that entered with `screen`, outermost first. If none did, those of all its active views,
   * innermost first.
   */
  #boxesOf(screen: Screen): Element[] {
    const active = this.#router.matches.flatMap((match) =>
      match.view.active && match.screen === screen ? match.view : [],
    );
    const entered = active.filter((view) => this.#entered.has(view));
    return (entered.length ? entered : active.reverse()).map((view) => view.box);
  }
}

function isReturn(action: Action): boolean {
  return action !== 'push' && action !== 'replace';
}

/** Focuses the `[autofocus]` in `boxes`, else their first heading, else the first box. Returns the focused element. */
function focusFirst(boxes: Element[]): HTMLElement | undefined {
  for (const selector of ['[autofocus]', 'h1, h2, h3, h4, h5, h6, [role=heading]', '*']) {
    for (const box of boxes) {
      const target = findElement(box, (element) => isElement(element, selector) && focusElement(element));
      if (target) return target;
    }
  }
  return undefined;
}
