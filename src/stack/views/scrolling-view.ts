import type { NavRouteElement } from '../../elements/nav-route.js';
import { labelFor } from '../../features/page/labels.js';
import { findElement } from '../../features/page/visibility.js';
import type { Binding } from '../../navigator/binding.js';
import type { Navigation } from '../../navigator/navigation.js';
import { Navigator } from '../../navigator/navigator.js';
import type { Presentation, Screen } from '../../navigator/screen.js';
import { bottom } from '../../navigator/stack-operations.js';
import { scopesAt } from '../../routing/enclosing.js';
import type { LoadedMatch, Match } from '../../routing/match.js';
import type { Scope } from '../../routing/scope.js';
import { View } from '../../routing/view.js';
import { create, isElement } from '../../support/dom.js';
import { SheetDialog } from '../sheets/sheet-dialog.js';
import { separateIdsSoon } from './duplicate-ids.js';
import { setPart } from './parts.js';

/** A view with a scrolling box of its own, which stays alive while it is covered, and a navigator of its own. */
export abstract class ScrollingView extends View {
  declare readonly route: NavRouteElement;
  readonly #frame = create('div', { part: 'view covered' });
  override box = this.#frame;
  /** The dialog that it is presented in. */
  modal: SheetDialog | undefined;
  /** The index of the detent that the view's sheet opens at. */
  firstDetent = 0;
  #bound?: [outer: Navigator, own: Navigator];
  #standInBar?: HTMLElement;

  override get frame(): HTMLElement {
    return this.#frame;
  }

  override bind(outer: Navigator): Navigator {
    if (this.#bound?.[0] !== outer)
      this.#bound = [outer, new Navigator({ binding: this.bindingInside(outer.binding) })];
    return this.#bound[1];
  }

  override show(match: LoadedMatch, navigation: Navigation): void {
    this.#placeFrame(this.presentation);
    super.show(match, navigation);
    this.#describe(match);
    // A framework renders a moment later.
    if (this.route.mount) match.router.queueEvent(() => this.#describe(match));
  }

  override leave(): void {
    this.modal?.close();
    super.leave();
    this.#frame.inert = true;
  }

  override hide(): void {
    super.hide(true);
  }

  /** Shows the covered view during a swipe back, or hides it again. */
  reveal(isOn: boolean): void {
    setPart(this.#frame, '_revealed', isOn);
    setPart(this.#frame, 'covered', !isOn && !this.isVisible);
  }

  protected get detents(): string | undefined {
    return this.route.detents;
  }

  /** The kind of dialog that the view belongs in, or `undefined` if it needs none. */
  protected abstract get presentation(): Presentation | undefined;

  protected get isPersistent(): boolean {
    return this.route.persistent;
  }

  /** The binding that the view's own navigator acts on. */
  protected abstract bindingInside(outer: Binding): Binding;

  protected override showSlot(name: string): void {
    super.showSlot(name);
    this.modal?.heights?.configure(this.detents);
    this.modal?.open(this.firstDetent);
  }

  protected override setVisible(isVisible: boolean): void {
    this.isVisible = isVisible;
    if (isVisible) this.#frame.inert = false;
    else separateIdsSoon(this.route);
    setPart(this.#frame, 'covered', !isVisible);
  }

  /** Names the dialog, and sees to it that a screen whose content has failed can be left. */
  #describe({ screen }: Match): void {
    const { modal, route, hasFailed } = this;
    this.#standInBar?.remove();
    // The content's <nav-bar> has gone with it. Unless the error slot has a bar, add one.
    const needsBar = hasFailed && (modal ?? this.#expectsBackButton(screen));
    if (needsBar && !findElement(this.#frame, (element) => isElement(element, 'nav-bar')))
      this.#frame.prepend((this.#standInBar ??= document.createElement('nav-bar')));
    if (!modal) return;
    modal.dialog.ariaLabel =
      this.info?.title ??
      (hasFailed
        ? labelFor(route, 'errorTitle', 'Error')
        : this.container.querySelector('h1, h2, h3')?.textContent) ??
      screen.path;
  }

  /** False at the bottom of the stack, inside a layout that has a bar, and in an app that has no use for bars. */
  #expectsBackButton({ key }: Screen): boolean {
    const { pageTitle, scope } = this.route;
    const router = scope?.router;
    if (!router || bottom(router.pipeline.stack).key === key) return false;
    const hasBar = ({ host }: Scope): boolean =>
      [...host.querySelectorAll('nav-bar')].some((bar) => bar.closest('nav-route, nav-tab') === host);
    // The markup includes templates that have yet to be shown.
    return !scopesAt(scope.host).some(hasBar) && (!!pageTitle || router.root.innerHTML.includes('<nav-bar'));
  }

  /** Puts the frame in a dialog or takes it out. */
  #placeFrame(presentation: Presentation | undefined): void {
    const frame = this.#frame;
    if (this.modal?.presentation !== presentation) {
      this.modal?.close();
      this.modal?.dialog.remove();
      frame.remove();
      const dismiss = (result?: string): Promise<unknown> | undefined =>
        this.route.scope?.router?.root.navigator.dismiss(result);
      this.modal =
        presentation &&
        new SheetDialog(presentation, { dismiss, cancel: () => (this.isPersistent ? undefined : dismiss()) });
      this.modal?.dialog.append(frame);
    }
    const outermost = this.modal?.dialog ?? frame;
    if (!outermost.parentNode) this.route.shadowRoot!.append(outermost);
  }
}
