/** The first element on screen that passes `test`, looking into slots and open shadow roots. */
export function findVisible(element: Element, test: (element: Element) => boolean): HTMLElement | undefined {
  if (test(element) && isVisible(element)) return element as HTMLElement;
  if ((element as HTMLElement).inert) return undefined;
  const children =
    element instanceof HTMLSlotElement && element.assignedNodes().length
      ? element.assignedElements()
      : (element.shadowRoot ?? element).children;
  for (const child of children) {
    const found = findVisible(child, test);
    if (found) return found;
  }
  return undefined;
}

export function isVisible(element: Element): boolean {
  return element.checkVisibility({ visibilityProperty: true });
}
