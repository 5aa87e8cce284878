import type { Navigation } from '../navigator/navigation.js';
import type { RouteDraft, RouteInfo } from '../navigator/route-info.js';
import { PRESENTATIONS, type Presentation } from '../navigator/screen.js';
import { undefinedValidator, validate, type StandardSchema } from '../path/validators.js';
import type { Callback, Condition, Guard, HookContext, Validator } from '../routing/hooks.js';
import { joinSoon, scopeOf } from '../routing/join-scope.js';
import type { Acceptance, Candidate } from '../routing/match.js';
import type { Mount } from '../routing/mount.js';
import { Scope } from '../routing/scope.js';
import { View } from '../routing/view.js';
import { WhenCondition } from '../routing/when-condition.js';
import { create } from '../support/dom.js';
import { quote } from '../support/errors.js';
import { css, styledShadow, type Styles } from '../support/styles.js';
import { isValue } from '../support/values.js';
import { warnIfStill } from '../support/warnings.js';
import type { Props } from './base-element.js';
import { RouteOrRedirect } from './route-or-redirect.js';

const styles = [
  css`
    :host {
      display: block;
    }
    :host(:not(:state(visible))) {
      display: none !important;
    }
    :host([hidden]) {
      display: none;
    }
  `,
];

/**
 * Shows its content while its path matches.
 *
 * @tag nav-route
 * @fires {NavRouteEvent} nav-enter - It has become active.
 * @fires {NavRouteEvent} nav-leave - It is no longer active.
 * @fires {NavUpdateEvent} nav-update - It stays active, and its `RouteInfo` has changed.
 * @slot - Plain children, or a `<template>` to make them from.
 * @slot pending - Shown while it loads and there is no old view, or after `pending-after`.
 * @slot error - Shown when its code or data fails to load.
 * @csspart error - The plain message that shows where there is no error slot.
 * @csspart view - In a stack, the scrolling box of one screen.
 * @csspart modal - In a stack, the `<dialog>` of a presented screen. It also has its presentation as a part name.
 * @csspart handle - In a stack, the grip of a sheet. With several `detents` it is a button.
 * @cssstate active - It matches and has been entered.
 * @cssstate visible - It is on screen: active, pending, or leaving in a transition.
 * @cssstate entering - It is coming in a switch's transition.
 * @cssstate leaving - It is going in a switch's transition.
 */
export class NavRouteElement extends RouteOrRedirect {
  /** @internal */
  static override props: Props = {
    path: 'text',
    validator: 'hook',
    when: 'hook',
    query: 'any',
    guard: 'hook',
    loader: 'hook',
    fetch: 'text',
    as: 'text',
    optional: 'flag',
    html: 'text',
    element: 'text',
    src: 'text',
    load: 'value',
    view: 'value',
    mount: 'value',
    keepAlive: 'flag',
    remount: 'flag',
    pendingAfter: 'any',
    pageTitle: 'hook',
    pageDescription: 'hook',
    pageImage: 'hook',
    transition: 'text',
    presentation: PRESENTATIONS,
    persistent: 'flag',
    detents: 'text',
    parent: 'text',
  };

  /** @internal */
  static override mistakenAttributes: Record<string, string> = {
    component: 'element="…"',
    index: 'path=""',
    redirect: '<nav-redirect from="…" to="…">',
  };

  /**
   * The pattern, relative to the enclosing route. Default: `*`, which matches everything.
   * @attr
   */
  declare path: string | undefined;
  /**
   * Checks and converts parameters: text such as `id:int`, a function, or a Standard Schema.
   * @attr
   */
  declare validator: Validator | undefined;
  /**
   * A value, function or store. While it gives `null`, `undefined` or `false`, the route doesn't match.
   * @attr
   */
  declare when: Condition;
  /**
   * The query keys that make up `route.search`: text such as `page:int=1 sort tag[]`, or a Standard Schema.
   * @attr
   */
  declare query: string | StandardSchema | undefined;
  /**
   * Decides whether the user may enter: a function, or a name given to `defineGuard`.
   * @attr
   */
  declare guard: Guard | string | undefined;
  /**
   * Fetches `route.data`: a function, or a name given to `defineLoader`.
   * @attr
   */
  declare loader: Callback<HookContext> | string | undefined;
  /**
   * The address of JSON to load as `route.data`, with placeholders. After a 404, the route is skipped.
   * @attr
   */
  declare fetch: string | undefined;
  /**
   * A name for its data in the templates inside it, at any depth, as in `[[me.name]]`.
   * @attr
   */
  declare as: string | undefined;
  /**
   * Shows its content even if its loader fails, with `data` of `null` and the failure as `route.error`.
   * @attr
   */
  declare optional: boolean;
  /**
   * A file of the same origin that holds its template.
   * @attr
   */
  declare html: string | undefined;
  /**
   * The tag of an element to make on entry. Its `route` property gets the `RouteInfo`.
   * @attr
   */
  declare element: string | undefined;
  /**
   * A module to import before entering.
   * @attr
   */
  declare src: string | undefined;
  /** Fetches code before entering, as in `() => import('./page.js')`. */
  declare load: (() => Promise<unknown>) | undefined;
  /** Makes the content: a Lit template or a node. */
  declare view: Callback<RouteInfo> | undefined;
  /** Lets a framework make the content, once for each live screen: `(container) => ({ update(route), remove() })`. */
  declare mount: Mount | undefined;
  /**
   * Hides its view on leaving, instead of removing it.
   * @attr keep-alive
   */
  declare keepAlive: boolean;
  /**
   * Makes its content anew when its parameters change, instead of updating it.
   * @attr
   */
  declare remount: boolean;
  /**
   * Milliseconds of loading after which the address changes and the pending slot shows. Default: the root's.
   * @attr pending-after
   */
  declare pendingAfter: number | string | undefined;
  /**
   * The page's title while it is active: text with placeholders, or a function.
   * @attr page-title
   */
  declare pageTitle: string | Callback<RouteInfo, string> | undefined;
  /**
   * The page's description for search engines and link previews: text with placeholders, or a function.
   * @attr page-description
   */
  declare pageDescription: string | Callback<RouteInfo, string> | undefined;
  /**
   * The URL of the page's picture for link previews: text with placeholders, or a function.
   * @attr page-image
   */
  declare pageImage: string | Callback<RouteInfo, string> | undefined;
  /**
   * Overrides the transition of its switch or stack.
   * @attr
   */
  declare transition: string | undefined;
  /**
   * In a stack, opens it as a `sheet`, `dialog` or `cover`.
   * @attr
   */
  declare presentation: Presentation | undefined;
  /**
   * Keeps Escape, the backdrop and dragging from closing it when it is presented.
   * @attr
   */
  declare persistent: boolean;
  /**
   * The heights at which its sheet rests, as in `50% 100%`. `fit` is its content's.
   * @attr
   */
  declare detents: string | undefined;
  /**
   * The path that a stack puts under it when it is opened by a deep link. Empty for none.
   * @attr
   */
  declare parent: string | undefined;

  /** @internal This and the other internal members are those of a `Route`. */
  latestView: View | undefined;
  /** @internal */
  version = 0;
  // All made on first use: a route that has never matched is little more than a bare element.
  #scope?: Scope;
  #view?: View;
  #slot?: HTMLSlotElement;
  #styles?: Styles[];
  #condition?: WhenCondition;

  /** Whether it matches and has been entered. */
  get active(): boolean {
    return !!this.latestView?.active;
  }

  /** What it matched, while it is active. */
  get info(): RouteInfo | null {
    return (this.active && this.latestView?.info) || null;
  }

  /** @internal */
  get innerScope(): Scope {
    return (this.#scope ??= new Scope(this));
  }

  /** @internal */
  get ownView(): View {
    return (this.#view ??= this.createView());
  }

  /** @internal */
  get patternText(): string | undefined {
    return this.path;
  }

  /** @internal */
  get childSlot(): HTMLSlotElement {
    if (this.#slot) return this.#slot;
    this.#slot = create('slot');
    // A <template> may come or go after the route was entered, and a framework may clear its children.
    this.#slot.addEventListener('slotchange', () => this.latestView?.isOutdated && joinSoon(this));
    return this.#slot;
  }

  /** @internal */
  shadow(next = styles): ShadowRoot {
    if (this.shadowRoot && this.#styles === next) return this.shadowRoot;
    this.#styles = next;
    return styledShadow(this, ...next);
  }

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    // A switch hides its own children, so those need no shadow root until they first show.
    if (!this.#styles && !scopeOf(this.parentNode ?? this)?.isSwitch) this.shadow();
  }

  /** @internal */
  override join(scope: Scope): (() => void) | undefined {
    if (this.when || this.#condition) this.#when.watch(this.when);
    const { when } = this;
    if (typeof when === 'string' && /^!|^[a-z]+[A-Z.(]/.test(when))
      warnIfStill(
        this,
        () => this.when === when,
        `when=${quote(when)} is text, which is always true. Assign the when property a value, or use a guard.`,
      );
    return super.join(scope);
  }

  /** @internal */
  override left(): void {
    this.#condition?.watch(undefined);
    this.scope?.forget(this);
    this.#view?.release();
    this.latestView = undefined;
  }

  /** @internal */
  checkMatch(candidate: Candidate, navigation?: Navigation): Acceptance | string {
    const { validator, values } = this;
    const info = infoOf(candidate);
    const waitsFor =
      this.polyfill ?? (typeof validator === 'string' ? undefinedValidator(validator) : undefined);
    const answer = waitsFor
      ? { waitsFor }
      : candidate.router.ask((feature) => feature.checkMatch?.(candidate, info, navigation));
    if (answer) return typeof answer === 'string' ? answer : { ...answer, info };

    if (validator) {
      info.value = validate(validator, info);
      if (!isValue(info.value)) return 'its validator refused';
    } else if (this.hasAttribute('validator')) return 'its validator is not assigned';

    if ('when' in values) info.when = this.#when.read(values.when, info);
    else if (this.hasAttribute('when')) return 'its condition is not assigned';
    return isValue(info.when) ? { info } : 'its condition is not met';
  }

  /** @internal */
  protected createView(): View {
    return new View(this);
  }

  /** @internal */
  protected override changed(name: string): void {
    this.version++;
    super.changed(name);
  }

  get #when(): WhenCondition {
    return (this.#condition ??= new WhenCondition(() => this.changed('when')));
  }
}

const NO_SEARCH = Object.freeze({});

function infoOf({ screen, base, wildcard, params, parent }: Candidate): RouteDraft {
  const { query, hash, state, props } = screen;
  return {
    path: base,
    rest: wildcard,
    params,
    query,
    search: NO_SEARCH,
    hash,
    state,
    value: undefined,
    when: true,
    data: undefined,
    error: undefined,
    title: undefined,
    props,
    screen,
    parent: parent?.info ?? null,
  };
}
