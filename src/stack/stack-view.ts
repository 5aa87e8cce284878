import type { NavRouteElement } from '../elements/nav-route.js';
import type { Binding } from '../navigator/binding.js';
import type { Navigation } from '../navigator/navigation.js';
import type { Screen } from '../navigator/screen.js';
import { contentSource } from '../routing/content.js';
import type { Match } from '../routing/match.js';
import { Scope } from '../routing/scope.js';
import { create } from '../support/dom.js';
import type { Group } from './screen-groups.js';
import { frameStyles, ScrollingView } from './scrolling-view.js';
import { SheetDialog } from './sheet-dialog.js';
import { sheetStyles } from './sheet-styles.js';

const styles = [...frameStyles, sheetStyles];
let views = 0;

/** The view of one screen in a stack, or of several that share a layout. */
export class StackView extends ScrollingView {
  declare readonly route: NavRouteElement;
  /** Holds made content, so that each screen's has a slot and a scope of its own. Plain children need none. */
  readonly holder: (HTMLElement & { innerScope: Scope }) | undefined;
  /** The screens that it last stood for. */
  group: Group;
  modal: SheetDialog | undefined;
  readonly #slot = create('slot', { name: `nav-view-${views++}` });
  #screen?: Screen;

  constructor(route: NavRouteElement, group: Group) {
    super(route);
    this.group = group;
    if (!contentSource(route)) return;
    this.holder = Object.assign(document.createElement('nav-view'), {
      slot: this.#slot.name,
      innerScope: new Scope(route),
    });
    this.scopes.push(this.holder.innerScope);
    this.frame.append(this.#slot);
  }

  override show(match: Match, navigation: Navigation): void {
    this.#screen = match.screen;
    this.#placeFrame();
    super.show(match, navigation);
    if (this.modal)
      this.modal.dialog.ariaLabel =
        this.title ?? this.route.querySelector('h1, h2, h3')?.textContent ?? this.#screen.path;
  }

  override leave(): void {
    this.modal?.close();
    super.leave();
  }

  override release(): void {
    super.release();
    this.holder?.remove();
    (this.modal?.dialog ?? this.frame).remove();
  }

  protected override get container(): HTMLElement {
    return this.holder ?? this.route;
  }

  protected narrow(outer: Binding): Binding {
    return { ...outer, screen: () => this.#screen! };
  }

  protected override showSlot(name: string): void {
    super.showSlot(name);
    this.#slot.style.display = name && 'none';
    this.modal?.open();
  }

  /** Puts the frame in a dialog or takes it out, as its layer needs. */
  #placeFrame(): void {
    const { route, frame, holder } = this;
    const presentation = this.group.layer?.presentation;
    route.shadow(styles);
    if (holder && !holder.parentNode) route.append(holder);
    if (this.modal?.presentation !== presentation) {
      this.modal?.close();
      this.modal?.dialog.remove();
      frame.remove();
      this.modal = presentation && new SheetDialog(presentation, () => this.#askToClose());
      this.modal?.dialog.append(frame);
    }
    const outermost = this.modal?.dialog ?? frame;
    if (!outermost.parentNode) route.shadowRoot!.append(outermost);
  }

  #askToClose(): Promise<unknown> | undefined {
    // What was pushed inside a persistent sheet is as persistent as the sheet.
    if (this.route.persistent || this.group.layer?.route.persistent) return undefined;
    return this.route.scope?.router?.root.navigator.dismiss();
  }
}
