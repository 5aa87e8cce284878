import { scopeOf } from '../../routing/join-scope.js';
import { isElement, native, queryAll, removeBetween } from '../../support/dom.js';
import { COPY_END, COPY_START, EMPTY_TEXT, NO_BRANCH } from './served-format.js';

/** A node of a fresh copy, and the served node that stands for it. */
type Pair = [fresh: Node, served: ChildNode];

/** The copies of templates that a served page holds, each between two comments. */
export class ServedCopies {
  /** The last comment of each copy that has yet to be adopted, by its first. */
  readonly #ends = new Map<Node, Comment>();
  /** The served rows before the marker of a list, last one first. */
  readonly #rowsBefore = new Map<Node, Node[]>();

  /** Calls `onOwnNode` for each node of the page's own markup, which no template has made. */
  constructor(onOwnNode: (node: Node) => void) {
    const open: Comment[] = [];
    const nodes = native(document).createNodeIterator(
      document,
      NodeFilter.SHOW_ELEMENT | NodeFilter.SHOW_COMMENT,
    );
    for (let node; (node = nodes.nextNode());) {
      const text = native(node).nodeValue;
      if (text?.startsWith(COPY_START)) open.push(node as Comment);
      else if (text === COPY_END) this.#ends.set(open.pop()!, node as Comment);
      else if (text === EMPTY_TEXT) (node as Comment).replaceWith('');
      else if (!open.length) onOwnNode(node);
    }
    this.#remove(COPY_START + NO_BRANCH);
  }

  /** Finds the served nodes for a fresh copy. Gives nothing if the page has no such copy in that place. */
  adopt(copy: DocumentFragment, place: Node, branch: number): Pair[] | undefined {
    const start = isElement(place)
      ? [...place.childNodes].find((child) => this.#ends.has(child))
      : this.#rowsBefore.get(place)?.pop();
    if (start?.nodeValue !== COPY_START + branch) return undefined;
    const end = this.#ends.get(start)!;
    const pairs = this.#pairUp([...copy.childNodes].slice(1, -1), start.nextSibling, end);
    if (!pairs) return undefined;
    this.#ends.delete(start);
    return [...pairs, [copy.firstChild!, start as Comment], [copy.lastChild!, end]];
  }

  /** What is left was for another address, or another width of the window. */
  removeUnused(): void {
    this.#remove(COPY_START);
    for (const holder of queryAll('nav-view')) if (!scopeOf(holder)) holder.remove();
  }

  /**
   * Pairs `nodes` and their descendants with the served nodes from `served` on. It steps over inner copies, and over
   * what a script or an extension has added. Gives nothing if one of `nodes` is missing.
   */
  #pairUp(nodes: Node[], served: ChildNode | null, end?: Node): Pair[] | undefined {
    const pairs: Pair[] = [];
    for (const node of nodes) {
      const rows: Node[] = [];
      for (; served && served !== end; served = native(served).nextSibling) {
        const innerEnd = this.#ends.get(served);
        if (innerEnd) rows.push(served);
        else if (native(served).nodeName === native(node).nodeName) break;
        served = innerEnd ?? served;
      }
      if (!served || served === end) return undefined;
      this.#rowsBefore.set(served, rows.reverse());
      pairs.push([node, served]);
      served = native(served).nextSibling;
    }
    return pairs.flatMap((pair) => this.#withDescendants(pair));
  }

  #withDescendants([node, served]: Pair): Pair[] {
    // A text area can hold no comment for its empty text.
    if (isElement(served, 'textarea:empty')) served.append('');
    const inner = this.#pairUp([...native(node).childNodes], native(served).firstChild);
    if (inner) return [[node, served], ...inner];
    // Something has changed its children, so the fresh element takes its place, once that has been filled.
    queueMicrotask(() => native(served).replaceWith(node));
    return [];
  }

  #remove(prefix: string): void {
    for (const [start, end] of this.#ends) {
      if (!start.nodeValue!.startsWith(prefix)) continue;
      this.#ends.delete(start);
      removeBetween(start as Comment, end);
      for (const marker of [start as Comment, end]) marker.remove();
    }
  }
}
