import { nothing, render, type RootPart } from 'lit/html.js';
import { warn, type NavError } from '../path/errors.js';
import type { NavRouteElement } from './nav-route.js';
import type { RouteInfo } from './route-info.js';
import { stamp } from './template.js';

/** What a view makes on entry and removes on leaving. */
export interface Content {
  /** Shows `route`. The first call adds the nodes. It may return a promise for their rendering. */
  update(route: RouteInfo): unknown;
  remove(): void;
}

/** How a framework takes over making a route's content. */
export type Mount = (container: Element) => Content;

/** Tells one form of content from another: `true` is any `view` function, and a string an element's tag. */
type Form = Mount | true | string | HTMLTemplateElement;

/** Nothing for plain children. */
export function formOf(route: NavRouteElement): Form | undefined {
  const { mount, view } = route;
  const named = mount ?? (view == null ? route.element : !!view);
  if (named) return named;
  for (let child = route.firstElementChild; child; child = child.nextElementSibling) {
    if (child instanceof HTMLTemplateElement) return child;
  }
  return undefined;
}

export function makeContent(
  route: NavRouteElement,
  form: Form,
  container: HTMLElement,
  report: (error: NavError) => void,
): Content {
  if (typeof form === 'function') return form(container);
  if (typeof form === 'string') return elementContent(form, container);
  return form === true ? viewContent(route, container) : templateContent(route, form, container, report);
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

function viewContent(host: NavRouteElement, container: HTMLElement): Content {
  let element: Element | undefined;
  let lit: { end: Comment; part?: RootPart } | undefined;

  function remove(): void {
    element?.remove();
    if (lit?.part && lit.end.parentNode) render(nothing, container, { renderBefore: lit.end });
    (lit?.part?.startNode as Comment | undefined)?.remove();
    lit?.end.remove();
    element = lit = undefined;
  }

  function update(route: RouteInfo): void {
    const result = host.view!(route);
    // A lone element needs none of Lit's markers.
    if (result instanceof Element) {
      if (result === element) return;
      remove();
      container.append((element = result));
    } else {
      if (element) remove();
      lit ??= { end: container.appendChild(document.createComment('')) };
      lit.part = render(result, container, { renderBefore: lit.end });
    }
  }

  return { update, remove };
}

function templateContent(
  host: NavRouteElement,
  template: HTMLTemplateElement,
  container: Element,
  report: (error: NavError) => void,
): Content {
  if (template.hasChildNodes()) {
    warn(`A framework filled the <template> of ${host.tag}. Use plain children, element or view instead.`);
  }
  const { fragment, fill } = stamp(template, report);
  const nodes = [...fragment.childNodes];
  return {
    update(route) {
      fill(route);
      if (container === host) template.after(fragment);
      else container.append(fragment);
    },
    remove: () => nodes.forEach((node) => node.remove()),
  };
}
