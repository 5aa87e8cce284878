import type { NavElement } from '../../elements/base-element.js';
import { NavLinkElement } from '../../elements/nav-link.js';
import { STATES, TEMPORARY } from '../../features/take-over/served-format.js';
import type { Router } from '../../routing/router.js';
import { BACKDROP } from '../../stack/theme.js';
import { isElement } from '../../support/dom.js';
import type { Job, Link } from '../window-interface.js';
import { childNodesOf, tagOf } from './dom-to-tree.js';
import { anchorFor, hrefBelow, linkFrom, linkTo } from './links.js';
import { documentLook, servedStatesOf, shadowCss, wideQueryOf } from './looks.js';
import { tag, type Tag, type Tree } from './tree.js';

/** What takes no room, and has no use without a script. */
const LEFT_OUT = '[aria-live], .measure, [role=alert]:empty';

/** Once an element is defined, it adds nodes of its own beside the served ones. */
const ONLY_SERVED = `:host>:not([${TEMPORARY}]){display:none!important}`;

/** A route that has just been defined doesn't know yet that it is a stack's, and would hide itself. */
const STILL_A_VIEW = ':host(nav-route:defined){display:contents!important}';

/** Only a script can make a dialog modal, which puts it on top and gives it a backdrop. */
const AS_IF_MODAL = `dialog,.backdrop{z-index:9999}.backdrop{position:fixed;inset:0;background:${BACKDROP}}`;

/** False if its shadow root only passes its children through, so that rules in the document can do the same. */
export function needsShadow({ localName, shadowRoot }: NavElement): boolean {
  if (!shadowRoot || localName === 'nav-link') return false;
  const parts = [...shadowRoot.children].filter((child) => !isElement(child, LEFT_OUT));
  return (
    localName === 'nav-stack' || parts.some((part) => part.localName !== 'slot' || part.getAttribute('name'))
  );
}

/** The content of a declarative shadow root that looks as the element's own does. */
export function declaredShadow(
  host: NavElement,
  router: Router,
  hash: Job['hash'],
  narrowButton: Element | undefined,
): { nodes: Tag[]; css: string; links: Link[] } {
  const shadow = host.shadowRoot!;
  const links: Link[] = [];
  const rules = [shadowCss(host), ONLY_SERVED, widthRules(host)];
  if (shadow.querySelector('[part~=view]')) rules.push(STILL_A_VIEW);

  function read(element: Element): Tag[] {
    if (isElement(element, LEFT_OUT)) return [];
    if (element instanceof NavLinkElement) return readLink(element);
    let tree = tagOf(element, (parent) =>
      childNodesOf(parent).flatMap((node): Tree[] =>
        isElement(node)
          ? read(node)
          : node.nodeType === Node.TEXT_NODE && node.nodeValue
            ? [node.nodeValue]
            : [],
      ),
    );
    const { attributes, name, children } = tree;
    const style = attributes.get('style');
    // A content security policy can allow a <style> by its hash, but no style attribute.
    if (attributes.delete('style') && style) {
      attributes.set('data-style', `${rules.length}`);
      rules.push(
        `[data-style="${rules.length}"]{${style
          .replace(/[<{}]/g, '')
          .replace(/;?\s*$/, ';')
          .replaceAll(';', '!important;')}}`,
      );
    }
    if (name === 'a' && !attributes.has('hidden')) links.push(...linkFrom(element, router));
    if (narrowButton && element === shadow.querySelector('.side')) children.unshift(...read(narrowButton));
    if (name === 'button' && host.localName === 'nav-bar') {
      const href = hrefBelow(host, attributes.get('part') === 'close');
      if (href) links.push(...linkTo(href, router, { isGuess: true }));
      if (href) tree = { ...tree, name: 'a', attributes: attributes.set('href', href) };
    }
    if (name !== 'dialog' || !attributes.has('open')) return [tree];
    rules.push(AS_IF_MODAL);
    return [tag('div', { class: 'backdrop' }), tree];
  }

  /** A link of the tabs' own bar. It is no `<nav-link>` in the file, since that would come to life before its tabs. */
  function readLink(link: NavLinkElement): Tag[] {
    const served = anchorFor(link, router);
    const { name, css } = documentLook(link, hash);
    if (!served) return [];
    if (!rules.includes(css)) rules.push(css);
    links.push(...served.links);
    const states = [...servedStatesOf(link), name].join(' ');
    return [tag('span', { [STATES]: states }, [{ ...served.anchor, children: [link.textContent] }])];
  }

  const nodes = [...shadow.children].flatMap(read);
  for (const { attributes } of nodes) attributes.set(TEMPORARY, '');
  const splitQuery = narrowButton && wideQueryOf(host.closest('nav-stack[split]'), 'split');
  if (splitQuery) rules.push(`@media ${splitQuery}{[part=back]{display:none!important}}`);
  const css = rules.join('');
  return { nodes, links, css: host.localName === 'nav-bar' ? css.replaceAll('button{', 'button,a{') : css };
}

/** What a script would change between a narrow window and a wide one, other than states. */
function widthRules(host: NavElement): string {
  const shadow = host.shadowRoot!;
  const stack = host.scope?.host;
  const query = shadow.querySelector('[part~=_column]') && wideQueryOf(stack!, 'split');
  if (!query) return '';
  const isAlone = stack!.innerScope!.shown.filter((view) => !view.frame.parentElement).length < 2;
  return `@media not ${query}{[part~=_column]{${isAlone ? 'border:0' : 'display:none'}}}`;
}
