import { html, nothing, render } from 'lit/html.js';
import { NavElement, type Props } from '../../elements/base-element.js';
import { followNavigator } from '../../elements/controllers.js';
import { labelFor, watchLabels } from '../../features/page/labels.js';
import type { Navigator } from '../../navigator/navigator.js';
import type { Screen } from '../../navigator/screen.js';
import { bottom, indexOfScreen, isModal } from '../../navigator/stack-operations.js';
import { navigatorAt, scopesAt } from '../../routing/enclosing.js';
import type { Router } from '../../routing/router.js';
import type { Scope } from '../../routing/scope.js';
import { styledShadow } from '../../support/styles.js';
import { isValue } from '../../support/values.js';
import type { StackView } from '../stacks/stack-view.js';
import { BarLayout } from './bar-layout.js';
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
   * The back button's text. Default: the title of the screen below, else the label `back`.
   * @attr back-label
   */
  declare backLabel: string | undefined;
  /**
   * The close button's text. Default: the label `close`.
   * @attr close-label
   */
  declare closeLabel: string | undefined;

  #layout?: BarLayout;
  /** A large bar repeats the text of its slotted title. */
  readonly #slottedTitle = new MutationObserver(() => this.#render());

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
    const stops = [
      followNavigator(this, this.#render),
      scope.watch(this.#render),
      watchLabels(this, this.#render),
    ];
    this.setState('large', this.large);
    return () => {
      for (const stop of stops) stop();
      this.#layout?.stop();
      this.#layout = undefined;
      this.#slottedTitle.disconnect();
    };
  }

  /** @internal */
  override joined(): void {
    this.#render();
    // A DOM for unit tests has no layout to follow.
    if (!this.scope || !globalThis.IntersectionObserver || !globalThis.ResizeObserver) return;
    this.#layout = new BarLayout(this, this.large);
    if (this.large) this.#slottedTitle.observe(this, { subtree: true, childList: true, characterData: true });
    // The screen is about to scroll to its fragment, which needs the scroll padding now.
    if (this.scope.place?.screen.hash) this.#layout.fit();
  }

  readonly #render = (): void => {
    const navigator = navigatorAt(this);
    const router = this.scope?.router;
    if (!navigator || !router) return;
    const stack = navigator.binding.stack();
    const index = indexOfScreen(stack, this.scope!.place?.screen ?? navigator.binding.screen());
    // The bar's screen has been popped, so the bar stays unchanged while the screen slides away.
    if (index < 0) return;

    const text =
      scopesAt(this)
        .map(({ view }) => view?.info?.title ?? (view?.hasFailed && labelFor(this, 'errorTitle', 'Error')))
        .find(isValue) || '';
    const slotted = this.querySelector(':scope > [slot=title]');
    // Text is set through `textContent`, so that it also replaces any nodes that a page translator has put in.
    const heading = (part: string): unknown =>
      text || slotted
        ? html`<h1 part=${part}><slot name="title" .textContent=${text}></slot></h1>`
        : html`<slot name="title" @slotchange=${this.#render}></slot>`;
    render(
      html`<div part="bar">
          <div class="side">
            ${this.hideBack ? nothing : this.#button(navigator, router, stack[index]!, stack[index - 1])}<slot
              name="leading"
            ></slot>
          </div>
          <div class="middle">
            ${this.large ? html`<div part="title" aria-hidden="true" .textContent=${slotted?.textContent ?? text}></div>` : heading('title')}
          </div>
          <div class="side"><slot name="trailing"></slot></div>
        </div>
        ${this.large ? heading('title large') : nothing}`,
      this.shadowRoot!,
    );
    this.#layout?.fitSoon();
  };

  #button(navigator: Navigator, router: Router, screen: Screen, below: Screen | undefined): unknown {
    const isSheet = isModal(screen) && screen.key !== bottom(router.pipeline.stack).key;
    // The first screen of a tab has nothing below it there, but the tabs themselves may have been pushed.
    const isTabRoot = !below;
    below ??= router.pipeline.stack[indexOfScreen(router.pipeline.stack, screen) - 1];
    const isBesideColumn = scopesAt(this).some(
      ({ view }) => (view as StackView | undefined)?.columnScreen?.key === below?.key,
    );
    if (!isSheet && (!below || isBesideColumn)) return nothing;
    const label = isSheet
      ? (this.closeLabel ?? labelFor(this, 'close', 'Close'))
      : (this.backLabel ?? (titleOfScreen(below!, router) || labelFor(this, 'back', 'Back')));
    // Ignore the second click of a double click. The first has already put another screen's button under the pointer.
    const leave = ({ detail }: MouseEvent): unknown =>
      detail === 2 ||
      (isSheet ? navigator.dismiss() : isTabRoot ? router.root.navigator.popTo(below!.id) : navigator.pop());
    return html`<button
      part=${isSheet ? 'close' : 'back'}
      class=${isSheet || this.backLabel ? '' : 'titled'}
      @click=${leave}
    >
      <span .textContent=${label}></span>
    </button>`;
  }
}
