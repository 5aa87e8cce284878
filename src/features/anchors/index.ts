import { pageOf } from '../../history/addressing.js';
import { parseAddress, resolveTarget } from '../../path/resolve.js';
import { navigatorAt, scopesAt } from '../../routing/enclosing.js';
import { installFeature } from '../../routing/features.js';
import { visitAddress } from '../../routing/links/link-actions.js';
import type { Router } from '../../routing/router.js';
import { asksForBrowser, isPlainClick, isStrayClick, isTakenInside } from '../../support/clicks.js';
import { takeOver } from '../../support/default-action.js';
import { isElement, native } from '../../support/dom.js';
import { manages } from '../page/manual-attribute.js';
import { leadsToPage } from './leads-to-page.js';

installFeature('anchors', (router) => {
  const { root, signal, ownsPage } = router;
  if (ownsPage)
    root.addEventListener('click', (click) => captureAnchor(click, router), { capture: true, signal });
  return {};
});

/** Turns a click on a plain `<a href>` into a navigation, if the link leads to a page of the app. */
function captureAnchor(click: MouseEvent, router: Router): void {
  const { root, historyChoice } = router;
  const isHashMode = historyChoice.mode === 'hash';
  const anchor = click.composedPath().find((target) => isElement(target, 'a, area'));
  const href = anchor?.getAttribute('href') ?? anchor?.getAttribute('xlink:href');
  if (!anchor || href == null || !manages(router, 'anchors') || !isForApp(click, anchor)) return;
  // In hash mode, an href that is only a fragment refers to this page, whatever <base> says.
  const base = isHashMode && href.trim().startsWith('#') ? location.href : anchor.baseURI;
  const url = URL.canParse(href, base) && new URL(href, base);
  const text = url && historyChoice.addressing?.read(url);
  if (!text) return;

  const navigator = navigatorAt(scopesAt(anchor).at(-1)?.host === root ? anchor : root)!;
  const isFragment = url.href.includes('#') && pageOf(url.href) === pageOf(location.href);
  let address = parseAddress(text);
  if (!isHashMode) {
    if (isFragment || !leadsToPage(router, address)) return;
  } else if (!url.hash.startsWith('#/')) {
    // The browser can't tell that the app is already at this fragment, and would add an entry each time.
    const needsHelp = url.hash === navigator.hash || pageOf(anchor.baseURI) !== pageOf(url.href);
    if (!isFragment || !needsHelp) return;
    if (url.hash === navigator.hash)
      return takeOver(click, () => router.features.forEach((feature) => feature.revisitFragment?.(url.hash)));
    address = resolveTarget('/', text, navigator.binding.screen());
  }
  takeOver(click, () => isStrayClick(click, anchor) || void visitAddress(navigator, address));
}

/** False for a click that the browser or a `<nav-link>` should handle. */
function isForApp(click: MouseEvent, anchor: HTMLElement): boolean {
  const parent = anchor.parentNode!;
  const link = (native(parent as Partial<ShadowRoot>).host ?? parent) as HTMLElement & {
    to?: string;
    tab?: string;
    action?: string;
  };
  const belongsToNavLink =
    isElement(link, 'nav-link') &&
    (link !== parent || (link.childElementCount === 1 && (link.to ?? link.tab ?? link.action) !== undefined));
  return isPlainClick(click) && !belongsToNavLink && !asksForBrowser(anchor) && !isTakenInside(click, anchor);
}
