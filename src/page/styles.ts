/** A style sheet that is made on first use, since there is no such class on a server. */
export type Styles = () => CSSStyleSheet;

export function css(strings: TemplateStringsArray, ...values: string[]): Styles {
  let sheet: CSSStyleSheet | undefined;
  return () => {
    if (!sheet) (sheet = new CSSStyleSheet()).replaceSync(String.raw(strings, ...values));
    return sheet;
  };
}

/** Adopted sheets are shared between elements, and pass a strict Content Security Policy. */
export function adoptStyles(root: ShadowRoot, ...styles: Styles[]): void {
  root.adoptedStyleSheets = styles.map((sheet) => sheet());
}
