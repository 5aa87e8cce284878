import type { Router } from '../../routing/router.js';
import { native } from '../../support/dom.js';
import type { Context, Fill, Values } from './context.js';

/** Adds to `fills` the fills for a node and its descendants. */
export type BindTree = (node: Node, fills: Fill[]) => unknown;

/** Markup that has been read once, to be copied many times. */
export interface Blueprint {
  readonly router: Router;
  readonly markup: DocumentFragment;
  readonly bind: BindTree | undefined;
}

export type MakeBlueprint = (nodes: Iterable<Node>, context: Context) => Blueprint;

/** In SVG, a template is an ordinary element. */
export function contentOf(template: Element): DocumentFragment | Element {
  return (template as Partial<HTMLTemplateElement>).content ?? template;
}

const servedNodes = new WeakMap<Node, Node>();

/** The node of a prerendered page that stands for a fresh one, or else the fresh node itself. */
export function servedOr<Kind extends Node>(fresh: Kind): Kind {
  return (servedNodes.get(fresh) as Kind | undefined) ?? fresh;
}

/** A copy of a blueprint. */
export class Stamp {
  /** Holds its nodes until they are put in the page. */
  fragment: DocumentFragment;
  /** Comments mark its start and end, since a page translator replaces text nodes with its own. */
  readonly start: Comment;
  readonly end: Comment;
  /** Its nodes are those of a prerendered page, and are in place already. */
  readonly isAdopted: boolean;
  readonly #fills: Fill[] = [];

  /** `place` and `branch` say which copy of a prerendered page may stand for it. */
  constructor({ router, markup, bind }: Blueprint, place?: Node, branch = 0) {
    // The copy stays in the template's inert document until it is filled, so nothing fetches "[[…]]".
    const fragment = (this.fragment = markup.cloneNode(true) as DocumentFragment);
    const adopted = place && router.ask((feature) => feature.adoptCopy?.(fragment, place, branch));
    for (const [fresh, served] of adopted ?? []) servedNodes.set(fresh, served);
    this.start = servedOr(fragment.firstChild as Comment);
    this.end = servedOr(fragment.lastChild as Comment);
    this.isAdopted = this.start !== fragment.firstChild;
    bind?.(fragment, this.#fills);
  }

  get nodes(): ChildNode[] {
    const { start, end } = this;
    const nodes: ChildNode[] = [];
    if (start.parentNode === end.parentNode)
      for (let node: ChildNode | null = start; node && node !== end; node = native(node).nextSibling)
        nodes.push(node);
    return [...nodes, end];
  }

  fill(values: Values): void {
    for (const fill of this.#fills) fill(values);
  }

  remove(): void {
    for (const node of this.nodes) native(node).remove();
  }
}
