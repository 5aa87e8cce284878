import { html, nothing, render } from 'lit/html.js';
import { NavElement, type Props } from '../elements/base-element.js';
import { followNavigator } from '../elements/controllers.js';
import type { Navigator } from '../navigator/navigator.js';
import type { Screen } from '../navigator/screen.js';
import { indexOfScreen, isModal } from '../navigator/stack-operations.js';
import { navigatorAt, scopesAt } from '../routing/enclosing.js';
import type { Router } from '../routing/router.js';
import type { Scope } from '../routing/scope.js';
import { styledShadow } from '../support/styles.js';
import { barStyles } from './bar-styles.js';
import { titleOfScreen } from './screen-titles.js';

/**
 * Shows its own screen's title, and a button that goes back to the screen below or closes the sheet.
 *
 * @tag nav-bar
 * @slot leading - Shown after the back button.
 * @slot title - Replaces the title.
 * @slot trailing - Shown at the end.
 * @csspart bar - The row.
 * @csspart title - The title. A large one is also a `large` part.
 * @csspart back - The back button.
 * @csspart close - The button that closes a presented screen.
 * @cssstate collapsed - The large title has scrolled away.
 * @cssprop --nav-accent - The colour of its buttons.
 * @cssprop --nav-bar-background - Its background.
 * @cssprop --nav-separator - The colour of the line under it.
 */
export class NavBarElement extends NavElement {
  /** @internal */
  static override props: Props = { large: 'flag', hideBack: 'flag', backLabel: 'text', closeLabel: 'text' };

  /**
   * Shows a large title that scrolls away.
   * @attr
   */
  declare large: boolean;
  /**
   * Leaves out the back or close button.
   * @attr hide-back
   */
  declare hideBack: boolean;
  /**
   * The back button's text. Default: the title of the screen below, else "Back".
   * @attr back-label
   */
  declare backLabel: string | undefined;
  /**
   * The close button's text. Default: "Close".
   * @attr close-label
   */
  declare closeLabel: string | undefined;

  readonly #collapse = new IntersectionObserver(
    (entries) => this.setState('collapsed', entries.at(-1)!.intersectionRatio < 0.7),
    { threshold: 0.7 },
  );

  constructor() {
    super();
    styledShadow(this, barStyles);
  }

  /** @internal */
  override get affectsMatching(): boolean {
    return false;
  }

  /** @internal */
  override join(scope: Scope): () => void {
    const stop = followNavigator(this, this.#render);
    const unwatch = scope.watch(this.#render);
    this.setState('large', this.large);
    if (this.large) this.#collapse.observe(this);
    return () => {
      stop();
      unwatch();
      this.#collapse.disconnect();
    };
  }

  /** @internal */
  override joined(): void {
    this.#render();
  }

  readonly #render = (): void => {
    const navigator = navigatorAt(this);
    const router = this.scope?.router;
    if (!navigator || !router) return;
    const stack = navigator.binding.stack();
    const index = indexOfScreen(stack, this.scope!.place?.screen ?? navigator.binding.screen());
    // Its screen has been popped, and is sliding away as it was.
    if (index < 0) return;

    const text = scopesAt(this).find(({ view }) => view?.title !== undefined)?.view!.title ?? '';
    const heading = (part: string): unknown =>
      text || this.querySelector(':scope > [slot=title]')
        ? html`<h1 part=${part}><slot name="title">${text}</slot></h1>`
        : html`<slot name="title" @slotchange=${this.#render}></slot>`;
    render(
      html`<div part="bar">
          <div class="side">
            ${this.hideBack ? nothing : this.#button(navigator, router, stack[index]!, stack[index - 1])}<slot
              name="leading"
            ></slot>
          </div>
          <div>
            ${this.large ? html`<div part="title" aria-hidden="true">${text}</div>` : heading('title')}
          </div>
          <div class="side"><slot name="trailing"></slot></div>
        </div>
        ${this.large ? heading('title large') : nothing}`,
      this.shadowRoot!,
    );
  };

  #button(navigator: Navigator, router: Router, screen: Screen, below: Screen | undefined): unknown {
    if (isModal(screen) && screen.key !== router.pipeline.stack[0]!.key) {
      return html`<button part="close" @click=${() => navigator.dismiss()}>
        <span>${this.closeLabel ?? 'Close'}</span>
      </button>`;
    }
    if (!below) return nothing;
    const label = this.backLabel ?? (titleOfScreen(below, router) || 'Back');
    return html`<button part="back" @click=${() => navigator.pop()}><span>${label}</span></button>`;
  }
}
