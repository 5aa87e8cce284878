import { create } from '../page/dom.js';
import { adoptStyles, css } from '../page/styles.js';
import { NavElement, type Props } from './base.js';
import { adoptInto } from './membership.js';
import type { Scope } from './scope.js';
import { SwitchScope } from './switch-scope.js';

/** @internal */
export const hideIdleRoutes = css`
  ::slotted(nav-route:not(:state(visible))) {
    display: none !important;
  }
`;

const styles = css`
  :host(:not([hidden])) {
    display: block;
  }
  :host(:state(transitioning)) {
    position: relative;
    overflow: clip;
  }
`;

/**
 * Lets only its first matching route or redirect be active.
 *
 * @tag nav-switch
 * @slot - Routes and redirects, directly or inside other elements.
 * @slot error - Shown when a route fails to load and has no nearer one.
 * @cssstate transitioning - A transition is playing.
 * @cssprop [--nav-transition-duration=300ms] - How long a transition takes.
 * @cssprop --nav-transition-easing - Its easing function.
 */
export class NavSwitchElement extends NavElement {
  /** @internal */
  static override props: Props = { transition: 'text' };

  /**
   * `slide`, `fade`, `scale`, `none`, or a name of your own to style in CSS.
   * @attr
   */
  declare transition: string | undefined;

  /** @internal */
  readonly hidesRoutes = true;
  #scope?: Scope;

  constructor() {
    super();
    const shadow = this.attachShadow({ mode: 'open' });
    shadow.append(create('slot'));
    adoptStyles(shadow, hideIdleRoutes, styles);
  }

  /** @internal */
  override get navScope(): Scope {
    return (this.#scope ??= this.createScope());
  }

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    adoptInto(this);
  }

  /** @internal */
  override join(scope: Scope): () => void {
    scope.outlets = [...scope.outlets, this.navScope];
    return () => (scope.outlets = scope.outlets.filter((outlet) => outlet !== this.navScope));
  }

  /** @internal */
  override left(): void {
    this.navScope.clear();
  }

  /** @internal */
  protected createScope(): Scope {
    return new SwitchScope(this);
  }
}
