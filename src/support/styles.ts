/** A style sheet that is made on first use, since there is no such class on a server. */
export type Styles = () => CSSStyleSheet;

export function css(strings: TemplateStringsArray, ...values: string[]): Styles {
  let sheet: CSSStyleSheet | undefined;
  return () => {
    if (!sheet) (sheet = new CSSStyleSheet()).replaceSync(String.raw(strings, ...values));
    return sheet;
  };
}

/** The duration and easing of every motion. */
export const TIMING =
  'var(--nav-transition-duration, 300ms) var(--nav-transition-easing, cubic-bezier(0.2, 0.8, 0.2, 1))';

/**
 * Gives `host` a shadow root, if it has none, with these styles. Adopted sheets are shared between elements,
 * and pass a strict Content Security Policy.
 */
export function styledShadow(host: Element, ...styles: Styles[]): ShadowRoot {
  const root = host.shadowRoot ?? host.attachShadow({ mode: 'open' });
  root.adoptedStyleSheets = styles.map((sheet) => sheet());
  return root;
}

export function addStyles(root: ShadowRoot, styles: Styles): void {
  if (!root.adoptedStyleSheets.includes(styles())) root.adoptedStyleSheets.push(styles());
}
