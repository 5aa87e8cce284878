import { NavElement } from '../../elements/base-element.js';
import type { NavLinkElement } from '../../elements/nav-link.js';
import { NO_BRANCH, ORIGINAL_ATTRIBUTES, STATES, TEMPORARY } from '../../features/take-over/served-format.js';
import type { Route } from '../../routing/route.js';
import type { Router } from '../../routing/router.js';
import { isElement, native } from '../../support/dom.js';
import type { Job, Link } from '../window-interface.js';
import type { AuthorStyles } from './author-styles.js';
import { childNodesOf, plainTree, tagOf } from './dom-to-tree.js';
import { childrenWithSources, type Sources } from './filled-in-place.js';
import { attributesBeforeScript, searchTargetOf } from './forms.js';
import { anchorFor, linkFrom, linkTo, stateAttributesOf } from './links.js';
import { CLOAK_OVERRIDE, documentLook, HIDDEN_LOOK, servedStatesOf } from './looks.js';
import { recorder } from './recorder.js';
import { declaredShadow, needsShadow } from './shadows.js';
import { keepTextsApart, tag, type Tag, type Tree } from './tree.js';

export interface Surroundings {
  readonly router: Router;
  readonly job: Job;
  readonly sources: Sources;
  readonly authorStyles: AuthorStyles;
  /** The back button that each bar has only in a narrow window. */
  readonly narrowButtons: Map<Element, Element>;
}

/** The rendered document, as it has to be written to look and act right without a script. */
export class Snapshot {
  readonly html: Tag;
  /** For the head. */
  readonly styles: Tag[];
  /** The text of every `<style>` that was added. */
  readonly addedCss = new Set<string>();
  /** Where the page's links lead. */
  readonly links: Link[] = [];
  readonly #surroundings: Surroundings;
  /** The attributes that each form and button has until take-over. */
  readonly #formAttributes = attributesBeforeScript(document);
  /** The rules for the library's elements in the document, or in the app's shadow root that is being read. */
  #looks = new Set<string>();

  constructor(surroundings: Surroundings) {
    this.#surroundings = surroundings;
    this.html = this.#element(document.documentElement, true);
    if (surroundings.authorStyles.hasCloak) this.#looks.add(CLOAK_OVERRIDE);
    this.styles = this.#takeStyles();
  }

  #takeStyles(): Tag[] {
    return [HIDDEN_LOOK, ...this.#looks].map((css) => this.#style(css));
  }

  #style(css: string): Tag {
    this.addedCss.add(css);
    return tag('style', { [TEMPORARY]: '' }, [{ raw: css }]);
  }

  #nodes(nodes: ChildNode[], isShown: boolean): Tree[] {
    const trees: Tree[] = [];
    for (let index = 0; index < nodes.length; index++) {
      const node = nodes[index]!;
      const copy = recorder.copies.get(node);
      if (copy) {
        const end = nodes.indexOf(copy.end as ChildNode, index);
        const inner = this.#nodes(nodes.slice(index + 1, end), isShown);
        trees.push({ branch: copy.branch, nodes: keepTextsApart(inner) });
        index = end;
      } else if (native(node).nodeType !== Node.ELEMENT_NODE) trees.push(plainTree(node));
      else {
        const tree = this.#element(node as Element, isShown);
        const translated = this.#surroundings.authorStyles.translations.get(node);
        trees.push(isCopyOfSlot(node as Element) ? { branch: NO_BRANCH, nodes: [tree] } : tree);
        if (translated) trees.push(this.#style(translated));
      }
    }
    return trees;
  }

  #element(element: Element, isParentShown: boolean): Tag {
    const { router, sources } = this.#surroundings;
    const isHidden = isParentShown && isHiddenByLibrary(element);
    const isShown = isParentShown && !isHidden;
    const tree = tagOf(element, (parent) =>
      childrenWithSources(parent, sources, (nodes) => this.#nodes(nodes, isShown)),
    );
    const { attributes } = tree;
    const originals = new Map(stateAttributesOf(element));

    const source = sources.elements.get(element)?.attributes;
    for (const name of source ? new Set([...source.keys(), ...attributes.keys()]) : []) {
      // A script can't set an attribute with such a name in every browser, and it does no harm in the page.
      if (name[0] === '?') attributes.set(name, source!.get(name)!);
      else if (source!.get(name) !== attributes.get(name)) originals.set(name, source!.get(name) ?? null);
    }
    const changes = { ...this.#formAttributes.get(element), ...(isHidden && { hidden: '' }) };
    for (const [name, value] of Object.entries(changes)) {
      if (!originals.has(name)) originals.set(name, attributes.get(name) ?? null);
      attributes.set(name, value);
    }
    if (originals.size) attributes.set(ORIGINAL_ATTRIBUTES, JSON.stringify([...originals]));

    if (element instanceof NavElement) this.#addLook(element, tree, isShown);
    else if (native(element).shadowRoot && tree.name !== 'nav-view')
      this.#addOwnShadow(element, tree, isShown);
    if (isShown && /^(a|area)$/.test(tree.name)) this.links.push(...linkFrom(element, router));
    const action = isShown && tree.name === 'form' && searchTargetOf(element, attributes);
    if (action) this.links.push(...linkTo(action, router, { isGuess: true }));
    return tree;
  }

  #addLook(element: NavElement, tree: Tag, isShown: boolean): void {
    const { router, job, narrowButtons } = this.#surroundings;
    const states = servedStatesOf(element);
    if (isShown && needsShadow(element)) {
      const { nodes, css, links } = declaredShadow(element, router, job.hash, narrowButtons.get(element));
      tree.children.unshift(shadowTemplate([this.#style(css), ...nodes], { [TEMPORARY]: '' }));
      this.links.push(...links);
    } else if (isShown && element.shadowRoot) {
      const { name, css } = documentLook(element, job.hash);
      states.push(name);
      this.#looks.add(css);
    }
    tree.attributes.set(STATES, states.join(' '));

    const served = isShown && tree.name === 'nav-link' && anchorFor(element as NavLinkElement, router);
    if (!served) return;
    tree.children = [{ ...served.anchor, children: tree.children }];
    this.links.push(...served.links);
  }

  /** A shadow root that a route's template declares. The document's styles don't reach into it. */
  #addOwnShadow(host: Element, tree: Tag, isShown: boolean): void {
    const outer = this.#looks;
    this.#looks = new Set();
    for (const change of attributesBeforeScript(native(host).shadowRoot!))
      this.#formAttributes.set(...change);
    const nodes = keepTextsApart(this.#nodes(childNodesOf(native(host).shadowRoot!), isShown));
    tree.children.unshift(shadowTemplate([...(this.#looks.size ? this.#takeStyles() : []), ...nodes]));
    this.#looks = outer;
  }
}

function shadowTemplate(nodes: Tree[], attributes?: Record<string, string>): Tag {
  return tag('template', { shadowrootmode: 'open', ...attributes }, nodes);
}

/** Whether it is a route that doesn't match, or a child that has no slot in one of the library's elements. */
function isHiddenByLibrary(element: Element): boolean {
  const { localName, parentNode } = native(element);
  if (/^(template|script|style)$/.test(localName)) return false;
  if (localName === 'nav-route' && !(element as Route).latestView?.isVisible) return true;
  const shadow = parentNode instanceof NavElement && parentNode.shadowRoot;
  const name = shadow && (native(element).getAttribute('slot') ?? '');
  return !!shadow && ![...shadow.querySelectorAll('slot')].some((slot) => slot.name === name);
}

/** What a `<template slot>` has made. The browser makes its own, and would take this one for the author's. */
function isCopyOfSlot(element: Element): boolean {
  const { localName, previousSibling, firstChild } = native(element);
  return (
    localName === 'div' &&
    firstChild?.nodeValue === '' &&
    !!previousSibling &&
    isElement(previousSibling, 'template[slot]') &&
    previousSibling.slot === element.slot
  );
}
