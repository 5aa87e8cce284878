import { ROUTE_TAGS, SWITCH_TAGS } from '../features/templates/tags.js';
import { scopeOf } from '../routing/join-scope.js';
import type { Matchable, Member, Route } from '../routing/route.js';
import type { Router } from '../routing/router.js';
import { isElement, native } from '../support/dom.js';

/** A route, a redirect or a switch. */
export interface TreeNode {
  readonly element: Member;
  readonly isRouteOrRedirect: boolean;
  readonly depth: number;
  readonly parent: TreeNode | undefined;
}

/** The tag that the author wrote. In an outline, a `<nav-switch>` also stands in for a stack or tabs. */
export function tagOf(element: Element): string {
  return (!element.isConnected && element.getAttribute('data-tag')) || element.localName;
}

/** The children that may hold parts of the app: those in open shadow roots too, but no other root's. */
export function childrenOf(element: Element): Element[] {
  const { localName, shadowRoot, children } = native(element);
  const isOwn = /^nav-(root|route|switch|stack|tabs?|link|bar|form|devtools)/.test(localName);
  return [...(isOwn ? [] : (shadowRoot?.children ?? [])), ...children].filter(
    (child) => !isElement(child, 'nav-root'),
  );
}

/** In tree order, with the routes of templates that aren't stamped. */
export function routeTree(router: Router): TreeNode[] {
  const nodes: TreeNode[] = [];
  /** A stack may have several copies of one template. */
  const seen = new Set<Matchable>();

  function visit(element: Element, parent: TreeNode | undefined): void {
    const isRouteOrRedirect = isElement(element, ROUTE_TAGS);
    const { original, latestView, scope } = element as Partial<Route>;
    if (original && seen.has(original)) return;
    if (original) seen.add(original);
    if (scope && (isRouteOrRedirect || isElement(element, SWITCH_TAGS)))
      nodes.push(
        (parent = {
          element: element as Member,
          isRouteOrRedirect,
          depth: parent ? parent.depth + 1 : 0,
          parent,
        }),
      );
    const isUnmade = scope && isElement(element, 'nav-route, nav-tab') && !latestView?.isMade;
    const outline = isUnmade
      ? router.ask((feature) => feature.outlineOf?.(element as Route))?.standIns
      : undefined;
    const isSpare = (child: Element): boolean =>
      isElement(child, 'nav-view') && scopeOf(child)?.view !== latestView;
    for (const child of childrenOf(element)) if (!isSpare(child)) visit(child, parent);
    if (outline) visit(outline, parent);
  }

  visit(router.root, undefined);
  return nodes;
}
