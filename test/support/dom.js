/** Asks the prototype, since a form's fields may hide its own members. */
export function deepQueryAll(root, selector) {
  return [...root.querySelectorAll('*')].flatMap((element) => {
    const shadowRoot = Reflect.get(Element.prototype, 'shadowRoot', element);
    return [
      ...(Element.prototype.matches.call(element, selector) ? [element] : []),
      ...(shadowRoot ? deepQueryAll(shadowRoot, selector) : []),
    ];
  });
}

/** The text that is rendered under `element`, through slots and shadow roots, less what only a screen reader gets. */
export function visibleText(element) {
  return textOf(element).replace(/\s+/g, ' ').trim();
}

function textOf(node) {
  if (node.nodeType === Node.TEXT_NODE) return node.data;
  if (node.nodeType !== Node.ELEMENT_NODE || node.matches('[aria-live]')) return '';
  const { display, visibility } = node.ownerDocument.defaultView.getComputedStyle(node);
  if (display === 'none' || visibility === 'hidden') return '';
  const assigned = node.assignedNodes?.() ?? [];
  const children = assigned.length ? assigned : [...(node.shadowRoot ?? node).childNodes];
  const text = children.map(textOf).join('');
  return /^(inline|contents)$/.test(display) ? text : ` ${text} `;
}
