import type { Router } from '../../routing/router.js';
import { isElement, native, removeBetween } from '../../support/dom.js';
import { fieldFill } from './field-fill.js';
import { attributeFill, hasPlaceholder, textFill, type Fill } from './fills.js';

/** Elements whose text or attributes run code, load it, or rewrite other attributes. */
const NEVER_FILLED = 'script, style, link, base, meta, object, embed, animate, set';
const CODE_ATTRIBUTE = /^(on.*|srcdoc|style)$/;

/** A copy of a template's content. */
export interface Stamp {
  fragment: DocumentFragment;
  /** Writes a route's values into it. */
  fill: Fill;
  remove: () => void;
}

export function stamp(template: HTMLTemplateElement, router: Router): Stamp {
  // The copy stays in the template's inert document until it is filled, so nothing fetches "[[…]]".
  const fragment = template.content.cloneNode(true) as DocumentFragment;
  // A translator swaps text for nodes of its own, which can then only be found by what is around them.
  const [start, end] = [new Comment(), new Comment()];
  fragment.prepend(start);
  fragment.append(end);
  const nodes = [...fragment.childNodes];
  const fills = nodes.flatMap((node) => fillsFor(node, router));
  return {
    fragment,
    fill: (route) => fills.forEach((fill) => fill(route)),
    remove() {
      if (start.parentNode && start.parentNode === end.parentNode) removeBetween(start, end);
      for (const node of nodes) native(node).remove();
    },
  };
}

function fillsFor(node: Node, router: Router): Fill[] {
  const { nodeType, childNodes } = native(node);
  if (nodeType === Node.TEXT_NODE) return hasPlaceholder(node.nodeValue!) ? [textFill(node as Text)] : [];
  if (!isElement(node) || isElement(node, NEVER_FILLED)) return [];

  // A nested route's attributes are its own: they name its code and hold its title.
  const isRoute = isElement(node, 'nav-route, nav-tab');
  const fills = [...native(node as Element).attributes]
    .filter(
      ({ name, value }) => (isRoute ? name === 'label' : !CODE_ATTRIBUTE.test(name)) && hasPlaceholder(value),
    )
    .map(({ name, value }) => attributeFill(node, name, value, router));
  const field = fieldFill(node, router);
  return [
    ...fills,
    ...[...childNodes].flatMap((child) => fillsFor(child, router)),
    ...(field ? [field] : []),
  ];
}
