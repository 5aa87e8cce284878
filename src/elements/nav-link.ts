import type { Navigator } from '../navigator/navigator.js';
import type { Screen } from '../navigator/screen.js';
import { keptQuery, type Address } from '../path/resolve.js';
import { navigatorAt, scopesAt } from '../routing/enclosing.js';
import { canDo, followLink, LINK_ACTIONS, type LinkAction } from '../routing/links/link-actions.js';
import { ariaCurrentOf } from '../routing/links/link-active.js';
import { FORWARDED_ATTRIBUTES, LinkControl } from '../routing/links/link-control.js';
import { LinkIndex } from '../routing/links/link-index.js';
import { hrefOf, linkTarget } from '../routing/links/link-target.js';
import type { TabLink } from '../routing/links/tab-link.js';
import { rootPlace } from '../routing/match.js';
import type { Scope } from '../routing/scope.js';
import { asksForBrowser, isPlainClick, isStrayClick, isTakenInside } from '../support/clicks.js';
import { asDefaultAction, takeOver } from '../support/default-action.js';
import { isElement } from '../support/dom.js';
import { quote, warn, type NavError } from '../support/errors.js';
import { warnOnce } from '../support/warnings.js';
import { NavElement, type Props } from './base-element.js';
import { followNavigator } from './controllers.js';

/**
 * A link to a path in the app or, with `action`, a button that moves through history or the stack.
 *
 * @tag nav-link
 * @slot - The link's text, or an `<a>` that is to be the link.
 * @csspart anchor - The `<a>`, or the `<button>` of an action.
 * @cssstate active - The app is at its path or below it.
 * @cssstate pending - The navigation that it started is waiting.
 * @cssstate disabled - Its action has nowhere to go.
 */
export class NavLinkElement extends NavElement {
  /** @internal */
  static override props: Props = {
    to: 'text',
    tab: 'text',
    action: LINK_ACTIONS,
    replace: 'flag',
    exact: 'flag',
    keepQuery: 'flag',
    manual: 'text',
    preload: 'flag',
    prefetch: 'flag',
    target: 'text',
    rel: 'text',
    download: 'text',
    activeClass: 'text',
  };

  /** @internal */
  static override mistakenAttributes: Record<string, string> = { href: 'to="…"', back: 'action="back"' };

  /**
   * A path, relative to the enclosing route, or an `http(s):`, `mailto:` or `tel:` URL.
   * @attr
   */
  declare to: string | undefined;
  /**
   * The name of a tab of the enclosing `<nav-tabs>`. It chooses that tab, instead of going `to` a path.
   * @attr
   */
  declare tab: string | undefined;
  /**
   * Makes it a button. When there is nowhere to go it follows `to`, or is disabled.
   * @attr
   */
  declare action: LinkAction | undefined;
  /**
   * Replaces the current screen instead of pushing.
   * @attr
   */
  declare replace: boolean;
  /**
   * Is active only at its path, not below it.
   * @attr
   */
  declare exact: boolean;
  /**
   * Fetches the target's code on hover or focus.
   * @attr
   */
  declare preload: boolean;
  /**
   * Fetches the target's code and data after 50 ms of hover or focus, or at a touch.
   * @attr
   */
  declare prefetch: boolean;
  /**
   * Merges its query onto the latest one. An empty value drops its key.
   * @attr keep-query
   */
  declare keepQuery: boolean;
  /**
   * Page effects to leave to the app when it is followed: any of `scroll focus title`.
   * @attr
   */
  declare manual: string | undefined;

  /**
   * As on `<a>`.
   * @attr
   */
  declare target: string | undefined;
  /**
   * As on `<a>`. With `external`, the browser follows the link.
   * @attr
   */
  declare rel: string | undefined;
  /**
   * As on `<a>`.
   * @attr
   */
  declare download: string | undefined;
  /**
   * Classes for its `<a>`, or else for itself, while it is active.
   * @attr active-class
   */
  declare activeClass: string | undefined;

  readonly #control = new LinkControl(this, () => this.changed('children'));
  /** Where `to` leads. `destination` is the same, with the query that `keep-query` adds. */
  #target?: Address;
  /** @internal */
  destination?: Address;
  #tabLink?: TabLink;
  #following?: Promise<unknown>;
  /** Its `aria-current`. */
  #current?: string;
  #hasJoined = false;
  #faulty?: string;

  constructor() {
    super();
    this.addEventListener('click', (click) => this.#onClick(click), { capture: true });
    for (const type of ['pointerenter', 'focusin'])
      this.addEventListener(type, (event) => this.#onHover(event));
  }

  /** @internal */
  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...FORWARDED_ATTRIBUTES];
  }

  /** Whether the app is at its path or below it. */
  get active(): boolean {
    return !!this.#current;
  }

  /** @internal */
  override get affectsMatching(): boolean {
    return false;
  }

  /** @internal */
  override join(scope: Scope): () => void {
    if (!this.#hasJoined && isElement(this.parentNode!, 'nav-link')) {
      warn('A <nav-link> is inside another. Close each with </nav-link>.');
    }
    this.#hasJoined = true;
    const links = (scope.links ??= new LinkIndex());
    const stop = this.action && followNavigator(this, this.#refresh);
    const { tab } = this;
    if (tab) {
      // Its scope may not have joined the root yet.
      const router = scopesAt(this).at(-1)?.router;
      this.#tabLink = router?.ask((feature) => feature.connectTabLink?.(this, tab, this.#refresh));
      if (!this.#tabLink) warnOnce('<nav-link tab> has no <nav-tabs>. Put it inside one.');
    }
    return () => {
      links.delete(this.#link);
      stop?.();
      this.#tabLink?.disconnect();
      this.#tabLink = undefined;
    };
  }

  /** @internal */
  override joined(): void {
    this.#current = undefined;
    this.#control.update();
    this.#refresh();
    if (this.to?.startsWith('#/'))
      warnOnce(`<nav-link to=${quote(this.to)}> leads to a fragment. For a route, leave out the "#".`);
  }

  /** Works out where it leads. */
  readonly #refresh = (): void => {
    const { to, scope, action, keepQuery } = this;
    const router = scope?.router;
    const place = router && (scope.place ?? rootPlace(router, router.pipeline.stack));
    let target: Address | string | undefined = this.#tabLink?.target;
    try {
      if (place && to !== undefined) target ??= linkTarget(to, place);
    } catch (error) {
      if (this.#faulty !== to) router?.report(error as NavError);
      this.#faulty = to;
    }
    const own = (this.#target = typeof target === 'object' ? target : undefined);
    const address = (this.destination =
      own && place && keepQuery ? { ...own, search: keptQuery(place.screen.search, own.search) } : own);
    const href = address && router ? hrefOf(this, address, router) : (target as string | undefined);
    if (action) this.#control.enable(!!address || canDo(action, navigatorAt(this)), href);
    else this.#control.setHref(href);
    // A lone query or hash leads somewhere else after every move.
    scope?.links?.set(this.#link, keepQuery || /^[?#]/.test(to ?? '') ? undefined : address?.path);
    this.#mark();
  };

  /** Shows whether the app is there. */
  readonly #mark = (): void => {
    const place = this.scope?.place;
    const at = (screen: Screen | undefined): string | undefined =>
      place && screen && this.#target && !this.action
        ? ariaCurrentOf(this.#target, screen, this, place.router.root.caseSensitive)
        : undefined;
    const current = this.#tabLink ? this.#tabLink.current : (at(place?.screen) ?? at(place?.beside));
    if (current !== this.#current) this.#control.mark((this.#current = current));
  };

  readonly #link = { refresh: this.#refresh, mark: this.#mark };

  #onClick(click: MouseEvent): void {
    const router = this.scope?.router;
    const { element, isWrapped } = this.#control;
    const isOnControl = click.composedPath().includes(element);
    // Text beside a wrapped anchor is no part of the link.
    if (!router || isTakenInside(click, element) || (isWrapped && !isOnControl && click.detail)) return;
    // In memory history there is no URL for a new tab to open, so a modified click navigates here too.
    const isInPlace =
      this.action ?? (this.#target && !asksForBrowser(element) && (isPlainClick(click) || !router.ownsPage));
    if (isInPlace) {
      // Read now, since a menu that closes on this click takes the link away before its default action.
      const [navigator, address, choose] = [navigatorAt(this)!, this.#target, this.#tabLink?.choose];
      takeOver(
        click,
        () =>
          isStrayClick(click, this) ||
          this.#showPending(navigator, choose?.() ?? followLink(navigator, this, address)),
      );
    } else if (!isOnControl) {
      const { ctrlKey, metaKey, shiftKey } = click;
      asDefaultAction(click, () =>
        element.dispatchEvent(new MouseEvent('click', { ctrlKey, metaKey, shiftKey })),
      );
    }
  }

  #showPending(navigator: Navigator, following: Promise<unknown> | undefined): void {
    this.#following = following;
    this.setState('pending', !!following && navigator.pending);
    void following?.then(() => following === this.#following && this.setState('pending', false));
  }

  #onHover(event: Event): void {
    this.#control.fit();
    this.scope?.router?.features.forEach((feature) => feature.hoverLink?.(event));
  }
}
