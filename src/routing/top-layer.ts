import { composedPath, focusedElement, isElement, native } from '../support/dom.js';

/** Closes what `container` has open above the page. Out of sight, a modal dialog would still make the page inert. */
export function leaveTopLayer(container: Element): void {
  for (const element of container.querySelectorAll('dialog[open], [popover]')) close(element);
  // A dialog in a shadow root is found through the focused element. Closing it moves the focus to any dialog below it.
  while (focusedElement() && aroundFocus(container).some(close));
  if (container.contains(native(document).fullscreenElement ?? null)) void document.exitFullscreen();
}

function aroundFocus(container: Element): Node[] {
  const path = composedPath(focusedElement());
  return path.slice(0, Math.max(0, path.indexOf(container)));
}

function close(node: Node): boolean {
  if (isElement(node, 'dialog[open]:modal')) (node as HTMLDialogElement).close();
  else if (isElement(node, '[popover]:popover-open')) native(node).hidePopover();
  else return false;
  return true;
}
