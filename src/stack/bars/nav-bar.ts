import { html, nothing, render } from 'lit/html.js';
import { NavElement, type Props } from '../../elements/base-element.js';
import { followNavigator } from '../../elements/controllers.js';
import type { Navigator } from '../../navigator/navigator.js';
import type { Screen } from '../../navigator/screen.js';
import { indexOfScreen, isModal } from '../../navigator/stack-operations.js';
import { navigatorAt, scopesAt } from '../../routing/enclosing.js';
import type { Router } from '../../routing/router.js';
import type { Scope } from '../../routing/scope.js';
import { composedPath, isElement } from '../../support/dom.js';
import { styledShadow } from '../../support/styles.js';
import { isValue } from '../../support/values.js';
import type { StackView } from '../stacks/stack-view.js';
import { barStyles } from './bar-styles.js';
import { titleOfScreen } from './screen-titles.js';

/** A large bar collapses when less than this much of it is in sight. */
const OPEN_SHARE = 0.7;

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

  #observers?: (IntersectionObserver | MutationObserver | ResizeObserver)[];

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
    return () => {
      stop();
      unwatch();
      this.#observers?.forEach((observer) => observer.disconnect());
    };
  }

  /** @internal */
  override joined(): void {
    this.#render();
    // A DOM for unit tests has no layout to follow.
    if (!this.scope || !globalThis.IntersectionObserver || !globalThis.ResizeObserver) return;
    const collapse = new IntersectionObserver((entries) => entries.forEach(this.#collapse), {
      threshold: [0, OPEN_SHARE],
    });
    const title = new MutationObserver(this.#render);
    const height = new ResizeObserver(() => this.#setScrollPadding());
    if (this.large) {
      collapse.observe(this);
      title.observe(this, { subtree: true, childList: true, characterData: true });
    }
    height.observe(this);
    this.#observers = [collapse, title, height];
    if (this.scope.place?.screen.hash) this.#setScrollPadding();
  }

  /** Compares heights and not areas, since a sliding screen clips the bar at the side without collapsing it. */
  readonly #collapse = ({ intersectionRect, boundingClientRect }: IntersectionObserverEntry): void => {
    if (intersectionRect.width)
      this.setState('collapsed', intersectionRect.height < boundingClientRect.height * OPEN_SHARE);
  };

  /** Sets the view's scroll padding, so that the bar doesn't cover a fragment or focused field that is scrolled to. */
  #setScrollPadding(): void {
    const box = composedPath(this).find((node) => isElement(node, '[part~=view]'));
    const height = this.shadowRoot!.querySelector<HTMLElement>('[part=bar]')?.offsetHeight;
    if (box && height) box.style.scrollPaddingTop = `${height + 1}px`;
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
        .map(({ view }) => view?.info?.title)
        .find(isValue) ?? '';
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
          <div>
            ${this.large ? html`<div part="title" aria-hidden="true" .textContent=${slotted?.textContent ?? text}></div>` : heading('title')}
          </div>
          <div class="side"><slot name="trailing"></slot></div>
        </div>
        ${this.large ? heading('title large') : nothing}`,
      this.shadowRoot!,
    );
  };

  #button(navigator: Navigator, router: Router, screen: Screen, below: Screen | undefined): unknown {
    const isSheet = isModal(screen) && screen.key !== router.pipeline.stack[0]!.key;
    // The first screen of a tab has nothing below it there, but the tabs themselves may have been pushed.
    const isTabRoot = !below;
    below ??= router.pipeline.stack[indexOfScreen(router.pipeline.stack, screen) - 1];
    const isBesideColumn = scopesAt(this).some(
      ({ view }) => (view as StackView | undefined)?.columnScreen?.key === below?.key,
    );
    if (!isSheet && (!below || isBesideColumn)) return nothing;
    const label = isSheet
      ? (this.closeLabel ?? 'Close')
      : (this.backLabel ?? (titleOfScreen(below!, router) || 'Back'));
    // Ignore the second click of a double click. The first has already put another screen's button under the pointer.
    const leave = ({ detail }: MouseEvent): unknown =>
      detail === 2 ||
      (isSheet ? navigator.dismiss() : isTabRoot ? router.root.navigator.popTo(below!.id) : navigator.pop());
    return html`<button part=${isSheet ? 'close' : 'back'} @click=${leave}>
      <span .textContent=${label}></span>
    </button>`;
  }
}
