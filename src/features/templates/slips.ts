import { contentSource } from '../../routing/content.js';
import type { Route } from '../../routing/route.js';
import { isElement, native } from '../../support/dom.js';
import { quote } from '../../support/errors.js';
import { PLACEHOLDER } from '../../support/placeholders.js';
import { warnOnce } from '../../support/suspect.js';
import { BRANCH } from './branches.js';
import type { Context } from './names.js';

// What other template languages have taught people to write, and that would show nothing or the wrong thing here.

const FLAGS = /^(checked|selected|disabled|hidden|readonly|required|open)$/;

export function checkText(text: string, { items }: Context): void {
  const [written, name = ''] =
    /(?:\{\{|\$\{|\[\[)\s*[!$]?(\w+)[^\]}]*[\]}]*/.exec(
      text.replace(PLACEHOLDER, (all) => (/^\W+route\./.test(all) ? all : '')),
    ) ?? [];
  if (/^(route|params|query|search|data)$/.test(name) || (items.length && [...items, 'index'].includes(name)))
    warnOnce(
      `${quote(written!)} is not filled. A placeholder is a name with dots and no operators, as in [[data.title]].`,
    );
}

export function checkAttribute({ name, value }: Attr, element: Element): void {
  const { localName } = native(element);
  const fix = fixFor(localName, name, value.includes('[['));
  if (fix)
    warnOnce(`<${localName} ${name}=${quote(value)}> does not work in a template. Write ${fix} instead.`);
}

function fixFor(tag: string, attribute: string, isFilled: boolean): string | undefined {
  if (attribute === 'else-if') return '<template else if="…">';
  if (/^(each|if)$/.test(attribute) && !/template|-/.test(tag)) return `a <template ${attribute}> around it`;
  if (isFilled && FLAGS.test(attribute)) return `?${attribute}`;
  if (!isFilled || attribute !== 'value') return undefined;
  return tag === 'textarea'
    ? 'the placeholder between its tags'
    : tag === 'select'
      ? '?selected on its options'
      : undefined;
}

/** Plain children are never filled. Only a route that fetches is looked through, since that takes time. */
export function checkPlainChildren(route: Route): void {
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
