import { parseAddress, type Address } from '../../path/resolve.js';
import { scopesAt } from '../../routing/enclosing.js';
import type { LinkDestination } from '../../routing/links/link-target.js';
import type { Router } from '../../routing/router.js';
import { asksForBrowser } from '../../support/clicks.js';
import { isElement } from '../../support/dom.js';
import { manages } from '../page/manual-attribute.js';

const HOVER_DELAY_MS = 50;

type Link = HTMLElement & { preload?: boolean; prefetch?: boolean } & Partial<LinkDestination>;

/**
 * Calls `fetch` for a link that is hovered over, focused or touched, if `preload` or `prefetch` applies to it. Returns
 * the listener for `<nav-link>` to call, since not every event inside a shadow root reaches the root.
 */
export function watchHoverIntent(
  router: Router,
  fetch: (target: Address, withData: boolean) => void,
): (event: Event) => void {
  const { root, signal } = router;
  let timer: number | undefined;
  let hovered: Link | undefined;
  const leave = (): void => {
    clearTimeout(timer);
    hovered = undefined;
  };

  const onIntent = (event: Event): void => {
    const path = event.composedPath();
    const find = (selector: string): Link | undefined => path.find((node) => isElement(node, selector));
    const link = find('nav-link') ?? find('a[href]');
    const isTouch = event.type === 'touchstart';
    if (!link || (link === hovered && !isTouch) || scopesAt(link).at(-1)?.host !== root) return;
    const target = targetOf(link, router);
    if (!target) return;
    if (link.preload) fetch(target, false);
    if (
      !(link.prefetch || root.prefetch) ||
      (navigator as { connection?: { saveData?: boolean } }).connection?.saveData
    )
      return;
    leave();
    if (isTouch) return fetch(target, true);
    hovered = link;
    timer = setTimeout(() => signal.aborted || fetch(target, true), HOVER_DELAY_MS);
    link.addEventListener(
      event.type === 'focusin' ? 'focusout' : 'pointerleave',
      () => link === hovered && leave(),
      { once: true },
    );
    link.addEventListener('click', leave, { once: true });
  };

  for (const type of ['pointermove', 'focusin', 'touchstart']) {
    root.addEventListener(type, (event) => (root.prefetch || type === 'touchstart') && onIntent(event), {
      signal,
      passive: true,
    });
  }
  return onIntent;
}

/** Nothing for a link that leaves the app. */
function targetOf(link: Link, router: Router): Address | undefined {
  if (isElement(link, 'nav-link')) return asksForBrowser(link) ? undefined : link.destination;
  const { href } = link as HTMLAnchorElement;
  const isForApp = manages(router, 'anchors') && !asksForBrowser(link) && URL.canParse(href);
  const address = isForApp && router.historyChoice.addressing?.read(new URL(href));
  return address && address[0] === '/' ? parseAddress(address) : undefined;
}
