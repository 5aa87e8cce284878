import { fitColourScheme } from '../../features/page/colour-scheme.js';
import { watchLabels } from '../../features/page/labels.js';
import { createLiveRegion } from '../../features/page/live-region.js';
import type { Presentation } from '../../navigator/screen.js';
import { isStrayClick } from '../../support/clicks.js';
import { takeOver } from '../../support/default-action.js';
import { create, isElement, native } from '../../support/dom.js';
import { makeDraggable } from '../gestures/sheet-drag.js';
import { keepAboveKeyboard } from './above-keyboard.js';
import { listenForEscape } from './escape-key.js';
import { lockPageScroll } from './scroll-lock.js';
import { SheetHeights } from './sheet-heights.js';

/** How a dialog asks the stack to close it. A returned promise resolves when the stack has decided. */
export interface SheetOwner {
  /** The user has pressed Escape, clicked the backdrop or dragged the sheet down. A persistent sheet ignores this. */
  cancel(): Promise<unknown> | undefined;
  /** A form with `method="dialog"` was submitted. `result` is the value of its submit button. */
  dismiss(result: string): unknown;
}

/** The `<dialog>` of a presented screen. It never closes by itself: it asks, and the stack decides. */
export class SheetDialog {
  readonly dialog: HTMLDialogElement;
  readonly presentation: Presentation;
  /** Only a sheet has detents. A dialog or a cover has none. */
  readonly heights?: SheetHeights;
  readonly #owner: SheetOwner;
  /** Set only while the dialog is open. */
  #listening?: AbortController;
  #pressedBackdrop = false;

  constructor(presentation: Presentation, owner: SheetOwner) {
    this.presentation = presentation;
    this.#owner = owner;
    // Without `closedby="none"`, one Escape closes all dialogs that opened without a click, and can't be cancelled.
    const dialog = (this.dialog = create('dialog', {
      part: `modal ${presentation}`,
      tabindex: '-1',
      closedby: 'none',
    }));
    dialog.append(createLiveRegion());
    if (presentation === 'sheet') {
      const heights = (this.heights = new SheetHeights(dialog));
      makeDraggable({
        dialog,
        heights,
        signal: () => this.#listening?.signal,
        askToClose: () => owner.cancel(),
      });
    }

    // A browser without `closedby` may still fire `cancel`, or close the dialog outright, which is then reopened.
    dialog.addEventListener('cancel', (event) => event.target === dialog && event.preventDefault());
    dialog.addEventListener('close', (event) => event.target === dialog && this.#listening && this.open());
    dialog.addEventListener('pointerdown', (event) => (this.#pressedBackdrop = this.#isOnBackdrop(event)));
    dialog.addEventListener('click', (click) => {
      if (this.#pressedBackdrop && this.#isOnBackdrop(click) && !isStrayClick(click, dialog))
        void owner.cancel();
    });
    dialog.addEventListener('submit', (submit) => this.#onSubmit(submit), { capture: true });
  }

  open(detent = 0): void {
    const { dialog } = this;
    if (!this.#listening) {
      const { signal } = (this.#listening = new AbortController());
      listenForEscape(dialog, () => void this.#owner.cancel(), signal);
      lockPageScroll(dialog, signal);
      keepAboveKeyboard(dialog, signal);
      fitColourScheme(dialog);
      this.heights?.restAt(detent);
      if (this.heights) signal.addEventListener('abort', watchLabels(dialog, this.heights.nameHandle));
    }
    // A DOM for unit tests may have no modal dialogs.
    if (!dialog.showModal) return dialog.setAttribute('open', '');
    // Moving a dialog in the DOM leaves it open, but no longer modal.
    if (dialog.matches(':modal') || !dialog.isConnected) return;
    dialog.close();

    dialog.showModal();
    // Focus the dialog itself. The page feature moves the focus into the content once that has rendered.
    dialog.focus({ preventScroll: true });
  }

  close(): void {
    this.#listening?.abort();
    this.#listening = undefined;
    this.dialog.close?.();
    this.dialog.removeAttribute('open');
  }

  /** Handles `method="dialog"`. A slotted form is not a DOM descendant of this dialog, so the browser can't find it. */
  #onSubmit(submit: SubmitEvent): void {
    const { submitter } = submit;
    const path = submit.composedPath();
    const method = submitter?.getAttribute('formmethod') ?? native(path[0] as Element).getAttribute('method');
    if (method?.toLowerCase() === 'dialog' && path.find((node) => isElement(node, 'dialog')) === this.dialog)
      takeOver(submit, () => this.#owner.dismiss(submitter?.getAttribute('value') ?? ''));
  }

  #isOnBackdrop({ target, clientX: x, clientY: y }: MouseEvent): boolean {
    const { left, right, top, bottom } = this.dialog.getBoundingClientRect();
    return target === this.dialog && (x < left || x > right || y < top || y > bottom);
  }
}
