import { composedPath, native, setAttribute } from './dom.js';
import { singleton } from './singletons.js';

// What routing, templates and stacks need to know of unsent input. The forms feature owns it.

/** For each form whose input has to outlive its view, the form and its edited fields. */
export const unsentInput = singleton('unsent-input', new Map<object, Node[]>());

/** The outermost nodes of each view that is hidden for the sake of its input, with the route info that it stands for. */
export const keptNodes = singleton('kept-nodes', new WeakMap<Node, object>());

/** The nodes that would take unsent input with them if they were removed. */
export function inputHolders(): Set<Node> {
  return new Set([...unsentInput.values()].flat().flatMap(composedPath));
}

export function holdsInput(nodes: Node[], holders = inputHolders()): boolean {
  return nodes.some((node) => holders.has(node));
}

/** The route info of the nearest kept view around `node`. */
export function keptInfoAt(node: Node): object | undefined {
  return composedPath(node).flatMap((outer) => keptNodes.get(outer) ?? [])[0];
}

export function isKept(node: Node): boolean {
  return !!keptInfoAt(node);
}

/** Changes an id or a name, so that nothing else in the page refers to it. */
export function addSuffix(element: Element, attribute: string, suffix: string): void {
  setAttribute(element, attribute, (native(element).getAttribute(attribute) ?? '') + suffix);
}

export function removeSuffix(element: Element, attribute: string, suffix: string | RegExp): void {
  const value = native(element).getAttribute(attribute);
  if (value?.match(suffix)) setAttribute(element, attribute, value.replace(suffix, '') || null);
}
