import type { NavElement } from '../../elements/base-element.js';
import { ORIGINAL_ATTRIBUTES, STATES, WRAPPER } from '../../features/take-over/served-format.js';
import { sheetStyles } from '../../stack/sheets/sheet-styles.js';
import { composedPath, isElement } from '../../support/dom.js';
import { rulesIn } from './css-rules.js';
import { statesOf, textOfSheet } from './stand-ins.js';

// The elements' own style sheets, rewritten to work before the elements are defined.

/** Any rule of the app's wins over one in this layer, as it does over a `:host` rule. */
export const LAYER = '@layer nav-elements';

export const HIDDEN_LOOK = `${LAYER}{[${ORIGINAL_ATTRIBUTES}][hidden]{display:none!important}}`;

/** More specific than the rule of cloak.css, which would hide the served routes too. */
export const CLOAK_OVERRIDE = `nav-route[${STATES}~=visible]:not(:defined){display:block}`;

/** The states that follow the width, which only the browser knows. */
const BY_WIDTH = /^_(split|empty|side)$/;

export function servedStatesOf(element: Element): string[] {
  return statesOf(element).filter((state) => !BY_WIDTH.test(state));
}

export function statesToAttributes(css: string): string {
  return css.replace(/:state\(\s*([\w-]+)\s*\)/g, `[${STATES}~="$1"]`);
}

export function important(declarations: string): string {
  return declarations.replace(/\s*(?:!\s*important\s*)?(;(?![^(]*\))\s*|(?<=[^;\s])\s*$)/g, '!important;');
}

/** A media query for the `split` or `side` of `host`. It asks for the window's width, as CSS can't for the element's own. */
export function wideQueryOf(host: Element | null, attribute: 'split' | 'side'): string | undefined {
  const [, number, unit] = /^\s*([\d.]+)(px|r?em|ch)?\s*$/.exec(host?.getAttribute(attribute) ?? '') ?? [];
  return number && `(min-width:${number}${unit ?? 'px'})`;
}

/** What `element` has adopted, for its shadow root. */
export function shadowCss(element: NavElement): string {
  const hasDialog = !!element.shadowRoot!.querySelector('dialog');
  const tabs = composedPath(element).find((node) => isElement(node, 'nav-tabs')) ?? null;
  const [query, wideStates] =
    element.localName === 'nav-stack'
      ? [wideQueryOf(element, 'split'), statesOf(element).filter((state) => BY_WIDTH.test(state))]
      : [tabs?.getAttribute('bar') === 'none' ? undefined : wideQueryOf(tabs, 'side'), ['_side']];

  const sheets = (element.shadowStyles ?? [])
    .filter((styles) => hasDialog || styles !== sheetStyles)
    .map((styles) => {
      const narrow = textOfSheet(styles(document));
      const wide = wideStates.reduce(
        (css, state) => css.replaceAll(`:state(${state})`, `[${STATES}]`),
        narrow,
      );
      return query && wide !== narrow ? `@media not ${query}{${narrow}}@media ${query}{${wide}}` : narrow;
    });
  return statesToAttributes(sheets.join(''));
}

const documentLooks = new Map<string, { name: string; css: string }>();

/** The same for the document, where an element needs no shadow root. It applies to those with the state `name`. */
export function documentLook(
  element: NavElement,
  hash: (text: string) => string,
): { name: string; css: string } {
  const isWrapping = element.localName === 'nav-link' && !element.shadowRoot!.querySelector('[part]');
  // Once it is defined, such a link has the colour of one with its own anchor until it has seen its child.
  const source =
    shadowCss(element) + (isWrapping ? ':host{cursor:inherit}:host(:not([hidden])){color:inherit}' : '');
  if (!documentLooks.has(source)) {
    const name = `_${hash(source).replace(/\W/g, '').slice(0, 4)}`;
    documentLooks.set(source, { name, css: `${LAYER}{${forDocument(source, `[${STATES}~=${name}]`)}}` });
  }
  return documentLooks.get(source)!;
}

function forDocument(css: string, host: string): string {
  const rules = rulesIn(css).map(([prelude, body]) => {
    if (prelude.startsWith('@media')) return `${prelude}{${forDocument(body, host)}}`;
    // The served anchor stands for one in the shadow root, which no rule of the app's for `a` would reach.
    const anchor = `:where(${host}>[${WRAPPER}])`;
    if (prelude === '[part]')
      return `${anchor}{${important(body)}}${anchor}::before,${anchor}::after{content:none!important}`;
    if (!/:host|::slotted/.test(prelude)) return '';
    const selector = prelude
      .replace(/(^|,)::slotted/g, '$1:host ::slotted')
      .replaceAll(' ::slotted(', '>:is(')
      .replaceAll(':host(', ':host:is(')
      .replaceAll(':host', host);
    return `${selector}{${body}}`;
  });
  return rules.join('');
}
