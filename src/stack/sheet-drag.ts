import { isElement } from '../support/dom.js';

/** How far down a sheet has to be dragged to close. */
const DISMISS_PX = 100;

/** A sheet is dragged by its handle or its bar. */
export function dragSheet(
  dialog: HTMLDialogElement,
  start: PointerEvent,
  askToClose: () => Promise<unknown> | undefined,
): void {
  const path = start.composedPath();
  const grip = path.find((node) => isElement(node, 'a, button, input, select, nav-bar, [part=handle]'));
  const isOwn = path.find((node) => isElement(node, 'dialog')) === dialog;
  if (start.button || !isOwn || !grip?.matches('nav-bar, [part=handle]')) return;

  const dragging = new AbortController();
  const options = { signal: dragging.signal };
  const distance = ({ clientY }: PointerEvent): number => Math.max(0, clientY - start.clientY);
  const end = async (event: PointerEvent): Promise<void> => {
    dragging.abort();
    if (event.type === 'pointerup' && distance(event) > DISMISS_PX) await askToClose();
    if (!dialog.open) return;
    dialog.animate({ translate: [dialog.style.translate || '0', '0'] }, 150);
    dialog.style.translate = '';
  };
  addEventListener('pointermove', (event) => (dialog.style.translate = `0 ${distance(event)}px`), options);
  addEventListener('pointerup', (event) => void end(event), options);
  addEventListener('pointercancel', (event) => void end(event), options);
}
