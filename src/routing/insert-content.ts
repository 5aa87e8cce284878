import { isElement, native } from '../support/dom.js';

/**
 * Puts made content after the last child that shows. That is before the markers of an empty Lit expression,
 * which clears all that follows it.
 */
export function insertContent(container: Element, content: Node): void {
  let last = container.lastChild;
  while (last && !shows(last)) last = native(last).previousSibling;
  container.insertBefore(content, last ? native(last).nextSibling : container.firstChild);
}

function shows(node: Node): boolean {
  return isElement(node)
    ? !isElement(node, '[slot]:not(nav-view)')
    : node.nodeType === Node.TEXT_NODE && !!node.nodeValue?.trim();
}
