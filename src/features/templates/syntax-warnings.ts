import { contentSource } from '../../routing/content.js';
import type { Route } from '../../routing/route.js';
import { isElement, native } from '../../support/dom.js';
import { quote } from '../../support/errors.js';
import { warnIfStill, warnOnce } from '../../support/warnings.js';
import { BRANCH } from './branches.js';
import type { Context } from './context.js';
import { isGivenName, isReserved } from './names.js';
import { PLACEHOLDER, ROUTE_NAME, STRAY_USE } from './placeholders.js';

// Warns of syntax from other template languages, which would show nothing or the wrong thing here.

const FLAGS = /^(checked|selected|disabled|hidden|readonly|required|open)$/;

/** Matches a placeholder that holds an expression, or that starts with `$route.` or the like, as in other routers. */
const NO_NAME = /^\W*route\.|.!|[*+|(=<>]|\?./;

export function checkText(text: string, { items, inheritedNames }: Context): void {
  const unfilled = text.replace(PLACEHOLDER, (all, name: string) => (NO_NAME.test(name) ? all : ''));
  for (const [written, name = '', dot] of unfilled.matchAll(
    /(?:\{\{|\$\{|\[\[)[\s!$(]*(\w+)(\.\w)?[^\]}]*[\]}]*/g,
  )) {
    const isOurs =
      /^(route|params|query|search|data)$/.test(name) ||
      (dot && (ROUTE_NAME.test(name) || inheritedNames.includes(name)));
    if (isOurs || (items.length && [...items, 'index'].includes(name)))
      return warnOnce(
        `${quote(written)} is not filled. A placeholder is a name with dots and no operators, as in [[data.title]]. A filter needs spaces: [[data.day | date 'long']].`,
      );
  }
}

/** Warns of a placeholder that is never filled, because its text would be code or is read before there are values. */
export function checkNeverFilled(text: string, place: string, context: Context): void {
  const isOurs = ([, name = '']: RegExpMatchArray): boolean =>
    ROUTE_NAME.test(name) || isGivenName(name, context);
  const [written] = [...text.matchAll(PLACEHOLDER)].find(isOurs) ?? [];
  if (written)
    warnIfStill(
      context.router.root,
      () => true,
      `${quote(written)} is never filled in ${place}. Put it in a class or a data- attribute, and use that from CSS or a script.`,
    );
}

export function checkAttribute({ name, value }: Attr, element: Element): void {
  const { localName } = native(element);
  const fix = fixFor(element, name, value.includes('[['));
  if (fix)
    warnOnce(`<${localName} ${name}=${quote(value)}> does not work in a template. Write ${fix} instead.`);
}

function fixFor(element: Element, attribute: string, isFilled: boolean): string | undefined {
  const tag = native(element).localName;
  if (attribute === 'with' && tag === 'template' && !element.hasAttribute('use')) return 'use="…" with="…"';
  if (attribute === 'use' && !/template|-/.test(tag)) return '<template use="…"></template>';
  if (attribute === 'else-if') return '<template else if="…">';
  if (/^(each|if)$/.test(attribute) && !/template|-/.test(tag)) return `a <template ${attribute}> around it`;
  if (isFilled && FLAGS.test(attribute)) return `?${attribute}`;
  return isFilled && attribute === 'value' && tag === 'textarea'
    ? 'the placeholder between its tags'
    : undefined;
}

export function checkRoute(route: Route): void {
  const { as: name, tag } = route;
  if (name !== undefined && (isReserved(name) || /^$|[\s.[\]|]/.test(name)))
    warnOnce(`${tag} can't be as=${quote(name)}. Choose one word that is no field of a route, such as "me".`);
  else if (name ?? route.optional)
    warnIfStill(
      route,
      () => !route.fetch && !route.loader,
      `${tag} has no data, which ${name ? 'as' : 'optional'} is about. Give it a fetch or a loader.`,
    );
  checkPlainChildren(route);
  if (route.querySelector(STRAY_USE))
    warnIfStill(
      route,
      () => route.querySelector(STRAY_USE),
      "A <template use> shows nothing among plain children. Put it inside a route's <template>.",
    );
}

/** Plain children are never filled. Only a route that fetches is looked through, since that takes time. */
function checkPlainChildren(route: Route): void {
  const isUnfilled = (element: Element): boolean =>
    !isElement(element, 'nav-route, [slot], script, style') &&
    (isElement(element, BRANCH) ||
      hasOwnPlaceholder(element) ||
      [...native(element).children].some(isUnfilled));
  if (
    route.fetch &&
    !contentSource(route) &&
    (hasOwnPlaceholder(route) || [...route.children].some(isUnfilled))
  )
    warnOnce(
      `The placeholders and lists of ${route.tag} are not filled. Put one <template> around all of its content.`,
    );
}

function hasOwnPlaceholder(element: Element): boolean {
  return [...native(element).childNodes].some((node) => !isElement(node) && node.nodeValue!.includes('[['));
}
