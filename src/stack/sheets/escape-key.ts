import { findVisible } from '../../features/page/visibility.js';
import { takeOver } from '../../support/default-action.js';
import { composedPath, isElement, native } from '../../support/dom.js';

/** Calls `askToClose` for each press of Escape that would close `dialog` if that were an ordinary one. */
export function listenForEscape(
  dialog: HTMLDialogElement,
  askToClose: () => void,
  signal: AbortSignal,
): void {
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape' || event.isComposing || !takesEscape(dialog, event)) return;
    // Only the browser knows whether the app has a `CloseWatcher` that comes first. If not, it fires `cancel`.
    if (event.isTrusted && !event.repeat && 'closedBy' in dialog && !isOverOwnDialog(dialog))
      return setClosedBy('closerequest');
    let hasAsked = false;
    const ask = (): void => {
      if (!hasAsked && !event.repeat) askToClose();
      hasAsked = true;
    };
    takeOver(event, ask);
    // `takeOver` misses a key that `stopImmediatePropagation()` has stopped, but a native dialog would still close.
    setTimeout(() => event.defaultPrevented || ask());
  };
  const onCancel = ({ target }: Event): void => {
    if (target !== dialog || dialog.getAttribute('closedby') === 'none') return;
    // This keeps the dialog open, even where the browser doesn't let the event be cancelled.
    ignoreCloseRequests();
    askToClose();
  };
  const setClosedBy = (value: string): void => dialog.setAttribute('closedby', value);
  const ignoreCloseRequests = (): void => setClosedBy('none');

  addEventListener('keydown', onKeyDown, { capture: true, signal });
  addEventListener('keyup', ignoreCloseRequests, { capture: true, signal });
  dialog.addEventListener('cancel', onCancel, { signal });
  signal.addEventListener('abort', ignoreCloseRequests);
}

/** The browser would close a dialog of the app's own with the same Escape, if no click came between their openings. */
function isOverOwnDialog(dialog: HTMLDialogElement): boolean {
  const own = 'dialog:modal:not([part~=modal])';
  return !!native(document).querySelector(own) || composedPath(dialog).some((node) => isElement(node, own));
}

/** False if Escape belongs to something else: a search field with text, a popover, an open select or another dialog. */
function takesEscape(dialog: HTMLDialogElement, event: KeyboardEvent): boolean {
  const path = event.composedPath();
  const target = path[0] as HTMLInputElement;
  if ((path.find((node) => isElement(node, 'dialog:modal')) ?? dialog) !== dialog) return false;
  if (isElement(target, 'input[type=search]:read-write') && target.value) return false;
  // The focus may be nowhere. Under another modal dialog this dialog is inert, so `elementsFromPoint` leaves it out.
  const onTop = (dialog.getRootNode() as Partial<ShadowRoot>).elementsFromPoint?.(0, 0);
  return (
    (onTop?.includes(dialog) ?? true) &&
    !findVisible(
      dialog.querySelector('[part~=view]')!,
      ':is(:modal, [popover]:not([popover=manual]):popover-open, select:open)',
    )
  );
}
