import type { LitElement } from 'lit';
import { nothing, render, type RootPart } from 'lit/html.js';
import { installFeature } from '../../routing/features.js';
import { insertContent } from '../../routing/insert-content.js';
import type { Mounted } from '../../routing/mount.js';
import type { Route } from '../../routing/route.js';
import { native, removeBetween } from '../../support/dom.js';

export { html, nothing } from 'lit/html.js';

installFeature('lit', () => ({ renderer }));

/** Renders before a marker of its own, so that the route's other children stay. */
function renderer(route: Route, container: HTMLElement): Mounted<unknown> {
  const end = document.createComment('');
  insertContent(container, end);
  const host = renderedBy(route);
  const options = { ...host?.renderOptions, host, renderBefore: end, isConnected: true };
  let part: RootPart | undefined;
  return {
    update: (value) => (part = render(value, container, options)),
    isLost: () => !end.parentNode,
    remove() {
      const start = part?.startNode as Comment | undefined;
      if (start?.parentNode && end.parentNode) {
        // Lit would throw on a form with a field named "remove", so the nodes are removed here. Rendering `nothing`
        // afterwards lets Lit disconnect its directives.
        removeBetween(start, end);
        render(nothing, container, options);
      } else part?.setConnected(false);
      start?.remove();
      end.remove();
    },
  };
}

/** The Lit element whose template holds `route`, which is what a listener in a view expects as `this`. */
function renderedBy(route: Route): LitElement | undefined {
  for (let node: Node | null = route; node; node = native(node).parentNode) {
    const owner = (native(node as Partial<ShadowRoot>).host ?? node) as LitElement;
    if (native(owner).renderRoot === node) return owner;
  }
  return undefined;
}
