import type { RouteInfo } from './route-info.js';

/** What a view makes on entry and removes on leaving. */
export interface Content<Value = RouteInfo> {
  /** Shows `value`. The first call adds the nodes. It may return a promise for their rendering. */
  update(value: Value): unknown;
  remove(): void;
}

/** Shows what a `view` function gives. */
export type Renderer = Content<unknown>;

/** How a framework takes over making a route's content. */
export type Mount = (container: Element) => Content;

/** The ways in which a route can name its content. */
export interface ContentOptions extends HTMLElement {
  readonly mount: Mount | undefined;
  readonly view: ((route: RouteInfo) => unknown) | undefined;
  readonly element: string | undefined;
}

/** What content is made from: `true` is any `view` function, and a string an element's tag. */
export type ContentSource = Mount | true | string | HTMLTemplateElement;

/** Nothing for plain children. */
export function contentSource(route: ContentOptions): ContentSource | undefined {
  const { mount, view } = route;
  const named = mount ?? (view == null ? route.element : !!view);
  if (named) return named;
  for (let child = route.firstElementChild; child; child = child.nextElementSibling) {
    if (child instanceof HTMLTemplateElement) return child;
  }
  return undefined;
}
