import type { Presentation } from '../navigator/screen.js';
import { create } from '../support/dom.js';
import { singleton } from '../support/singletons.js';
import { findVisible } from '../support/visibility.js';

/** How far down a sheet has to be dragged to close. */
const DISMISS_PX = 100;

/** Topmost last. */
const openDialogs = singleton('modals', new Set<SheetDialog>());

/** The `<dialog>` of a presented screen. It never closes by itself: it asks, and the stack decides. */
export class SheetDialog {
  readonly dialog: HTMLDialogElement;
  readonly presentation: Presentation;
  readonly #askToClose: () => Promise<unknown> | undefined;
  #pressedBackdrop = false;

  constructor(presentation: Presentation, askToClose: () => Promise<unknown> | undefined) {
    this.presentation = presentation;
    this.#askToClose = askToClose;
    // Left to itself, a browser closes on one Escape all the dialogs that opened without a click, and won't take no.
    const dialog = (this.dialog = create('dialog', {
      part: `modal ${presentation}`,
      tabindex: '-1',
      closedby: 'none',
    }));
    if (presentation === 'sheet') dialog.append(create('div', { part: 'handle' }));

    dialog.addEventListener('cancel', (event) => event.target === dialog && event.preventDefault());
    dialog.addEventListener('pointerdown', (event) => {
      this.#pressedBackdrop = this.#isOnBackdrop(event);
      if (presentation === 'sheet') this.#drag(event);
    });
    dialog.addEventListener('click', (event) => {
      if (this.#pressedBackdrop && this.#isOnBackdrop(event)) void askToClose();
    });
  }

  open(): void {
    const { dialog } = this;
    openDialogs.add(this);
    addEventListener('keydown', this.#onKeyDown);
    // Moving a dialog in the DOM leaves it open, but no longer modal.
    if (dialog.matches(':modal') || !dialog.isConnected) return;
    dialog.close();
    dialog.style.translate = '';
    dialog.showModal();
  }

  close(): void {
    openDialogs.delete(this);
    removeEventListener('keydown', this.#onKeyDown);
    this.dialog.close();
  }

  readonly #onKeyDown = (event: KeyboardEvent): void => {
    if (
      event.key !== 'Escape' ||
      event.defaultPrevented ||
      event.isComposing ||
      [...openDialogs].at(-1) !== this
    )
      return;
    // A popover or a dialog that is open over the sheet takes the key.
    const nearest = event.composedPath().find((node) => node instanceof HTMLDialogElement) ?? this.dialog;
    if (
      nearest !== this.dialog ||
      findVisible(this.dialog, (element) => element.matches(':popover-open:not([popover=manual])'))
    )
      return;
    event.preventDefault();
    if (!event.repeat) void this.#askToClose();
  };

  #isOnBackdrop({ target, clientX: x, clientY: y }: MouseEvent): boolean {
    const { left, right, top, bottom } = this.dialog.getBoundingClientRect();
    return target === this.dialog && (x < left || x > right || y < top || y > bottom);
  }

  /** A sheet is dragged by its handle or its bar. */
  #drag(start: PointerEvent): void {
    const { dialog } = this;
    const path = start.composedPath().filter((node) => node instanceof Element);
    const grip = path.find((node) => node.matches('a, button, input, select, nav-bar, [part=handle]'));
    const isOwn = path.find((node) => node.localName === 'dialog') === dialog;
    if (start.button || !isOwn || !grip?.matches('nav-bar, [part=handle]')) return;

    const dragging = new AbortController();
    const options = { signal: dragging.signal };
    const distance = ({ clientY }: PointerEvent): number => Math.max(0, clientY - start.clientY);
    const end = async (event: PointerEvent): Promise<void> => {
      dragging.abort();
      if (event.type === 'pointerup' && distance(event) > DISMISS_PX) await this.#askToClose();
      if (!dialog.open) return;
      dialog.animate({ translate: [dialog.style.translate || '0', '0'] }, 150);
      dialog.style.translate = '';
    };
    addEventListener('pointermove', (event) => (dialog.style.translate = `0 ${distance(event)}px`), options);
    addEventListener('pointerup', (event) => void end(event), options);
    addEventListener('pointercancel', (event) => void end(event), options);
  }
}
