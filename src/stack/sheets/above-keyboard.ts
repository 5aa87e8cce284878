import { composedPath, focusedElement, native } from '../../support/dom.js';

/** An on-screen keyboard covers the window without resizing it. This keeps `dialog` and its focused field in sight. */
export function keepAboveKeyboard(dialog: HTMLDialogElement, signal: AbortSignal): void {
  const viewport = globalThis.visualViewport;
  const fit = ({ type }: Event): void => {
    const { height, offsetTop, scale } = viewport!;
    // Pinch zoom also shrinks the visual viewport, and must not be taken for a keyboard.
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
