import { isElement, native } from '../../support/dom.js';

/** The first element that passes `test`, looking into slots and open shadow roots, and into what is inert if asked. */
export function findElement(
  element: Element,
  test: (element: HTMLElement) => boolean,
  evenInert = false,
): HTMLElement | undefined {
  if (test(element as HTMLElement)) return element as HTMLElement;
  const own = native(element as HTMLSlotElement);
  if (own.inert && !evenInert) return undefined;
  const children =
    own.localName === 'slot' && own.assignedNodes().length
      ? own.assignedElements()
      : (own.shadowRoot ?? own).children;
  for (const child of children) {
    const found = findElement(child, test, evenInert);
    if (found) return found;
  }
  return undefined;
}

/** The first element on screen that matches `selector`. */
export function findVisible(element: Element, selector: string): HTMLElement | undefined {
  return findElement(element, (candidate) => isElement(candidate, selector) && isVisible(candidate));
}

/** In a DOM without layout, as in unit tests, every element counts as visible. */
export function isVisible(element: Element): boolean {
  return (native(element) as Partial<Element>).checkVisibility?.({ visibilityProperty: true }) ?? true;
}
