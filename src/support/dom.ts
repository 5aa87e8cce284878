export function create<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string> = {},
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  return element;
}

/**
 * A form's fields hide its own members, as `<input name="children">` does, and named forms and images hide the
 * document's. This returns a proxy with the real members. Use it for any node that the app has made.
 */
export function native<T extends object>(node: T): T {
  const kind = (node as Record<symbol, unknown>)[Symbol.toStringTag];
  if (kind !== 'HTMLFormElement' && kind !== 'HTMLDocument') return node;
  const prototype = Object.getPrototypeOf(node) as object;
  // A proxy checks each key on its target. On a form that would make its live list of fields, and Chromium then goes
  // through every form's list at each change to the page.
  return new Proxy(Object.create(prototype) as T, {
    get(_, key) {
      const member: unknown = Reflect.get(prototype, key, node);
      return typeof member === 'function' ? (member.bind(node) as unknown) : member;
    },
    set: (_, key, value) => Reflect.set(prototype, key, value, node),
  });
}

/** Sets an attribute, or removes it for `null` and `undefined`. */
export function setAttribute(element: Element, name: string, value: string | null | undefined): void {
  element = native(element);
  if (value == null) element.removeAttribute(name);
  else if (element.getAttribute(name) !== value) element.setAttribute(name, value);
}

export function queryAll<Found extends Element = HTMLElement>(
  selector: string,
  tree: ParentNode = document,
): Found[] {
  return [...native(tree).querySelectorAll<Found>(selector)];
}

/** The next node on an event's way up: through slots and out of shadow roots. */
export function composedParent(node: Node): Node | undefined {
  const { assignedSlot, parentNode, nodeType } = native(node as Element);
  return (
    assignedSlot ??
    parentNode ??
    (nodeType === Node.DOCUMENT_FRAGMENT_NODE ? (node as ShadowRoot).host : undefined)
  );
}

export function composedPath(node: Node | undefined): Node[] {
  const path: Node[] = [];
  for (; node; node = composedParent(node)) path.push(node);
  return path;
}

/** Works on anything in an event's path, and on nodes of other documents. */
export function isElement(target: EventTarget, selector = '*'): target is HTMLElement {
  return !!native(target as Partial<Element>).matches?.(selector);
}

/** The focused element, inside open shadow roots too. */
export function focusedElement(): HTMLElement | undefined {
  const { activeElement, body } = native(document);
  let element = activeElement;
  for (let inner; element && (inner = native(element).shadowRoot?.activeElement);) element = inner;
  return element && element !== body ? (element as HTMLElement) : undefined;
}

/** The nearest `lang`. An element that is not in the page has the page's. */
export function languageOf(element: Element): string {
  const nearest = composedPath(element).find((node) => isElement(node, '[lang]'));
  return native(nearest ?? document.documentElement).getAttribute('lang') ?? '';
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
  return native(a).compareDocumentPosition(b) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;
}

/** Resolves when the document goes from parsing to running deferred scripts, or from that to loaded. */
export function nextReadyState(): Promise<unknown> {
  return new Promise((resolve) => document.addEventListener('readystatechange', resolve, { once: true }));
}

export function removeBetween(start: Comment, end: Node): void {
  for (let node; (node = start.nextSibling) && node !== end;) native(node).remove();
}
