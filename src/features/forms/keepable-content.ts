import type { RouteInfo } from '../../navigator/route-info.js';
import { rejoinIfMoved } from '../../routing/join-scope.js';
import type { Mounted } from '../../routing/mount.js';
import { leaveTopLayer } from '../../routing/top-layer.js';
import { create, isElement, native, queryAll } from '../../support/dom.js';
import { keptNodes } from '../../support/kept-nodes.js';
import { addSuffix, removeSuffix } from './unsent-input.js';

/** What joins an element to the rest of the page. Names come first, so that no radio button is ever in another group. */
const REFERENCES = [
  ['name', '[type=radio][name]'],
  ['form', '[form]'],
  ['for', '[for]'],
  ['id', '[id]'],
] as const;

let suffixCount = 0;

/**
 * Content that can be hidden where it stands, while its route shows other content or none. Nothing is moved, since that
 * would lose a field's undo history, load frames again, and take nodes from under a framework.
 */
export class KeepableContent {
  readonly content: Mounted;
  readonly #container: HTMLElement;
  readonly #holder?: HTMLElement;
  /** The children that the container had already. */
  readonly #others: Set<Node>;
  #hidden: ChildNode[] = [];
  readonly #undo: (() => void)[] = [];

  /** A framework may add nodes at any time, so two of its contents in one container need a holder to tell them apart. */
  constructor(container: HTMLElement, make: (container: HTMLElement) => Mounted, needsHolder: boolean) {
    this.#container = container;
    this.#others = new Set(container.childNodes);
    if (needsHolder) {
      container.prepend((this.#holder = create('nav-view' as 'div')));
      this.#holder.style.display = 'contents';
    }
    this.content = make(this.#holder ?? container);
  }

  /** Its outermost nodes. */
  get nodes(): ChildNode[] {
    if (this.#hidden.length) return this.#hidden;
    return this.#holder ? [this.#holder] : (this.content.nodes?.() ?? this.#newChildren());
  }

  /** `mayGrow` is whether the container's new children are its own, as they are for a framework. */
  hide(info: RouteInfo, mayGrow: boolean): void {
    this.#hideNodes(this.nodes, info);
    if (!mayGrow || this.#holder) return;
    const observer = new MutationObserver(() => this.#hideNodes(this.#newChildren(), info));
    observer.observe(this.#container, { childList: true });
    this.#undo.push(() => observer.disconnect());
  }

  reveal(): void {
    for (const undo of this.#undo.splice(0).reverse()) undo();
    for (const node of this.#hidden.splice(0)) {
      keptNodes.delete(node);
      if (isElement(node)) rejoinIfMoved(node);
    }
  }

  remove(): void {
    this.content.remove();
    this.#holder?.remove();
    this.reveal();
  }

  #newChildren(): ChildNode[] {
    return [...this.#container.childNodes].filter(
      (node) => !this.#others.has(node) && !keptNodes.has(node) && !isElement(node, '[slot], nav-view'),
    );
  }

  #hideNodes(nodes: ChildNode[], info: RouteInfo): void {
    const suffix = `--kept-${suffixCount++}-`;
    const rename = (element: Element, attribute: string): void => {
      addSuffix(element, attribute, suffix);
      this.#undo.push(() => removeSuffix(element, attribute, suffix));
    };
    const change = <Target, Key extends keyof Target>(target: Target, key: Key, value: Target[Key]): void => {
      const before = target[key];
      target[key] = value;
      this.#undo.push(() => target[key] === value && (target[key] = before));
    };
    const elements = nodes.filter((node) => isElement(node));
    const find = <Found extends HTMLElement>(selector: string): Found[] =>
      elements
        .flatMap((element) => [element, ...queryAll(selector, element)])
        .filter((one) => isElement(one, selector)) as Found[];

    for (const node of nodes) {
      this.#hidden.push(node);
      keptNodes.set(node, info);
      if (native(node).nodeType === Node.TEXT_NODE) change(node, 'nodeValue', '');
    }
    for (const element of elements) {
      leaveTopLayer(native(element));
      // No slot has this name.
      rename(element, 'slot');
      rejoinIfMoved(element);
    }
    for (const [attribute, selector] of REFERENCES)
      for (const element of find(selector)) rename(element, attribute);
    for (const style of find<HTMLStyleElement>('style, link')) change(style, 'disabled', true);
    for (const media of find<HTMLMediaElement>('audio, video')) if (!media.paused) media.pause();
  }
}
