import { PRESENTATIONS, type Presentation } from '../navigator/screen.js';
import { create } from '../page/dom.js';
import { adoptStyles, type Styles } from '../page/styles.js';
import { hookFailed, NavError } from '../path/errors.js';
import { undefinedValidator, validate } from '../path/validators.js';
import { isValue } from '../path/values.js';
import type { Props } from './base.js';
import { ConditionWatch } from './condition.js';
import type { Mount } from './content.js';
import { enqueue } from './membership.js';
import type { NavSwitchElement } from './nav-switch.js';
import { fillText } from './placeholders.js';
import type { Match, Pass, Place } from './plan.js';
import type { RootStage } from './root-stage.js';
import { RouteCode } from './route-code.js';
import type { Condition, Guard, Loader, RouteInfo, Validator } from './route-info.js';
import { routeStyles } from './route-styles.js';
import { Rule } from './rule.js';
import { Scope } from './scope.js';
import { View } from './view.js';

/**
 * Shows its content while its path matches.
 *
 * @tag nav-route
 * @fires {NavRouteEvent} nav-enter - It has become active.
 * @fires {NavRouteEvent} nav-leave - It is no longer active.
 * @slot - Plain children, or a `<template>` to make them from.
 * @slot pending - Shown while its hooks run and there is no old view.
 * @slot error - Shown when its code or data fails to load.
 * @csspart error - The plain message that shows where there is no error slot.
 * @csspart view - In a stack, the scrolling box of one screen.
 * @csspart modal - In a stack, the `<dialog>` of a presented screen. It also has its presentation as a part name.
 * @csspart handle - In a stack, the grip of a sheet.
 * @cssstate active - It matches and has been entered.
 * @cssstate visible - It is on screen: active, pending, or leaving in a transition.
 * @cssstate entering - It is coming in a switch's transition.
 * @cssstate leaving - It is going in a switch's transition.
 */
export class NavRouteElement extends Rule {
  /** @internal */
  static override props: Props = {
    path: 'text',
    validator: 'hook',
    when: 'hook',
    guard: 'hook',
    loader: 'hook',
    element: 'text',
    src: 'text',
    load: 'value',
    view: 'value',
    mount: 'value',
    keepAlive: 'flag',
    pageTitle: 'hook',
    transition: 'text',
    presentation: PRESENTATIONS,
    persistent: 'flag',
    parent: 'text',
  };

  /**
   * The pattern, relative to the enclosing route. Without one it matches everything.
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
   * Decides whether the user may enter: a function, or a name given to `defineGuard`.
   * @attr
   */
  declare guard: Guard | string | undefined;
  /**
   * Fetches `route.data`: a function, or a name given to `defineLoader`.
   * @attr
   */
  declare loader: Loader | string | undefined;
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
  declare view: ((route: RouteInfo) => unknown) | undefined;
  /** @internal */
  declare mount: Mount | undefined;
  /**
   * Hides made content on leaving, instead of removing it.
   * @attr keep-alive
   */
  declare keepAlive: boolean;
  /**
   * The page's title while it is active: text with placeholders, or a function.
   * @attr page-title
   */
  declare pageTitle: string | ((route: RouteInfo) => string) | undefined;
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
   * The path that a stack puts under it when it is opened by a deep link. Empty for none.
   * @attr
   */
  declare parent: string | undefined;

  /** @internal The view that was shown last. */
  frontView: View | undefined;
  /** @internal Counts changes, so that a view can tell whether its `RouteInfo` may be out of date. */
  version = 0;
  // All made on first use: a route that has never matched is little more than a bare element.
  #scope?: Scope;
  #view?: View;
  #code?: RouteCode;
  #outlet?: HTMLSlotElement;
  #condition?: ConditionWatch;
  #styles?: Styles[];
  #lastFault?: string;

  /** Whether it matches and has been entered. */
  get active(): boolean {
    return !!this.frontView?.active;
  }

  /** What it matched, while it is active. */
  get info(): RouteInfo | null {
    return this.active ? this.frontView!.info! : null;
  }

  /** @internal */
  override get navScope(): Scope {
    return (this.#scope ??= new Scope(this));
  }

  /** @internal */
  override get ownView(): View {
    return (this.#view ??= this.createView());
  }

  /** @internal */
  get patternText(): string | undefined {
    return this.path;
  }

  /** @internal */
  get code(): RouteCode {
    return (this.#code ??= new RouteCode(this));
  }

  /** @internal The slot that shows its children. */
  get outlet(): HTMLSlotElement {
    if (!this.#outlet) {
      this.#outlet = create('slot');
      // A <template> may arrive after the route was entered.
      this.#outlet.addEventListener('slotchange', () => this.frontView?.isOutdated && enqueue(this));
    }
    return this.#outlet;
  }

  /** @internal */
  showSlot(name: string, frame: ParentNode): void {
    const { outlet } = this;
    if (outlet.name !== name) outlet.name = name;
    if (outlet.parentNode !== frame) frame.prepend(outlet);
  }

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    // A switch hides its own children, so those need no shadow root until they first show.
    if (!(this.parentNode as Partial<NavSwitchElement>).hidesRoutes && !this.#styles) this.wear(routeStyles);
  }

  /** @internal */
  override join(scope: Scope): (() => void) | undefined {
    if (this.when || this.#condition) this.#watch().watch(this.when);
    return super.join(scope);
  }

  /** @internal */
  override left(): void {
    this.#condition?.watch(undefined);
    this.home!.forget(this);
    this.#view?.release();
    this.frontView = undefined;
  }

  /** @internal */
  consider(place: Place, rest: string, pass: Pass): Match | string {
    const { validator, values } = this;
    const { screen, base: path, params } = place;
    const { query, hash, state, props } = screen;
    const info = {
      path,
      rest,
      params,
      query,
      hash,
      state,
      props,
      screen,
      value: undefined as unknown,
      when: true as unknown,
      data: undefined,
    };
    const match = { rule: this, place, info };
    if (this.polyfill) return { ...match, needs: this.polyfill };

    try {
      if (validator) {
        const name = typeof validator === 'string' && undefinedValidator(validator);
        if (name) return { ...match, needs: ['Validator', name] };
        if (!isValue((info.value = validate(validator, info)))) return 'its validator refused';
      } else if (this.hasAttribute('validator')) return 'its validator is not assigned';

      if ('when' in values) info.when = this.#watch().read(values.when, info);
      else if (this.hasAttribute('when')) return 'its condition is not assigned';
      return isValue(info.when) ? match : 'its condition is not met';
    } catch (cause) {
      if (pass.trip) this.#reportOnce(pass.stage, 'The validator or condition', cause, info);
      return 'it threw';
    }
  }

  /** @internal */
  titleFor(route: RouteInfo, stage?: RootStage): string | undefined {
    const { pageTitle } = this;
    try {
      return typeof pageTitle === 'function' ? pageTitle(route) : pageTitle && fillText(pageTitle, route);
    } catch (cause) {
      if (stage) this.#reportOnce(stage, 'The title', cause, route);
      return undefined;
    }
  }

  /** @internal */
  protected createView(): View {
    return new View(this);
  }

  /** @internal */
  wear(styles: Styles[]): void {
    if (this.#styles === styles) return;
    this.#styles = styles;
    adoptStyles(this.shadowRoot ?? this.attachShadow({ mode: 'open' }), ...styles);
  }

  /** @internal */
  protected override changed(name: string): void {
    this.version++;
    super.changed(name);
  }

  #watch(): ConditionWatch {
    return (this.#condition ??= new ConditionWatch(() => this.changed('when')));
  }

  /** A screen is matched many times, but one report of the same fault is enough. */
  #reportOnce(stage: RootStage, hook: string, cause: unknown, { screen }: RouteInfo): void {
    if (this.#lastFault === (this.#lastFault = screen.key + screen.address)) return;
    stage.report(cause instanceof NavError ? cause : hookFailed(`${hook} of ${this.tag}`, cause));
  }
}
