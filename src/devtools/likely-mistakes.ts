import type { NavRouteElement } from '../elements/nav-route.js';
import { leadsToPage } from '../features/anchors/leads-to-page.js';
import { PLACEHOLDER, ROUTE_NAME, STRAY_USE } from '../features/templates/placeholders.js';
import { ROUTE_TAGS } from '../features/templates/tags.js';
import { Screen } from '../navigator/screen.js';
import { parseAddress } from '../path/resolve.js';
import { RouteTable } from '../path/route-table.js';
import type { LinkDestination } from '../routing/links/link-target.js';
import { preview } from '../routing/preview.js';
import type { Matchable, Member, Route } from '../routing/route.js';
import type { Router } from '../routing/router.js';
import type { Scope } from '../routing/scope.js';
import { asksForBrowser } from '../support/clicks.js';
import { isElement, native } from '../support/dom.js';
import { quote } from '../support/errors.js';
import { missingFields } from './missing-fields.js';
import { childrenOf, routeTree, tagOf, type TreeNode } from './route-tree.js';

// These checks are too costly to run in every app, so only the inspector has them.

/** Valid attributes of HTML and of frameworks that aren't properties of `HTMLElement` by the same name. */
const OTHER_ATTRIBUTE =
  /^(class|tabindex|exportparts|is|key|ref|item\w+|contenteditable|accesskey|(data|aria|ng|v|x|hx)-.*|on.*|.*[^a-z-].*)$/;

export function likelyMistakes(router: Router): string[] {
  const tree = routeTree(router);
  const elements = descendantsOf(router.root);
  const own = new Set([
    router.root,
    ...tree.map(({ element }) => element),
    ...elements.filter((element) => (element as Partial<Member>).affectsMatching !== undefined),
  ]);
  return [
    ...new Set([
      ...shadowedRoutes(tree, router),
      ...tree.flatMap(absoluteIndex),
      ...tree.flatMap(missingSwitch),
      ...tree.flatMap(missingStack),
      ...[...own].flatMap(unknownAttributes),
      ...[router.root, ...elements].flatMap(strayPlaceholder),
      ...elements.flatMap(misplacedFragment),
      ...linksToFallback(elements, router),
      ...elements.flatMap((element) => reloadingAnchor(element, router)),
      ...missingFields(router),
    ]),
  ];
}

function descendantsOf(element: Element, all: Element[] = []): Element[] {
  for (const child of childrenOf(element)) {
    all.push(child);
    descendantsOf(child, all);
  }
  return all;
}

function shadowedRoutes(tree: TreeNode[], { root }: Router): string[] {
  /** For each switch, the routes seen so far that accept every path that their pattern matches. */
  const earlier = new Map<Scope, RouteTable<Matchable>>();
  return tree.flatMap(({ element, isRouteOrRedirect, depth }) => {
    const { scope, pattern, patternText = '*', tag } = element as Matchable;
    const isComparable =
      isRouteOrRedirect &&
      pattern &&
      pattern.syntax !== 'URLPattern' &&
      (depth < 2 || patternText[0] !== '/') &&
      !(root.caseSensitive && /[A-Z]/.test(patternText));
    if (!scope?.isSwitch || !isComparable) return [];
    const table = earlier.get(scope) ?? new RouteTable<Matchable>();
    earlier.set(scope, table);
    const takers = samplesOf(patternText).map((path) => table.match(path)?.value);
    // It stays out of the table, or each further copy of it would be compared with all the earlier ones.
    const [taker] = takers;
    if (taker && takers.every(Boolean))
      return `${tag} never shows, since ${taker.tag} before it takes all its paths. Put it first.`;
    if (!mayBeSkipped(element as Route)) table.add(patternText, element as Matchable);
    return [];
  });
}

/** The shortest path and a long path that a pattern matches. Parameters get a value that no fixed segment has. */
function samplesOf(pattern: string): string[] {
  const fill = (text: string): string => `/${text.replace(/:[^/]+/g, '-any-')}`;
  return [fill(pattern.replace(/:[^/]+\?|\*$/g, '')), fill(pattern.replace(/\*$/, ':a/:b/:c/:d/:e/:f/:g'))];
}

function mayBeSkipped(route: Route): boolean {
  const { loader, fetch, guard, query } = route;
  const { validator, when } = route as Partial<NavRouteElement>;
  return (
    !!(loader ?? fetch ?? guard ?? validator ?? query) ||
    when !== undefined ||
    route.matches('[when], [validator], :has([required])')
  );
}

function absoluteIndex({ element, parent }: TreeNode): string[] {
  while (parent && !parent.isRouteOrRedirect) parent = parent.parent;
  const outer = parent?.element as Matchable | undefined;
  const isMistake =
    isElement(element, 'nav-route') &&
    (element as Matchable).patternText === '/' &&
    outer &&
    !outer.isFallback;
  return isMistake
    ? [`path="/" inside ${outer.tag} means the app's own root. For that route's own path, write path="".`]
    : [];
}

function missingSwitch({ element }: TreeNode): string[] {
  const route = element as Route;
  const isBeside = route.scope?.isSwitch === false && route.scope.routes.size > 1;
  // A fallback with routes inside it is a layout, and no mistake.
  const isMistake =
    isBeside &&
    route.isFallback &&
    isElement(route, `nav-route:not(:has(${ROUTE_TAGS}))`) &&
    !mayBeSkipped(route);
  return isMistake
    ? [
        `${route.tag} shows together with the routes beside it. For a fallback, put them all in a <nav-switch>.`,
      ]
    : [];
}

function missingStack({ element }: TreeNode): string[] {
  const { presentation = 'push', tag, scope } = element as NavRouteElement;
  return scope && presentation !== 'push' && tagOf(scope.host) !== 'nav-stack'
    ? [`${tag} shows as a page, not as a ${presentation}. Put it directly in a <nav-stack>.`]
    : [];
}

/** Reading a class's `observedAttributes` is slow, so they are cached. */
const attributesByClass = new WeakMap<object, string[]>();

function unknownAttributes(element: Element): string[] {
  const type = element.constructor as { observedAttributes?: string[] };
  const observedAttributes =
    attributesByClass.get(type) ?? attributesByClass.set(type, type.observedAttributes ?? []).get(type)!;
  // The stand-in for a tab is a route.
  const known = element.isConnected ? observedAttributes : [...observedAttributes, 'name', 'label'];
  return element
    .getAttributeNames()
    .filter(
      (name) => !known.includes(name) && !(name in HTMLElement.prototype) && !OTHER_ATTRIBUTE.test(name),
    )
    .map((name) => `<${element.localName}> has no attribute "${name}". Check its spelling in the reference.`);
}

function strayPlaceholder(element: Element): string[] {
  const { childNodes, attributes } = native(element);
  const texts = [
    ...[...childNodes].map((node) => (native(node).nodeType === Node.TEXT_NODE ? node.nodeValue! : '')),
    ...[...attributes].map(({ name, value }) => (/^(page-|fetch$)/.test(name) ? '' : value)),
  ];
  const [written] =
    [...texts.join(' ').matchAll(PLACEHOLDER)].find(([, name = '']) => ROUTE_NAME.test(name)) ?? [];
  if (!written || native(element).closest('script, style, code, pre, [slot=error], [slot=pending]'))
    return [];
  return [
    `${written} in <${native(element).localName}> is not filled. Put it inside the route's <template>, and not in a style or handler.`,
  ];
}

function misplacedFragment(element: Element): string[] {
  if (isElement(element, STRAY_USE))
    return [
      `<template use=${quote(element.getAttribute('use')!)}> shows nothing here. Put it inside a route's <template>.`,
    ];
  const isTakenForContent = isElement(
    element,
    'nav-route > template[id]:not([slot], [each], [if]):has(~ template:not([slot]))',
  );
  return isTakenForContent
    ? [
        `<template id=${quote(element.id)}> is taken for its route's content. Move it out of the route, or into the route's own <template>.`,
      ]
    : [];
}

function reloadingAnchor(element: Element, router: Router): string[] {
  if (router.historyChoice.mode !== 'hash' || !isElement(element, ':is(a, area)[href]:not(nav-link > *)'))
    return [];
  const href = element.getAttribute('href')?.trim();
  if (!href || /^([\w+.-]+:|\/\/|#)|#\//.test(href) || asksForBrowser(element)) return [];
  const address = parseAddress(href);
  const isFile = /\.\w+$/.test(address.path) && !leadsToPage(router, address);
  return isFile
    ? []
    : [
        `<a href=${quote(href)}> loads a page, since the history is "hash". Use a <nav-link>, or add rel="external" for a page of the server's.`,
      ];
}

function linksToFallback(elements: Element[], router: Router): string[] {
  const paths = elements.flatMap(
    (element) => (isElement(element, 'nav-link') && (element as LinkDestination).destination?.path) || [],
  );
  return [...new Set(paths)].flatMap((path) => {
    const matches = preview(router, new Screen(parseAddress(path))).filter(
      ({ scope, children }) => scope?.isSwitch && !children.length,
    );
    const isLost = matches.length > 0 && matches.every(({ route }) => route.isFallback);
    return isLost
      ? `The link to ${quote(path)} leads only to a fallback. Add a route for it, or correct the link.`
      : [];
  });
}
