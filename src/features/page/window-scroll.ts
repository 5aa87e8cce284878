import type { Action } from '../../navigator/change.js';
import type { Screen } from '../../navigator/screen.js';
import { isModal } from '../../navigator/stack-operations.js';
import type { Router } from '../../routing/router.js';
import { native } from '../../support/dom.js';
import { revealFragment } from './fragment.js';
import { manages } from './manual-attribute.js';
import type { ScrollPosition, ScrollPositions } from './scroll-positions.js';
import { onUserInput } from './user-input.js';

/** How long to retry a scroll, for content that the router can't await, such as images or a component's own fetch. */
const RETRY_MS = 3000;

/** The window's scroll position, by screen. */
export class WindowScroll {
  readonly #router: Router;
  readonly #positions: ScrollPositions;
  /** Tries to scroll to the target, and returns whether it got there. Missing when there is no target. */
  #tryScroll?: () => boolean;
  #isManaged = false;
  #deadline = 0;
  #frame = 0;

  constructor(router: Router, positions: ScrollPositions) {
    this.#router = router;
    this.#positions = positions;
    router.signal.addEventListener('abort', () => this.setManaged(false));
  }

  /** Takes scroll restoration over from the browser, or hands it back. */
  setManaged(isManaged: boolean): void {
    if (isManaged ? history.scrollRestoration !== 'manual' : this.#isManaged)
      history.scrollRestoration = isManaged ? 'manual' : 'auto';
    this.#isManaged = isManaged;
    if (!isManaged) this.#stopScrolling();
  }

  /** `showing` gives the screen that the user is looking at. */
  persistAcrossPageLoads(showing: () => Screen | undefined): void {
    const { signal } = this.#router;
    const managed = (): Screen | undefined => (manages(this.#router, 'scroll') ? showing() : undefined);
    const persist = (): void => {
      const screen = managed();
      if (screen) this.save(screen);
      this.#positions.persist();
    };
    // WebKit brings a page back from its cache without its position, if restoration is manual.
    const resume = ({ persisted }: PageTransitionEvent): void => {
      const screen = managed();
      if (persisted && screen && this.#targetSavedPosition(screen)) this.scrollToTarget();
    };
    addEventListener('pagehide', persist, { signal });
    addEventListener('pageshow', resume, { signal });
  }

  save(screen: Screen): void {
    // While a scroll to a target is still being retried, the window's position is temporary and is not saved.
    if (!this.#tryScroll || Date.now() > this.#deadline) {
      for (const name of [screen.key, screen.key + screen.address])
        this.#positions.save(name, [scrollX, scrollY]);
    }
    this.#tryScroll = undefined;
  }

  /** Decides where the window should be, now that `action` has led from `previous` to `screen`. */
  setTarget(screen: Screen, previous: Screen | undefined, action: Action): void {
    const { root, pipeline } = this.#router;
    if (action !== 'push' && action !== 'replace' && this.#targetSavedPosition(screen)) return;
    const isNewPage = previous?.key !== screen.key;
    // Behind a sheet, the page stays as it is.
    if (isNewPage && action !== 'load' && !(root.stacks.size && pipeline.stack.some(isModal))) {
      this.#tryScroll = undefined;
      scrollWindow([0, 0]);
    }
    if (screen.hash && (isNewPage || screen.hash !== previous.hash)) this.targetFragment(screen.hash);
  }

  targetFragment(hash: string): void {
    this.#tryScroll = () => {
      const target = revealFragment(hash);
      if (target) native(target).scrollIntoView?.();
      return !!target || (/^(#top)?$/i.test(hash) && scrollWindow([0, 0]));
    };
  }

  /** Scrolls to the target, and retries each frame until that succeeds, the user acts or `deadline` passes. */
  scrollToTarget(deadline = Date.now() + RETRY_MS): void {
    if (!this.#tryScroll || this.#router.signal.aborted) return;
    this.#deadline = deadline;
    cancelAnimationFrame(this.#frame);
    if (this.#tryScroll()) return this.#stopScrolling();
    onUserInput(this.#stopScrolling, this.#router.signal);
    if (Date.now() < deadline) this.#frame = requestAnimationFrame(() => this.scrollToTarget(deadline));
  }

  /** Makes the saved position of `screen` the target. Returns false if it has none. */
  #targetSavedPosition(screen: Screen): boolean {
    const position = this.#positions.get(screen.key + screen.address) ?? this.#positions.get(screen.key);
    if (position) this.#tryScroll = () => scrollWindow(position);
    return !!position;
  }

  readonly #stopScrolling = (): void => (this.#tryScroll = undefined);
}

function scrollWindow([left, top]: ScrollPosition): boolean {
  if (scrollX !== left || scrollY !== top) scrollTo({ left, top, behavior: 'instant' });
  return Math.abs(scrollY - top) < 2;
}
