/** A style sheet for a document, made on first use. There is none without a window, or in a DOM for unit tests. */
export type Styles = (owner: Document) => CSSStyleSheet | undefined;

export function css(strings: TemplateStringsArray, ...values: string[]): Styles {
  const sheets = new WeakMap<Document, CSSStyleSheet>();
  return (owner) => {
    const Sheet = owner.adoptedStyleSheets && owner.defaultView?.CSSStyleSheet;
    if (Sheet && !sheets.has(owner)) {
      const sheet = new Sheet();
      sheet.replaceSync(String.raw(strings, ...values));
      sheets.set(owner, sheet);
    }
    return sheets.get(owner);
  };
}

interface Styled extends Element {
  shadowStyles?: Styles[];
}

/**
 * Gives `host` a shadow root, if it has none, with these styles. Adopted sheets are shared between elements,
 * and pass a strict Content Security Policy.
 */
export function styledShadow(host: Styled, ...styles: Styles[]): ShadowRoot {
  const root = host.shadowRoot ?? host.attachShadow({ mode: 'open' });
  host.shadowStyles = styles;
  root.adoptedStyleSheets = styles.flatMap((sheet) => sheet(host.ownerDocument) ?? []);
  return root;
}

export function addStyles(host: Styled, styles: Styles): void {
  const { shadowStyles = [] } = host;
  if (!shadowStyles.includes(styles)) styledShadow(host, ...shadowStyles, styles);
}
