import type { RouteInfo } from '../navigator/route-info.js';
import { isElement } from '../support/dom.js';
import type { Mount } from './mount.js';

/** The ways in which a route can name its content. */
export interface ContentOptions extends HTMLElement {
  readonly mount: Mount | undefined;
  readonly view: ((route: RouteInfo) => unknown) | undefined;
  readonly element: string | undefined;
  readonly html: string | undefined;
}

/** What content is made from: `true` is any `view` function, and a string an element's tag or a file's path. */
export type ContentSource = Mount | true | string | HTMLTemplateElement;

/** Where a route's content comes from. Returns `undefined` if the route just shows its children. */
export function contentSource(route: ContentOptions): ContentSource | undefined {
  const { mount, view } = route;
  const named = mount ?? (view == null ? route.element || route.html : !!view);
  if (named) return named;
  for (const child of route.children)
    if (isElement(child, 'template:not([slot])')) return child as HTMLTemplateElement;
  return undefined;
}
