import { composedPath, native, setAttribute } from '../../support/dom.js';
import { singleton } from '../../support/singletons.js';

// What templates and stacks need to know of unsent input.

/** For each form whose input has to outlive its view, the form and its edited fields. */
export const unsentInput = singleton('unsent-input', new Map<object, Node[]>());

/** The nodes that would take unsent input with them if they were removed. */
export function inputHolders(): Set<Node> {
  return new Set([...unsentInput.values()].flat().flatMap(composedPath));
}

export function holdsInput(nodes: Node[], holders = inputHolders()): boolean {
  return nodes.some((node) => holders.has(node));
}

/** Changes an id or a name, so that nothing else in the page refers to it. */
export function addSuffix(element: Element, attribute: string, suffix: string): void {
  setAttribute(element, attribute, (native(element).getAttribute(attribute) ?? '') + suffix);
}

export function removeSuffix(element: Element, attribute: string, suffix: string | RegExp): void {
  const value = native(element).getAttribute(attribute);
  if (value?.match(suffix)) setAttribute(element, attribute, value.replace(suffix, '') || null);
}
