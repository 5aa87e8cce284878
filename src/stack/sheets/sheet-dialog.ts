import type { Presentation } from '../../navigator/screen.js';
import { isStrayClick } from '../../support/clicks.js';
import { takeOver } from '../../support/default-action.js';
import { create, isElement, native } from '../../support/dom.js';
import { findVisible } from '../../support/visibility.js';
import { makeDraggable } from '../gestures/sheet-drag.js';
import { keepAboveKeyboard } from './above-keyboard.js';
import { lockPageScroll } from './scroll-lock.js';
import { SheetHeights } from './sheet-heights.js';

/** What a dialog asks of the stack. It resolves when the stack has decided. */
export interface SheetOwner {
  /** The user has asked by Escape, the backdrop or a drag, which a persistent sheet ignores. */
  cancel(): Promise<unknown> | undefined;
  /** A form has given a result. */
  dismiss(result: string): unknown;
}

/** The `<dialog>` of a presented screen. It never closes by itself: it asks, and the stack decides. */
export class SheetDialog {
  readonly dialog: HTMLDialogElement;
  readonly presentation: Presentation;
  /** Only a sheet has them. */
  readonly heights?: SheetHeights;
  readonly #owner: SheetOwner;
  /** There while it is open. */
  #listening?: AbortController;
  #pressedBackdrop = false;

  constructor(presentation: Presentation, owner: SheetOwner) {
    this.presentation = presentation;
    this.#owner = owner;
    // Left to itself, a browser closes on one Escape all the dialogs that opened without a click, and won't take no.
    const dialog = (this.dialog = create('dialog', {
      part: `modal ${presentation}`,
      tabindex: '-1',
      closedby: 'none',
    }));
    if (presentation === 'sheet') {
      const heights = (this.heights = new SheetHeights(dialog));
      makeDraggable({
        dialog,
        heights,
        signal: () => this.#listening?.signal,
        askToClose: () => owner.cancel(),
      });
    }

    // An engine without `closedby` may still ask, or close it outright.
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
      addEventListener('keydown', this.#onKeyDown, { capture: true, signal });
      lockPageScroll(dialog, signal);
      keepAboveKeyboard(dialog, signal);
      this.heights?.restAt(detent);
    }
    // A DOM for unit tests may have no modal dialogs.
    if (!dialog.showModal) return dialog.setAttribute('open', '');
    // Moving a dialog in the DOM leaves it open, but no longer modal.
    if (dialog.matches(':modal') || !dialog.isConnected) return;
    dialog.close();

    dialog.showModal();
    // The page chooses what to focus, once the content is there.
    dialog.focus({ preventScroll: true });
  }

  close(): void {
    this.#listening?.abort();
    this.#listening = undefined;
    this.dialog.close?.();
    this.dialog.removeAttribute('open');
  }

  readonly #onKeyDown = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape' || event.isComposing || !takesEscape(this.dialog, event)) return;
    let hasAsked = false;
    const ask = (): void => {
      if (!hasAsked && !event.repeat) void this.#owner.cancel();
      hasAsked = true;
    };
    takeOver(event, ask);
    // No listener can hear a key that `stopImmediatePropagation()` has stopped, yet a dialog closes on it.
    setTimeout(() => event.defaultPrevented || ask());
  };

  /** A form looks for its dialog among its ancestors, which a slot doesn't make this one. */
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

/** False if something further in has a use for the key: a field, a popover, or another dialog. */
function takesEscape(dialog: HTMLDialogElement, event: KeyboardEvent): boolean {
  const [target] = event.composedPath() as [HTMLInputElement];
  if (isElement(target, 'input[type=search]:read-write') && target.value) return false;
  // Under another modal dialog this one is inert, and no point is on it.
  const onTop = (dialog.getRootNode() as Partial<ShadowRoot>).elementsFromPoint?.(0, 0);
  return (
    (onTop?.includes(dialog) ?? true) &&
    !findVisible(
      dialog.querySelector('[part~=view]')!,
      ':is(:modal, [popover]:not([popover=manual]):popover-open, select:open)',
    )
  );
}
