import type { RouteInfo } from '../../navigator/route-info.js';
import { installFeature } from '../../routing/features.js';
import { registryOf } from '../../routing/make-content.js';
import type { Route } from '../../routing/route.js';
import { create } from '../../support/dom.js';
import { warn } from '../../support/errors.js';
import { linkToOutline, outlineOf } from './outline.js';
import { stamp } from './stamp.js';

installFeature('templates', (router) => ({
  outline: (route) => outlineOf(route)?.scope,
  fillSlot(host, slot, values) {
    const template = host.querySelector<HTMLTemplateElement>(`:scope > template[slot=${slot}]`);
    if (!template) return undefined;
    const { fragment, fill } = stamp(template, router);
    const box = create('div', { slot });
    fill(values as RouteInfo);
    box.append(fragment);
    template.after(box);
    return () => box.remove();
  },
  templateContent(route, template, container) {
    if (template.hasChildNodes()) {
      warn(`A framework filled the <template> of ${route.tag}. Use plain children, element or view instead.`);
    }
    const { fragment, fill, remove } = stamp(template, router);
    linkToOutline(route, fragment);
    return {
      update(info) {
        fill(info);
        if (!fragment.firstChild) return;
        upgradeFor(route, fragment);
        if (container === route) template.after(fragment);
        else container.append(fragment);
      },
      remove,
    };
  },
}));

/** Inserting does this too, but only from the document's own registry. */
function upgradeFor(route: Route, fragment: DocumentFragment): void {
  const registry = registryOf(route);
  if (registry !== customElements && route.ownerDocument === document) registry.initialize(fragment);
  else if (route.ownerDocument !== document) customElements.upgrade(document.adoptNode(fragment));
}
