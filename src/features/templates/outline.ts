import type { Matchable, Route } from '../../routing/route.js';
import type { Router } from '../../routing/router.js';
import { Scope } from '../../routing/scope.js';
import { create, isElement, native } from '../../support/dom.js';
import { BRANCH } from './branches.js';
import { templateOf } from './html-file.js';
import { servedOr } from './stamp.js';
import { ROUTE_TAGS, SWITCH_TAGS } from './tags.js';

// The routes inside a template are matched before it is stamped, by way of stand-ins: elements with the same
// attributes that are never connected. A stamped route then finds the answers that its stand-in got.

/** Without a value, these attributes wait for a property, which a script can assign only to the real route. */
const UNASSIGNED = '[when=""], [validator=""]';

interface Outline {
  template: HTMLTemplateElement;
  scope: Scope;
  /** The stand-in for each route in the template, except routes whose match can't be known before stamping. */
  standIns: Map<Element, Matchable>;
}

const outlines = new WeakMap<Matchable, Outline>();

export function outlineOf(route: Route, router: Router): Outline | undefined {
  const original = route.original as Route;
  const template = templateOf(original, router);
  if (!template) return undefined;
  const known = outlines.get(original);
  if (known?.template === template) return known;
  if (template.matches(BRANCH) || !template.content.querySelector(ROUTE_TAGS)) return undefined;

  const outline = { template, scope: new Scope(original), standIns: new Map<Element, Matchable>() };
  addStandIns(template.content, (outline.scope.standIns = create('div')), outline.scope, outline.standIns);
  // A stand-in that waits for the polyfill matches like `*` meanwhile, so its outline is not cached.
  if (![...outline.standIns.values()].some(({ polyfill }) => !!polyfill)) outlines.set(original, outline);
  return outline;
}

/** Tells each route in a fresh copy of the template which stand-in is its own. */
export function linkToOutline(route: Route, copy: DocumentFragment, router: Router): void {
  const outline = outlineOf(route, router);
  if (!outline) return;
  const sources = outline.template.content.querySelectorAll(ROUTE_TAGS);
  copy
    .querySelectorAll<Matchable>(ROUTE_TAGS)
    .forEach((copy, index) => (servedOr(copy).standIn = outline.standIns.get(sources[index]!)));
}

function addStandIns(source: ParentNode, parent: Element, scope: Scope, standIns: Outline['standIns']): void {
  const add = (tag: string, attributes: Record<string, string>): Matchable => {
    const standIn = parent.appendChild(create(tag as 'div', attributes)) as HTMLElement as Matchable;
    standIn.scope = scope;
    standIn.join?.(scope);
    return standIn;
  };

  for (const child of native(source).children) {
    const own = native(child);
    const isRouteOrRedirect = isElement(child, ROUTE_TAGS);
    if (isElement(child, SWITCH_TAGS)) {
      const required = own.matches(':not(nav-tabs)[required]') && { required: '' };
      const inner = add('nav-switch', { 'data-tag': own.localName, ...required });
      addStandIns(child, inner, inner.innerScope!, standIns);
    } else if (isRouteOrRedirect && isKnownBeforehand(own, scope)) {
      const standIn = add(own.localName.replace('tab', 'route'), attributesOf(child));
      standIns.set(child, standIn);
      if (own.querySelector(':scope > [slot=pending]')) standIn.append(create('i', { slot: 'pending' }));
      const template = own.querySelector(':scope > template:not([slot])');
      if (template) standIn.append(template.cloneNode(true));
      addStandIns(child, standIn.innerScope ? standIn : parent, standIn.innerScope ?? scope, standIns);
    } else if (!isRouteOrRedirect && !own.matches('nav-root')) addStandIns(child, parent, scope, standIns);
    // The routes that this child may bring are unknown until it is stamped. In a switch, a route with a bare `guard`
    // takes their place, so that no later route matches too early.
    if (scope.isSwitch && !standIns.has(child) && mayBringRoutes(own)) add('nav-route', { guard: '' });
  }
}

function isKnownBeforehand(element: Element, { isSwitch }: Scope): boolean {
  // A redirect with no `from` or switch waits for stamping, since the content around it may have to run first.
  const isAfterContent = !isSwitch && element.matches('nav-redirect:not([from])');
  return !isAfterContent && !element.matches(UNASSIGNED) && !element.matches('[to*="[["]');
}

function mayBringRoutes(element: Element): boolean {
  return (
    element.matches(`${ROUTE_TAGS}, slot, template:not([slot])`) || /^(?!nav-).*-/.test(element.localName)
  );
}

function attributesOf(element: Element): Record<string, string> {
  const attributes = Object.fromEntries(
    Array.from(element.attributes, ({ name, value }) => [name, value] as const).filter(([name]) =>
      /^(?!on|style)[a-z-]+$/.test(name),
    ),
  );
  if (element.localName === 'nav-tab') attributes.path ??= `${attributes.name ?? ''}/*`;
  return attributes;
}
