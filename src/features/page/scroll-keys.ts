import type { Match } from '../../routing/match.js';
import type { Router } from '../../routing/router.js';
import { focusedElement } from '../../support/dom.js';
import { focusElement } from './focus-element.js';
import { manages } from './manual-attribute.js';

/** The values of `KeyboardEvent.key` that scroll up or down. */
export const SCROLL_KEY = /^(Page(Up|Down)|Arrow(Up|Down)|Home|End| )$/;

/** With nothing focused, keys scroll only the window. This focuses a scrolling view, so that it scrolls instead. */
export function forwardScrollKeys(router: Router): void {
  const forward = ({ key }: KeyboardEvent): void => {
    if (!SCROLL_KEY.test(key) || focusedElement() || !manages(router, 'focus')) return;
    const scrolls = ({ view }: Match): boolean =>
      view.box !== view.route && view.box.scrollHeight > view.box.clientHeight;
    focusElement(router.matches.findLast(scrolls)?.view.box as HTMLElement | undefined);
  };
  addEventListener('keydown', forward, { signal: router.signal });
}
