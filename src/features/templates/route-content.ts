import type { Content } from '../../routing/content.js';
import { insertContent } from '../../routing/insert-content.js';
import { registryOf } from '../../routing/make-content.js';
import type { Route } from '../../routing/route.js';
import type { Router } from '../../routing/router.js';
import { native } from '../../support/dom.js';
import { warn } from '../../support/errors.js';
import { BRANCH } from './branches.js';
import { blueprintOf } from './compile.js';
import { templateOf } from './html-file.js';
import type { Context, Values } from './names.js';
import { linkToOutline } from './outline.js';
import { Stamp } from './stamp.js';

/** The copies that read `routes`, which change without their own route's changing. */
export type Followers = Set<() => void>;

/** Makes a route's content from its template. */
export function templateContent(
  route: Route,
  container: HTMLElement,
  router: Router,
  followers: Followers,
): Content {
  const template = templateOf(route, router)!;
  if (template.hasChildNodes())
    warn(`A framework filled the <template> of ${route.tag}. Use plain children, element or view instead.`);
  // A list or a condition may stand directly in the route.
  const nodes = template.matches(BRANCH)
    ? [...route.children].filter((child) => child.matches(BRANCH))
    : template.content.childNodes;
  const context: Context = { router, items: [], used: new Set() };
  const stamp = new Stamp(blueprintOf(nodes, context));
  const { fragment } = stamp;
  const own = [...fragment.childNodes];
  let values: Values;
  const fill = (): void => stamp.fill(values);
  if (context.used.has('routes')) followers.add(fill);
  linkToOutline(route, fragment);

  return {
    update(info) {
      values = { route: info };
      fill();
      if (!fragment.firstChild) return;
      upgradeFor(route, fragment);
      if (template.parentNode === container) template.after(fragment);
      else insertContent(container, fragment);
    },
    remove() {
      followers.delete(fill);
      stamp.remove();
      // The app may have moved some elsewhere.
      for (const node of own) native(node).remove();
    },
  };
}

/** Inserting does this too, but only from the document's own registry. */
function upgradeFor(route: Route, fragment: DocumentFragment): void {
  const registry = registryOf(route);
  if (registry !== customElements && route.ownerDocument === document) registry.initialize(fragment);
  else if (route.ownerDocument !== document) customElements.upgrade(document.adoptNode(fragment));
}
