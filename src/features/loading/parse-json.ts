/** An escape, a quotation mark, or an integer that is long enough to be rounded. */
const QUOTE_OR_LONG_INTEGER = /\\.|"|(?<![\d.eE+-])-?\d{16,}(?![\d.eE])/g;

/** As `JSON.parse`, but an integer whose digits `Number` would change is a string. */
export function parseJson(text: string): unknown {
  const value: unknown = JSON.parse(text);
  if (!/\d{16}/.test(text)) return value;
  // Older browsers don't give a reviver the source text.
  let isInString = false;
  const exact = text.replace(QUOTE_OR_LONG_INTEGER, (token) => {
    if (token === '"') isInString = !isInString;
    return isInString || token === '"' || String(Number(token)) === token ? token : `"${token}"`;
  });
  return exact === text ? value : JSON.parse(exact);
}
