import { scopesAt } from '../../routing/enclosing.js';
import { composedPath, focusedElement, isElement, native } from '../../support/dom.js';
import { focusElement } from './focus-element.js';
import { isVisible } from './visibility.js';

/**
 * Call before the content of `root` changes, and call the result afterwards. If the focused element has then gone, the
 * focus moves to what took its place, or else to the nearest control.
 */
export function watchForLostFocus(root: Element): (() => void) | undefined {
  const focused = focusedElement();
  const [scope] = scopesAt(focused);
  // A button that has disabled itself while it works keeps its place.
  if (!focused || scope?.router?.root !== root || isElement(focused, ':disabled')) return undefined;
  // The focus may be inside an element's shadow root, and then that element counts.
  const tree = scope.host.getRootNode() as Document | ShadowRoot;
  const path = composedPath(focused).filter((node) => native(node).getRootNode() === tree) as HTMLElement[];
  const elements = (): NodeListOf<HTMLElement> => native(tree).querySelectorAll('*');
  const before = elements();

  return () => {
    if ((focusedElement() ?? focused) !== focused || canKeepFocus(focused)) return;
    const ancestors = path.slice(1, path.indexOf(root as HTMLElement) + 1 || undefined);
    focusNear(path[0]!, ancestors.filter(isInPage), [...before], [...elements()]);
  };
}

/** `containers` are what is left of the lost element's ancestors. `before` and `after` are all elements, in tree order. */
function focusNear(
  lost: HTMLElement,
  containers: HTMLElement[],
  before: HTMLElement[],
  after: HTMLElement[],
): void {
  const index = before.indexOf(lost);
  const lastKept = before.slice(0, index).findLastIndex(isInPage);
  const nextKept = before.slice(index + 1).find(isInPage);
  const gap = after.indexOf(before[lastKept]!) + 1;
  const following = after.slice(gap);
  const replacements = after.slice(gap, nextKept && after.indexOf(nextKept));

  // If a row has gone, its second control gives way to the second control of the row that moves up.
  const position = before.slice(lastKept + 1, index).filter(isControl).length;
  const counterpart = inside(containers[0], following).filter(isControl)[position];
  if (counterpart && isAlike(counterpart, lost) && focusElement(counterpart)) return;
  if (replacements.some(focusControl)) return;
  if (replacements.some((element) => native(element).textContent.trim() && focusElement(element))) return;
  const nearestFirst = [...following, ...after.slice(0, gap).reverse()];
  if (!containers.some((container) => inside(container, nearestFirst).some(focusControl)))
    containers.some(focusElement);
}

function inside(container: Element | undefined, elements: HTMLElement[]): HTMLElement[] {
  return elements.filter((one) => container && one !== container && native(container).contains(one));
}

function isInPage(element: Element): boolean {
  return native(element).isConnected;
}

function canKeepFocus(element: Element): boolean {
  return isInPage(element) && isVisible(element) && !isElement(element, ':disabled');
}

function isAlike(a: Element, b: Element): boolean {
  return native(a).localName === native(b).localName && native(a).className === native(b).className;
}

/** Whether it is of a kind that the Tab key stops at. */
function isControl(element: HTMLElement): boolean {
  const { tabIndex, shadowRoot } = native(element);
  return tabIndex >= 0 || !!shadowRoot?.delegatesFocus;
}

function focusControl(element: HTMLElement): boolean {
  return isControl(element) && focusElement(element);
}
