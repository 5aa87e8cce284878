import { NO_BRANCH, WRAPPER } from '../../features/take-over/served-format.js';
import { isElement, native, queryAll } from '../../support/dom.js';
import { childNodesOf, plainTree } from './dom-to-tree.js';
import { keepTextsApart, tag, type Tree } from './tree.js';

// Outside any template, a form's `[[error…]]` and a slot's placeholders are filled where they stand. The browser has to
// get them back, and must never read a filled value as one.

export interface Sources {
  readonly elements: Map<Node, { attributes: Map<string, string>; children: ChildNode[] }>;
  readonly texts: Map<Node, string>;
}

/** Call before the first navigation. */
export function noteSources(): Sources {
  const sources: Sources = { elements: new Map(), texts: new Map() };
  function note(node: Node): void {
    if (!isElement(node)) return void sources.texts.set(node, node.nodeValue!);
    // What a route makes can be adopted, unless the route has placeholders of its own.
    if (native(node).matches('nav-route') && !hasOwnPlaceholder(node))
      return childNodesOf(node).forEach(note);
    const attributes = new Map(Array.from(native(node).attributes, ({ name, value }) => [name, value]));
    const children = childNodesOf(node);
    sources.elements.set(node, { attributes, children });
    children.forEach(note);
  }
  queryAll('nav-form > *, [slot=pending], [slot=error]').forEach(note);
  return sources;
}

function hasOwnPlaceholder(route: Element): boolean {
  const texts = [route.getAttribute('label'), ...childNodesOf(route).map((node) => native(node).nodeValue)];
  return texts.some((text) => text?.includes('[['));
}

/** The children of a noted element as they show, beside what they were. `read` gives the trees for present nodes. */
export function childrenWithSources(
  parent: Node,
  { elements, texts }: Sources,
  read: (nodes: ChildNode[]) => Tree[],
): Tree[] {
  const present = childNodesOf(parent);
  const before = elements.get(parent)?.children;
  if (!before) return read(present);
  const temporary = (nodes: ChildNode[]): Tree[] =>
    nodes.length ? [{ branch: NO_BRANCH, nodes: keepTextsApart(read(nodes)) }] : [];

  const trees = before.flatMap((node): Tree[] => {
    if (!present.includes(node)) return [plainTree(node)];
    const added = temporary(present.splice(0, present.indexOf(node) + 1).slice(0, -1));
    const text = texts.get(node);
    if (text === undefined || text === node.nodeValue) return [...added, ...read([node])];
    return [...added, tag('template', { [WRAPPER]: '' }, [text]), ...temporary([node])];
  });
  return [...trees, ...temporary(present)];
}
