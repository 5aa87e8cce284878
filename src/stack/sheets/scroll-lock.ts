import { SCROLL_KEY } from '../../features/page/scroll-keys.js';
import { isElement, native } from '../../support/dom.js';

/** Keeps the wheel and the keys from scrolling the window, where nothing in `dialog` scrolls. */
export function lockPageScroll(dialog: HTMLDialogElement, signal: AbortSignal): void {
  const preventScrolling = (event: Event): void => {
    const path = event.composedPath();
    const inside = path.slice(0, path.indexOf(dialog) + 1);
    if (inside.length && !inside.some(scrolls)) event.preventDefault();
  };
  const preventKeyScrolling = (event: KeyboardEvent): void => {
    const target = native(event.composedPath()[0] as HTMLElement);
    // A control has its own use for these keys.
    if (SCROLL_KEY.test(event.key) && target.tabIndex < 0 && !target.isContentEditable)
      preventScrolling(event);
  };
  // Listen on the window, since over the backdrop Chromium scrolls without waiting for a listener on the dialog.
  addEventListener('wheel', (event) => event.ctrlKey || preventScrolling(event), { passive: false, signal });
  addEventListener('keydown', preventKeyScrolling, { signal });
}

function scrolls(target: EventTarget): boolean {
  if (!isElement(target)) return false;
  const { scrollHeight, clientHeight, scrollWidth, clientWidth } = native(target);
  return (
    (scrollHeight > clientHeight || scrollWidth > clientWidth) &&
    /auto|scroll/.test(getComputedStyle(target).overflow)
  );
}
