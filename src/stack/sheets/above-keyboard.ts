import { composedPath, focusedElement, native } from '../../support/dom.js';

/** An on-screen keyboard covers the window without making it smaller. This lifts `dialog` and its focused field clear of it. */
export function keepAboveKeyboard(dialog: HTMLDialogElement, signal: AbortSignal): void {
  const viewport = globalThis.visualViewport;
  const fit = ({ type }: Event): void => {
    const { height, offsetTop, scale } = viewport!;
    // Zooming in makes the visible part smaller too.
    const isCovered = !signal.aborted && scale < 1.01 && innerHeight - height > 1;
    Object.assign(dialog.style, {
      top: isCovered ? `${offsetTop}px` : '',
      bottom: isCovered ? `${innerHeight - height - offsetTop}px` : '',
      maxHeight: isCovered ? `${height}px` : '',
    });
    const focused = focusedElement();
    if (isCovered && type !== 'scroll' && composedPath(focused).includes(dialog))
      native(focused!).scrollIntoView({ block: 'nearest' });
  };
  if (!viewport) return;
  for (const type of ['resize', 'scroll']) viewport.addEventListener(type, fit, { signal });
  dialog.addEventListener('focusin', fit, { signal });
  signal.addEventListener('abort', fit);
}
