import { nothing, render, type RootPart } from 'lit/html.js';
import type { Renderer } from '../../routing/content.js';
import { installFeature } from '../../routing/features.js';

export { html, nothing } from 'lit/html.js';

installFeature('lit', () => ({ renderer }));

/** Renders before a marker of its own, so that the route's other children stay. */
function renderer(container: HTMLElement): Renderer {
  const end = container.appendChild(document.createComment(''));
  let part: RootPart | undefined;
  return {
    update: (value) => (part = render(value, container, { renderBefore: end })),
    remove() {
      if (part && end.parentNode) render(nothing, container, { renderBefore: end });
      (part?.startNode as Comment | undefined)?.remove();
      end.remove();
    },
  };
}
