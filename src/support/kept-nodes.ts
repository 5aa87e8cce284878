import { composedPath } from './dom.js';
import { singleton } from './singletons.js';

/** The outermost nodes of each view that is hidden for the sake of its input, with the route info that it stands for. */
export const keptNodes = singleton('kept-nodes', new WeakMap<Node, object>());

/** The route info of the nearest kept view around `node`. */
export function keptInfoAt(node: Node): object | undefined {
  return composedPath(node).flatMap((outer) => keptNodes.get(outer) ?? [])[0];
}

export function isKept(node: Node): boolean {
  return !!keptInfoAt(node);
}
