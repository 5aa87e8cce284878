import { composedPath } from '../../support/dom.js';
import { isVisible } from '../../support/visibility.js';
import { onUserInput } from './user-input.js';

const CARET_SCROLL_MS = 500;

/** The element that was given a `tabindex` so that it could take focus. */
let borrowed: Element | undefined;

/** An element that is hidden while it has focus may get no blur event, so each new page calls this too. */
export function returnTabIndex(): void {
  const element = borrowed;
  borrowed = undefined;
  element?.removeEventListener('blur', returnTabIndex);
  element?.removeAttribute('tabindex');
}

/** The focused element, inside open shadow roots too. */
export function focusedElement(): HTMLElement | undefined {
  let element = document.activeElement;
  while (element?.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return element && element !== document.body ? (element as HTMLElement) : undefined;
}

/** Gives focus back to `element`. False if it is gone or out of reach. */
export function refocus(element: HTMLElement | undefined): boolean {
  if (!element || !isVisible(element)) return false;
  focusElement(element);
  return focusedElement() === element;
}

export function focusElement(element: HTMLElement): void {
  if (element.tabIndex < 0 && !element.hasAttribute('tabindex') && !element.shadowRoot?.delegatesFocus) {
    returnTabIndex();
    element.tabIndex = -1;
    borrowed = element;
    element.addEventListener('blur', returnTabIndex, { once: true });
  }
  element.focus({ preventScroll: true });
  if (element.matches('input, textarea')) holdScroll(element);
}

/** WebKit scrolls to a text field's caret a few frames later, whatever `preventScroll` says. */
function holdScroll(field: Element): void {
  const { bottom } = field.getBoundingClientRect();
  const hasScrolledPast = (node: Node): node is Element =>
    node instanceof Element && node.scrollTop > 0 && bottom <= Math.max(0, node.getBoundingClientRect().top);
  const boxes = composedPath(field).filter(hasScrolledPast);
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
