import { insertContent } from '../../routing/insert-content.js';
import { registryOf } from '../../routing/make-content.js';
import type { Mounted } from '../../routing/mount.js';
import type { Matchable, Route } from '../../routing/route.js';
import type { Router } from '../../routing/router.js';
import { native } from '../../support/dom.js';
import { warn } from '../../support/errors.js';
import { isKept } from '../../support/kept-nodes.js';
import { BRANCH } from './branches.js';
import { blueprintOf } from './compile.js';
import type { Context, Values } from './context.js';
import { templateOf } from './html-file.js';
import { inherit } from './inheritance.js';
import { linkToOutline } from './outline.js';
import { Stamp, type Blueprint } from './stamp.js';

/** For each stamp of a route's template, what fills it again with the same values, and the names that it reads. */
export type Refills = Map<() => void, Context['used']>;

interface Compiled {
  /** The markup and the inherited names that it was made from. Either may change between two visits to the route. */
  readonly source: string;
  readonly context: Context;
  readonly blueprint: Blueprint;
}

const compiled = new WeakMap<Matchable, Compiled>();

/** Makes a route's content from its template. */
export function templateContent(route: Route, container: Element, router: Router, refills: Refills): Mounted {
  const template = templateOf(route, router)!;
  if (template.hasChildNodes())
    warn(`A framework filled the <template> of ${route.tag}. Use plain children, element or view instead.`);
  const view = route.latestView!;
  const { blueprint, context } = compiledFor(
    route,
    template,
    inherit(view.match, view.info!, route, router)[1],
  );
  const stamp = new Stamp(blueprint, container);
  const { fragment, nodes: own } = stamp;
  let values: Values;
  const fill = (): unknown => isKept(stamp.start) || stamp.fill(values);
  linkToOutline(route, fragment, router);

  return {
    update(info) {
      [values] = inherit(view.match, info, route, router);
      refills.set(fill, context.used);
      stamp.fill(values);
      if (stamp.isAdopted || !fragment.firstChild) return;
      upgradeFor(route, fragment);
      if (template.parentNode === container) template.after(fragment);
      else insertContent(container, fragment);
    },
    nodes: () => stamp.nodes,
    remove() {
      refills.delete(fill);
      stamp.remove();
      // The app may have moved some of the nodes out of the stamp.
      for (const node of own) native(node).remove();
    },
  };
}

function compiledFor(route: Route, template: HTMLTemplateElement, context: Context): Compiled {
  // A list or a condition may stand directly in the route.
  const branches = template.matches(BRANCH) && [...route.children].filter((child) => child.matches(BRANCH));
  const markup = (branches || [template]).map(({ outerHTML }) => outerHTML);
  const source = [context.inheritedNames, context.addressNames, markup].join(' ');
  const known = compiled.get(route.original);
  if (known?.source === source && known.context.router === context.router) return known;
  const fresh = { source, context, blueprint: blueprintOf(branches || template.content.childNodes, context) };
  compiled.set(route.original, fresh);
  return fresh;
}

/** Upgrades the custom elements in `fragment`. Inserting it would too, but only from its document's own registry. */
function upgradeFor(route: Route, fragment: DocumentFragment): void {
  const registry = registryOf(route);
  if (registry !== customElements && route.ownerDocument === document) registry.initialize(fragment);
  else if (route.ownerDocument !== document) customElements.upgrade(document.adoptNode(fragment));
}
