import type { RouteInfo } from '../navigator/route-info.js';
import { isElement, native } from '../support/dom.js';
import { quote } from '../support/errors.js';
import { warnIfStill } from '../support/warnings.js';
import { insertContent } from './insert-content.js';
import { lacksRenderer } from './missing-feature.js';
import type { Mounted } from './mount.js';
import type { Route } from './route.js';
import type { Router } from './router.js';

/** The scoped registry of the shadow root that the route is in, or else the global one. */
export function registryOf(route: Route): CustomElementRegistry {
  return route.customElementRegistry ?? customElements;
}

export function elementContent(tag: string, route: Route, container: Element): Mounted {
  const customElementRegistry = registryOf(route);
  const element: HTMLElement & { route?: RouteInfo; updateComplete?: unknown } = document.createElement(tag, {
    customElementRegistry,
  });
  const isUndefined = tag.includes('-') && !customElementRegistry.get(element.localName);
  if (isUndefined || element instanceof HTMLUnknownElement) {
    const message = `The element ${quote(tag)} of a route is not defined. Check its spelling, and import its module or give the route a src.`;
    warnIfStill(element, () => !customElementRegistry.get(element.localName), message);
  }
  if (isUndefined) {
    // A value assigned before the upgrade would hide the class's own accessor.
    void customElementRegistry.whenDefined(element.localName).then(() => {
      const { route } = element;
      delete element.route;
      element.route = route;
    });
  }
  return {
    update(route) {
      element.route = route;
      if (!element.parentNode) insertContent(container, element);
      return element.updateComplete;
    },
    remove: () => native(element).remove(),
    isLost: () => !native(element).parentNode,
  };
}

export function viewContent(route: Route, container: Element, router: Router): Mounted {
  let renderer: Mounted<unknown> | undefined;
  let shown: unknown;
  let nodes: ChildNode[] = [];

  function remove(): void {
    for (const node of nodes.splice(0)) native(node).remove();
    renderer?.remove();
    renderer = shown = undefined;
  }

  /** Returns false if it could show `info` only by removing unsent input. */
  function update(info: RouteInfo): false | void {
    const result = route.view?.(info);
    if (nodes.length && result === shown) return;
    if (router.ask((feature) => feature.holdsInput?.(nodes))) return false;
    // A lone element needs no renderer.
    const isLone = isNode(result) && isElement(result);
    if (isLone || !renderer) remove();
    if (!isLone) renderer ??= router.ask((feature) => feature.renderer?.(route, container));
    if (renderer) return void renderer.update(result);

    const node =
      typeof result === 'object' && result ? result : new Text(`${(result as string | undefined) ?? ''}`);
    if (!isNode(node)) throw lacksRenderer(route);
    shown = node;
    nodes =
      native(node).nodeType === Node.DOCUMENT_FRAGMENT_NODE ? [...node.childNodes] : [node as ChildNode];
    insertContent(container, node);
  }

  return {
    update,
    remove,
    nodes: () => (renderer ? undefined : nodes),
    isLost: () =>
      renderer?.isLost?.() ?? (nodes.length > 0 && !nodes.some((node) => native(node).parentNode)),
  };
}

/** Unlike `instanceof`, this also knows the nodes of other documents. */
function isNode(value: unknown): value is Node {
  return !!(value as Partial<Node> | undefined)?.nodeType;
}
