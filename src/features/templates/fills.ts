import type { RouteInfo } from '../../navigator/route-info.js';
import type { Router } from '../../routing/router.js';
import { isElement, native, setAttribute } from '../../support/dom.js';
import type { NavError } from '../../support/errors.js';
import { fillText, PLACEHOLDER } from '../../support/placeholders.js';
import { fillUrl } from './fill-url.js';

const URL_ATTRIBUTE = /^((xlink:)?href|src(set)?|(form)?action|poster|cite|ping|background|to)$/;

/** Writes a route's values into one place of a template's copy. */
export type Fill = (route: RouteInfo) => void;

export function hasPlaceholder(text: string): boolean {
  return text.search(PLACEHOLDER) >= 0;
}

export function textFill(node: Text): Fill {
  const { data: template, previousSibling, nextSibling, parentNode } = node;
  let shown: string | undefined;
  return (route) => {
    if (shown === (shown = fillText(template, route))) return;
    node.data = shown;
    if (node.parentNode) return;
    // A translator has swapped the node for its own.
    const parent = previousSibling ? native(previousSibling).parentNode : parentNode;
    if (!parent || (nextSibling && native(nextSibling).parentNode !== parent)) return;
    const siblings = [...native(parent).childNodes];
    const from = siblings.indexOf(previousSibling!) + 1;
    for (const other of siblings.slice(from, nextSibling ? siblings.indexOf(nextSibling) : undefined))
      native(other).remove();
    native(parent).insertBefore(node, nextSibling);
  };
}

export function attributeFill(element: Element, name: string, template: string, router: Router): Fill {
  const fill = URL_ATTRIBUTE.test(name) ? fillUrl : fillText;
  return (route) => {
    let value: string | undefined;
    try {
      value = fill(template, route);
    } catch (error) {
      router.report(error as NavError);
    }
    if (name === 'src' && isElement(element, 'iframe')) setFrameSource(element, value);
    else setAttribute(element, name, value);
  };
}

/** A frame that is in the page would add a history entry for its new address. One that is put in adds none. */
function setFrameSource(frame: Element, source: string | undefined): void {
  const { parentNode, nextSibling } = frame;
  if (frame.getAttribute('src') === source) return;
  frame.remove();
  setAttribute(frame, 'src', source);
  if (parentNode) native(parentNode).insertBefore(frame, nextSibling);
}
