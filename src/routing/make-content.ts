import type { Content, ContentSource, Renderer } from './content.js';
import { lacksRenderer } from './missing-feature.js';
import type { RouteInfo } from './route-info.js';
import type { Route } from './route.js';
import type { Router } from './router.js';

/** Makes a route's content in `container`, from a framework, an element's tag, a `view` function or a template. */
export function makeContent(route: Route, source: ContentSource, container: HTMLElement): Content {
  const router = route.scope!.router!;
  if (typeof source === 'function') return source(container);
  if (typeof source === 'string') return elementContent(source, container);
  if (source === true) return viewContent(route, container, router);
  return router.ask('templateContent', route, source, container)!;
}

function elementContent(tag: string, container: Element): Content {
  const element: HTMLElement & { route?: RouteInfo; updateComplete?: unknown } = document.createElement(tag);
  if (!element.matches(':defined')) {
    // A value assigned before the upgrade would hide the class's own accessor.
    void customElements.whenDefined(element.localName).then(() => {
      const { route } = element;
      delete element.route;
      element.route = route;
    });
  }
  return {
    update(route) {
      element.route = route;
      if (!element.parentNode) container.append(element);
      return element.updateComplete;
    },
    remove: () => element.remove(),
  };
}

function viewContent(route: Route, container: HTMLElement, router: Router): Content {
  let renderer: Renderer | undefined;
  let shown: unknown;
  let nodes: ChildNode[] = [];

  function remove(): void {
    for (const node of nodes.splice(0)) node.remove();
    renderer?.remove();
    renderer = shown = undefined;
  }

  function update(info: RouteInfo): void {
    const result = route.view!(info);
    if (nodes.length && result === shown) return;
    // A lone element needs no renderer.
    const isElement = result instanceof Element;
    if (isElement || !renderer) remove();
    if (!isElement && (renderer ??= router.ask('renderer', container))) return void renderer.update(result);

    const node =
      typeof result === 'object' && result ? result : new Text(`${(result as string | undefined) ?? ''}`);
    if (!(node instanceof Node)) throw lacksRenderer(route);
    shown = node;
    nodes = node instanceof DocumentFragment ? [...node.childNodes] : [node as ChildNode];
    container.append(node);
  }

  return { update, remove };
}
