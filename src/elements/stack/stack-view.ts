import type { Binding } from '../../navigator/binding.js';
import type { Screen } from '../../navigator/screen.js';
import { create } from '../../page/dom.js';
import { formOf } from '../content.js';
import type { NavRouteElement } from '../nav-route.js';
import type { Pass, Step } from '../plan.js';
import { Scope } from '../scope.js';
import { frameStyles, FrameView } from './frame-view.js';
import type { Group } from './groups.js';
import { modalStyles } from './modal-styles.js';
import { Modal } from './modal.js';

const styles = [...frameStyles, modalStyles];
let views = 0;

/** The view of one screen in a stack, or of several that share a layout. */
export class StackView extends FrameView {
  /** Holds made content, so that each screen's has a slot and a scope of its own. Plain children need none. */
  readonly holder: (HTMLElement & { navScope: Scope }) | undefined;
  /** The screens that it last stood for. */
  group: Group;
  modal: Modal | undefined;
  readonly #slot = create('slot', { name: `nav-view-${views++}` });
  #screen?: Screen;

  constructor(route: NavRouteElement, group: Group) {
    super(route);
    this.group = group;
    if (!formOf(route)) return;
    this.holder = Object.assign(document.createElement('nav-view'), {
      slot: this.#slot.name,
      navScope: new Scope(route),
    });
    this.scopes.push(this.holder.navScope);
    this.frame.append(this.#slot);
  }

  override show(step: Step, pass: Pass): void {
    this.#screen = step.place.screen;
    this.#placeFrame();
    super.show(step, pass);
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

  protected override reveal(slot: string): void {
    super.reveal(slot);
    this.#slot.style.display = slot && 'none';
    this.modal?.open();
  }

  /** Puts the frame in a dialog or takes it out, as its layer needs. */
  #placeFrame(): void {
    const { route, frame, holder } = this;
    const presentation = this.group.layer?.presentation;
    route.shell.wear(styles);
    if (holder && !holder.parentNode) route.append(holder);
    if (this.modal?.presentation !== presentation) {
      this.modal?.close();
      this.modal?.dialog.remove();
      frame.remove();
      this.modal = presentation && new Modal(presentation, () => this.#askToClose());
      this.modal?.dialog.append(frame);
    }
    const outermost = this.modal?.dialog ?? frame;
    if (!outermost.parentNode) route.shadowRoot!.append(outermost);
  }

  #askToClose(): Promise<unknown> | undefined {
    // What was pushed inside a persistent sheet is as persistent as the sheet.
    if (this.route.persistent || this.group.layer?.route.persistent) return undefined;
    return this.route.home?.stage?.root.navigator.dismiss();
  }
}
