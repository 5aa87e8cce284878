import { retryOrphans } from '../routing/join-scope.js';
import type { Scope } from '../routing/scope.js';
import { SwitchScope } from '../routing/switch-scope.js';
import { create } from '../support/dom.js';
import { css, styledShadow } from '../support/styles.js';
import { NavElement, type Props } from './base-element.js';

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
`;

/**
 * Lets only its first matching route or redirect be active.
 *
 * @tag nav-switch
 * @slot - Routes and redirects, directly or inside other elements.
 * @slot error - Shown when a route fails to load and has no nearer one.
 * @cssstate transitioning - A transition is playing.
 * @cssprop [--nav-transition-duration=300ms] - How long a transition takes. A stack's slide takes 450ms.
 * @cssprop --nav-transition-easing - Its easing function.
 */
export class NavSwitchElement extends NavElement {
  /** @internal */
  static override props: Props = { transition: 'text', required: 'flag' };

  /**
   * `slide`, `fade`, `scale`, `platform`, `view`, `none`, or a name of your own to style in CSS. Default: `none`; in a stack `slide`.
   * @attr
   */
  declare transition: string | undefined;
  /**
   * The enclosing route matches only if one of these routes does.
   * @attr
   */
  declare required: boolean;

  /** @internal */
  declare readonly shadowRoot: ShadowRoot;
  #scope?: Scope;

  constructor() {
    super();
    styledShadow(this, hideIdleRoutes, styles).append(create('slot'));
  }

  /** @internal */
  get innerScope(): Scope {
    return (this.#scope ??= this.createScope());
  }

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    retryOrphans();
  }

  /** @internal */
  override join(scope: Scope): () => void {
    scope.switches = [...scope.switches, this.innerScope];
    return () => (scope.switches = scope.switches.filter((other) => other !== this.innerScope));
  }

  /** @internal */
  override left(): void {
    this.innerScope.clear();
  }

  /** @internal */
  protected createScope(): Scope {
    return new SwitchScope(this);
  }
}
