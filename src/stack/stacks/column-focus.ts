import { findVisible, isVisible } from '../../features/page/visibility.js';
import { create, isElement, native } from '../../support/dom.js';

/**
 * In a split view, has Shift+Tab enter the column where the user left it, or else at its active link. The browser would
 * enter at the end of the list, far from the row that is open.
 */
export function returnFocusToColumn(stack: HTMLElement, columnBox: () => HTMLElement | undefined): void {
  let left: WeakRef<HTMLElement> | undefined;
  const isInColumn = (event: Event): boolean => event.composedPath().includes(columnBox()!);

  stack.addEventListener('focusout', (event) => {
    if (isInColumn(event)) left = new WeakRef(event.composedPath()[0] as HTMLElement);
  });
  stack.addEventListener('keydown', (event) => {
    const box = columnBox();
    // With Shift, WebKitGTK gives the key no name.
    if (![event.key, event.code].includes('Tab') || !event.shiftKey || !box || isInColumn(event)) return;
    const last = left?.deref();
    const target =
      last && isVisible(last) && !isElement(last, ':disabled') ? last : findVisible(box, 'a[aria-current]');
    if (!target) return;
    // Only the browser knows whether this press reaches the column. If so, it meets this stop first.
    const stop = create('div', { tabindex: '0' });
    stop.style.position = 'fixed';
    stop.addEventListener('focus', () => native(target).focus());
    box.after(stop);
    for (const type of ['keyup', 'keydown', 'blur'])
      addEventListener(type, () => stop.remove(), { capture: type !== 'blur', once: true });
  });
}
