import { composedPath, focusedElement, isElement, native } from '../../support/dom.js';
import { onUserInput } from './user-input.js';
import { isVisible } from './visibility.js';

const CARET_SCROLL_MS = 500;

/** The element that was given a `tabindex` so that it could take focus. */
let withTemporaryTabIndex: Element | undefined;

/** An element that is hidden while it has focus may get no blur event, so `PageFocus.move` calls this too. */
export function removeTemporaryTabIndex(): void {
  const element = withTemporaryTabIndex;
  withTemporaryTabIndex = undefined;
  element?.removeEventListener('blur', removeTemporaryTabIndex);
  element?.removeAttribute('tabindex');
}

/** Focuses `target`, lending it a `tabindex` if it needs one. False if it is missing, disabled or out of reach. */
export function focusElement(target: HTMLElement | undefined): boolean {
  if (!target || !isVisible(target)) return false;
  const element = native(target);
  if (element.tabIndex < 0 && !element.hasAttribute('tabindex') && !element.shadowRoot?.delegatesFocus) {
    removeTemporaryTabIndex();
    element.tabIndex = -1;
    withTemporaryTabIndex = element;
    element.addEventListener('blur', removeTemporaryTabIndex, { once: true });
  }
  element.focus({ preventScroll: true });
  if (element.matches('input, textarea')) undoCaretScroll(element);
  return composedPath(focusedElement()).includes(target) && !element.matches(':disabled');
}

/** WebKit scrolls to a text field's caret a few frames later, whatever `preventScroll` says. */
function undoCaretScroll(field: Element): void {
  const { bottom } = field.getBoundingClientRect();
  const hasScrolledPast = (node: Node): node is Element =>
    isElement(node) &&
    native(node).scrollTop > 0 &&
    bottom <= Math.max(0, native(node).getBoundingClientRect().top);
  const boxes = composedPath(field).filter(hasScrolledPast).map(native);
  if (!boxes.length) return;
  const undoing = new AbortController();
  for (const box of boxes) {
    const top = box.scrollTop;
    const undo = (): unknown => focusedElement() === field && box.scrollTo({ top, behavior: 'instant' });
    (box === document.scrollingElement ? document : box).addEventListener('scroll', undo, {
      signal: undoing.signal,
    });
  }
  onUserInput(() => undoing.abort(), undoing.signal);
  setTimeout(() => undoing.abort(), CARET_SCROLL_MS);
}
