import type { RouteInfo } from '../../routing/route-info.js';
import { setAttribute } from '../../support/dom.js';
import type { NavError } from '../../support/errors.js';
import { fillText, PLACEHOLDER } from '../../support/placeholders.js';
import { fillUrl } from './fill-url.js';

/** Elements whose text or attributes run code, load it, or rewrite other attributes. */
const NEVER_FILLED = /^(script|style|link|base|meta|object|embed|animate|set)$/;
/** A nested route's attributes are its own: they name its code and hold its title. */
const ROUTE = /^nav-(route|tab)$/;
const CODE_ATTRIBUTE = /^(on.*|srcdoc|style)$/;
const URL_ATTRIBUTE = /^((xlink:)?href|src(set)?|(form)?action|poster|cite|ping|background|to)$/;

type Fill = (route: RouteInfo) => void;

/** Copies a template's content. `fill` writes a route's values into the copy, each time it is called. */
export function stamp(
  template: HTMLTemplateElement,
  report: (error: NavError) => void,
): { fragment: Node; fill: Fill } {
  // The copy stays in the template's inert document until it is filled, so nothing fetches "[[…]]".
  const fragment = template.content.cloneNode(true);
  const fills: Fill[] = [];

  const visit = (node: Node): void => {
    if (node instanceof Text && hasPlaceholder(node.data)) {
      const text = node.data;
      fills.push((route) => (node.data = fillText(text, route)));
    } else if (node instanceof Element) {
      if (NEVER_FILLED.test(node.localName)) return;
      for (const { name, value } of node.attributes) {
        const isOwn = ROUTE.test(node.localName) ? name === 'label' : !CODE_ATTRIBUTE.test(name);
        if (isOwn && hasPlaceholder(value)) fills.push(bindAttribute(node, name, value, report));
      }
    }
    node.childNodes.forEach(visit);
  };
  visit(fragment);

  return { fragment, fill: (route) => fills.forEach((fill) => fill(route)) };
}

function bindAttribute(
  element: Element,
  name: string,
  text: string,
  report: (error: NavError) => void,
): Fill {
  const fill = URL_ATTRIBUTE.test(name) ? fillUrl : fillText;
  return (route) => {
    try {
      setAttribute(element, name, fill(text, route));
    } catch (error) {
      element.removeAttribute(name);
      report(error as NavError);
    }
  };
}

function hasPlaceholder(text: string): boolean {
  return text.search(PLACEHOLDER) >= 0;
}
