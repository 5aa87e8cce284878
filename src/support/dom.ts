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

/** Resolves when the document goes from parsing to running deferred scripts, or from that to loaded. */
export function nextReadyState(): Promise<unknown> {
  return new Promise((resolve) => document.addEventListener('readystatechange', resolve, { once: true }));
}
