import type { Address } from '../path/resolve.js';
import { navigatorAt } from '../routing/enclosing.js';
import { canDo, followLink, LINK_ACTIONS, type LinkAction } from '../routing/link-actions.js';
import { currentness } from '../routing/link-active.js';
import { LinkIndex } from '../routing/link-index.js';
import { hrefOf, linkTarget } from '../routing/link-target.js';
import { rootPlace } from '../routing/match.js';
import type { Scope } from '../routing/scope.js';
import { asDefaultAction, asksForBrowser, isPlainClick, takeOver } from '../support/clicks.js';
import { create, setAttribute } from '../support/dom.js';
import { warn, type NavError } from '../support/errors.js';
import { css, styledShadow } from '../support/styles.js';
import { NavElement, type Props } from './base-element.js';
import { followNavigator } from './controllers.js';

const styles = css`
  :host {
    color: LinkText;
    text-decoration: underline;
    cursor: pointer;
  }
  :host(:state(disabled)) {
    color: GrayText;
    cursor: default;
  }
  [part] {
    all: unset;
    outline: revert;
    text-decoration: inherit;
  }
`;

/**
 * A link to a path in the app or, with `action`, a button that moves through history or the stack.
 *
 * @tag nav-link
 * @slot - The link's text.
 * @csspart anchor - The `<a>`, or the `<button>` of an action.
 * @cssstate active - The app is at its path or below it.
 * @cssstate disabled - Its action has nowhere to go.
 */
export class NavLinkElement extends NavElement {
  /** @internal */
  static override props: Props = {
    to: 'text',
    action: LINK_ACTIONS,
    replace: 'flag',
    exact: 'flag',
    preload: 'flag',
    target: 'text',
    rel: 'text',
    download: 'text',
  };

  /**
   * A path, relative to the enclosing route, or an `http(s):`, `mailto:` or `tel:` URL.
   * @attr
   */
  declare to: string | undefined;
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

  #control: HTMLElement = create('a', { part: 'anchor' });
  #address?: Address;
  /** Its `aria-current`. */
  #current?: string;
  #hasJoined = false;
  #faulty?: string;

  constructor() {
    super();
    this.attachShadow({ mode: 'open', delegatesFocus: true });
    styledShadow(this, styles).appendChild(this.#control).append(create('slot'));
    this.addEventListener('click', (click) => this.#onClick(click), { capture: true });
    for (const type of ['pointerenter', 'focusin']) this.addEventListener(type, () => this.#preload());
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
    if (!this.#hasJoined && this.parentElement?.localName === 'nav-link') {
      warn('A <nav-link> is inside another. Close each with </nav-link>.');
    }
    this.#hasJoined = true;
    const links = (scope.links ??= new LinkIndex());
    const tag = this.action ? 'button' : 'a';
    const old = this.#control;
    if (old.localName !== tag) {
      old.replaceWith((this.#control = create(tag, { part: 'anchor' })));
      this.#control.append(old.firstChild!);
      this.setState('disabled', false);
    }
    const stop = this.action && followNavigator(this, this.#refresh);
    return () => {
      links.delete(this.#link);
      stop?.();
    };
  }

  /** @internal */
  override joined(): void {
    const isAnchor = !this.action;
    for (const name of ['target', 'rel', 'download'] as const)
      setAttribute(this.#control, name, isAnchor ? this[name] : null);
    this.#refresh();
  }

  /** Works out where it leads. */
  readonly #refresh = (): void => {
    const { to, scope, action } = this;
    const router = scope?.router;
    let target: Address | string | undefined;
    try {
      if (router && to !== undefined)
        target = linkTarget(to, scope.place ?? rootPlace(router.pipeline.stack));
    } catch (error) {
      if (this.#faulty !== (this.#faulty = to)) router!.report(error as NavError);
    }
    const address = (this.#address = typeof target === 'object' ? target : undefined);
    if (action) {
      const isDisabled = !address && !canDo(action, navigatorAt(this));
      this.#control.toggleAttribute('disabled', isDisabled);
      this.setState('disabled', isDisabled);
    } else {
      const href = address ? hrefOf(this, address, router!) : (target as string | undefined);
      setAttribute(this.#control, 'href', href);
    }
    // A lone query or hash leads somewhere else after every move.
    scope?.links!.set(this.#link, address && !/^[?#]/.test(to!) ? address.path : undefined);
    this.#mark();
  };

  /** Shows whether the app is there. */
  readonly #mark = (): void => {
    const { scope } = this;
    const current =
      this.#address && scope?.place && !this.action
        ? currentness(this.#address, scope.place.screen, this.exact, scope.router!.root.caseSensitive)
        : undefined;
    if (current === this.#current) return;
    this.#current = current;
    this.setState('active', !!current);
    setAttribute(this.#control, 'aria-current', current);
  };

  readonly #link = { refresh: this.#refresh, mark: this.#mark };

  #onClick(click: MouseEvent): void {
    if (!this.scope?.router) return;
    const action = this.action;
    const control = this.#control;
    const path = click.composedPath();
    // A memory root has no address for another tab to open.
    const isInPlace =
      action ??
      (this.#address && !asksForBrowser(control) && (isPlainClick(click) || !this.scope.router.ownsPage));
    if (isInPlace) {
      // Read now, since a menu that closes on this click takes the link away before its default action.
      const [navigator, address] = [navigatorAt(this)!, this.#address];
      takeOver(click, () => followLink(navigator, this, address));
    } else if (!path.includes(control)) {
      asDefaultAction(click, () =>
        control.dispatchEvent(
          new MouseEvent('click', {
            ctrlKey: click.ctrlKey,
            metaKey: click.metaKey,
            shiftKey: click.shiftKey,
          }),
        ),
      );
    }
  }

  #preload(): void {
    if (this.preload && this.#address) this.scope?.router?.ask('preload', this.#address);
  }
}
