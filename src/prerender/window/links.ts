import { NavLinkElement } from '../../elements/nav-link.js';
import { leadsToPage } from '../../features/anchors/leads-to-page.js';
import { WRAPPER } from '../../features/take-over/served-format.js';
import { withoutFragment } from '../../history/addressing.js';
import { indexOfScreen, isPresented } from '../../navigator/stack-operations.js';
import { parseAddress } from '../../path/resolve.js';
import type { Member } from '../../routing/route.js';
import type { Router } from '../../routing/router.js';
import { native } from '../../support/dom.js';
import type { Link } from '../window-interface.js';
import { tag, type Tag } from './tree.js';

/** The page of the app that `href` leads to, if any. */
export function linkTo(href: string, { historyChoice }: Router, facts?: Omit<Link, 'address'>): Link[] {
  const url = URL.canParse(href, document.baseURI) && new URL(href, document.baseURI);
  const address = url && historyChoice.addressing?.read(url);
  return address ? [{ ...facts, address: withoutFragment(address) }] : [];
}

/** The same for an anchor, unless it asks not to be followed. */
export function linkFrom(anchor: Element, router: Router): Link[] {
  const href = anchor.getAttribute('href');
  const owner = (anchor.getRootNode() as Partial<ShadowRoot>).host ?? anchor.parentNode;
  const isOwn = owner instanceof NavLinkElement;
  const isSkipped =
    anchor.hasAttribute('download') || /\b(external|nofollow)\b/i.test(anchor.getAttribute('rel') ?? '');
  if (href === null || isSkipped || (isOwn && (owner as Member).scope?.router !== router)) return [];
  return linkTo(href, router).map((link) =>
    isOwn ? link : { ...link, isUnrouted: !leadsToPage(router, parseAddress(link.address)) },
  );
}

/** Where closing the screen of `element` leads, or closing its whole sheet. */
export function hrefBelow({ scope }: Member, isDismissing: boolean): string | undefined {
  const { router, place } = scope ?? {};
  if (!router?.ownsPage || !place) return undefined;
  const { stack } = router.pipeline;
  const screens = stack.slice(0, indexOfScreen(stack, place.screen) + 1);
  const below = stack[(isDismissing ? screens.findLastIndex(isPresented) : screens.length - 1) - 1];
  return below && router.href(below.address);
}

/** A plain anchor to put around the children of a link. Nothing if the link wraps one already. */
export function anchorFor(link: NavLinkElement, router: Router): { anchor: Tag; links: Link[] } | undefined {
  const control = link.shadowRoot?.querySelector('[part]');
  if (!control) return undefined;
  const anchor = tag('a', { [WRAPPER]: '' });
  for (const { name, value } of control.attributes)
    if (!/^(part|style|disabled)$/.test(name)) anchor.attributes.set(name, value);
  const { action, destination, scope } = link;
  // A root in memory has no address that a page load could bring back.
  if (destination && !scope?.router?.ownsPage) anchor.attributes.delete('href');
  if (!action) return { anchor, links: linkFrom(control, router) };

  const below = /^(pop|dismiss)$/.test(action) ? hrefBelow(link, action === 'dismiss') : undefined;
  const href =
    below ??
    (destination && scope?.router === router ? router.href(destination.path + destination.search) : '');
  if (href) anchor.attributes.set('href', href);
  return { anchor, links: href ? linkTo(href, router, { isGuess: !!below }) : [] };
}

/**
 * What a link has written on `element` for this address, with what was there before. The link in the browser would
 * take it for the author's, and never remove it.
 */
export function stateAttributesOf(element: Element): [name: string, original: string | null][] {
  const { localName, parentNode } = native(element);
  const link = localName === 'a' ? parentNode : element;
  if (!(link instanceof NavLinkElement)) return [];
  const isWrapping = !link.shadowRoot?.querySelector('[part]');
  if (isWrapping === (link === element)) return [];

  const originals: [string, string | null][] = [];
  const activeClasses = (link.active && link.activeClass?.match(/\S+/g)) || undefined;
  if (activeClasses)
    originals.push([
      'class',
      [...element.classList].filter((name) => !activeClasses.includes(name)).join(' '),
    ]);
  if (isWrapping && link.active) originals.push(['aria-current', null]);
  if (isWrapping && link.action) originals.push(['aria-disabled', null], ['href', null]);
  return originals;
}
