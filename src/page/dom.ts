export function create<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string> = {},
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  for (const name in attributes) element.setAttribute(name, attributes[name]!);
  return element;
}

/** Sets an attribute, or removes it for `null` and `undefined`. */
export function setAttribute(element: Element, name: string, value: string | null | undefined): void {
  if (value == null) element.removeAttribute(name);
  else if (element.getAttribute(name) !== value) element.setAttribute(name, value);
}

/** The next node on an event's way up: through slots and out of shadow roots. */
export function composedParent(node: Node): Node | undefined {
  return (
    (node as Element).assignedSlot ?? node.parentNode ?? (node instanceof ShadowRoot ? node.host : undefined)
  );
}

export function composedPath(node: Node | undefined): Node[] {
  const path: Node[] = [];
  for (; node; node = composedParent(node)) path.push(node);
  return path;
}

/** Sorts by tree order, across shadow roots. */
export function compareTreeOrder(a: Node, b: Node): number {
  if (a.parentNode !== b.parentNode) {
    const [pathA, pathB] = [composedPath(a), composedPath(b)];
    while (pathA.length && pathA.at(-1) === pathB.at(-1)) {
      pathA.pop();
      pathB.pop();
    }
    if (!pathA.length || !pathB.length) return pathA.length - pathB.length;
    [a, b] = [pathA.at(-1)!, pathB.at(-1)!];
  }
  return a.compareDocumentPosition(b) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;
}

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

/** Calls `listener` when the user does something that may scroll. */
export function onUserInput(listener: () => void, signal: AbortSignal): void {
  for (const type of ['wheel', 'pointerdown', 'keydown'])
    addEventListener(type, listener, { signal, passive: true });
}
