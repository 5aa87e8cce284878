import { decode } from '../../path/segments.js';
import { composedPath, isElement, native, setAttribute } from '../../support/dom.js';
import { findElement, isVisible } from './visibility.js';

/**
 * Finds the element that `hash` names, in open shadow roots too. As on a page load, any closed `<details>` or
 * `hidden="until-found"` element around it is opened.
 */
export function revealFragment(hash: string): HTMLElement | undefined {
  const names = hash ? [hash.slice(1), decode(hash.slice(1))] : [];
  const isNamed = (element: Element): boolean =>
    names.includes(native(element).id) ||
    (isElement(element, 'a') && names.includes(element.getAttribute('name')!));
  const target = findElement(
    native(document).documentElement,
    (element) => isNamed(element) && isVisible(collapsedAncestors(element).at(-1) ?? element),
  );
  for (const collapsed of target ? collapsedAncestors(target) : []) {
    if (isElement(collapsed, 'details')) collapsed.setAttribute('open', '');
    else {
      native(collapsed).dispatchEvent(new Event('beforematch', { bubbles: true }));
      setAttribute(collapsed, 'hidden', null);
    }
  }
  return target;
}

/** The closed `<details>` and `hidden="until-found"` elements that hide `element`, innermost first. */
function collapsedAncestors(element: Element): Element[] {
  return composedPath(element).filter(
    (node, index, path): node is Element =>
      isElement(node, '[hidden="until-found" i]') ||
      (index > 0 && isElement(node, 'details:not([open])') && !isElement(path[index - 1]!, 'summary')),
  );
}
