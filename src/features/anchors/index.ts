import { withoutFragment } from '../../history/addressing.js';
import { Screen } from '../../navigator/screen.js';
import { parseAddress } from '../../path/resolve.js';
import { navigatorAt, scopesAt } from '../../routing/enclosing.js';
import { installFeature } from '../../routing/features.js';
import { visitAddress } from '../../routing/link-actions.js';
import { manages } from '../../routing/manual-attribute.js';
import { preview } from '../../routing/preview.js';
import type { Router } from '../../routing/router.js';
import { asksForBrowser, isPlainClick, takeOver } from '../../support/clicks.js';

installFeature('anchors', (router) => {
  const { root, signal, ownsPage } = router;
  if (ownsPage)
    root.addEventListener('click', (click) => captureAnchor(click, router), { capture: true, signal });
  return {};
});

/** Takes a click on a plain `<a href>` into the app, if that is where it leads. */
function captureAnchor(click: MouseEvent, router: Router): void {
  const { root, historyChoice } = router;
  const anchor = click.composedPath().find(isAnchor);
  const url = anchor && manages(router, 'anchors') && isPlainClick(click) && urlToFollow(anchor);
  const text = url && historyChoice.addressing!.read(url);
  if (!text) return;
  const navigator = navigatorAt(scopesAt(anchor).at(-1)?.host === root ? anchor : root)!;
  const address = parseAddress(text);
  const hasFragment = url.href.includes('#');

  if (historyChoice.mode === 'browser') {
    const isFragment = hasFragment && withoutFragment(url.href) === withoutFragment(location.href);
    if (isFragment || preview(router, new Screen(address)).every(({ route }) => route.isFallback)) return;
  } else if (!url.hash.startsWith('#/')) {
    // The browser can't tell that the app is already at this fragment, and would add an entry each time.
    if (hasFragment && url.hash === root.navigator.hash)
      takeOver(click, () => router.ask('revisit', url.hash));
    return;
  }
  takeOver(click, () => visitAddress(navigator, address));
}

/** In HTML or SVG. */
function isAnchor(target: EventTarget): target is HTMLElement {
  return target instanceof Element && target.matches('a, area');
}

/** Nothing for an anchor that is the browser's to follow, or a `<nav-link>`'s own. */
function urlToFollow(anchor: HTMLElement): URL | undefined {
  const href = anchor.getAttribute('href') ?? anchor.getAttribute('xlink:href');
  const isLinks = (anchor.getRootNode() as ShadowRoot).host?.localName === 'nav-link';
  if (href === null || isLinks || anchor.isContentEditable || asksForBrowser(anchor)) return undefined;
  return URL.canParse(href, anchor.baseURI) ? new URL(href, anchor.baseURI) : undefined;
}
