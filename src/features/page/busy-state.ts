import type { Navigation } from '../../navigator/navigation.js';
import type { Pipeline } from '../../navigator/pipeline.js';
import type { Router } from '../../routing/router.js';
import { composedPath, focusedElement, isElement, setAttribute } from '../../support/dom.js';
import { labelFor } from './labels.js';

/** A shorter wait passes unremarked, or a screen reader would speak at every click. */
const PATIENCE_MS = 500;

/** The navigation that the user is waiting for. During a refresh or a `beforeLeave` question there is none. */
export function awaitedIn({ navigations }: Pipeline): Navigation | undefined {
  return navigations.find((one) => one?.state === 'waiting' && !one.request.refresh);
}

/** Marks the root as busy during a long wait, and announces that once. */
export class BusyState {
  /** False until the app first moves: the browser itself tells that a page is loading. */
  hasMoved = false;
  readonly #router: Router;
  readonly #announcer: HTMLElement;
  /** Set during a wait, however many redirects and later navigations that takes. */
  #timer?: number;
  #undo?: () => void;

  constructor(router: Router, announcer: HTMLElement) {
    this.#router = router;
    this.#announcer = announcer;
    router.pipeline.listeners.add(this.#update);
    router.signal.addEventListener('abort', () => {
      router.pipeline.listeners.delete(this.#update);
      this.#end();
    });
  }

  readonly #update = (): void => {
    const { pipeline } = this.#router;
    if (awaitedIn(pipeline)) this.#timer ??= setTimeout(() => this.#begin(), PATIENCE_MS);
    // After a commit that shows a pending slot, another navigation carries on the same wait a moment later.
    else if (this.#timer) queueMicrotask(() => awaitedIn(pipeline) || this.#end());
  };

  #begin(): void {
    const { root, ownsPage, pipeline } = this.#router;
    const own = root.getAttribute('aria-busy');
    // All that is outside an open sheet is inert, so each sheet has a live region of its own.
    const sheet = composedPath(focusedElement()).find((node) => isElement(node, 'dialog[part~=modal]'));
    const region = sheet?.querySelector(':scope > [aria-live]') ?? this.#announcer;
    const isSpoken = ownsPage && (this.hasMoved || !awaitedIn(pipeline)?.inPlace);
    setAttribute(root, 'aria-busy', 'true');
    const label = labelFor(region, 'loading', 'Loading…');
    if (isSpoken) region.textContent = label;
    this.#undo = () => {
      setAttribute(root, 'aria-busy', own);
      if (region.textContent === label) region.textContent = '';
    };
  }

  #end(): void {
    clearTimeout(this.#timer);
    this.#undo?.();
    this.#timer = this.#undo = undefined;
  }
}
