/** An escape, a quotation mark, or an integer that is long enough to be rounded. */
const QUOTE_OR_LONG_INTEGER = /\\.|"|(?<![\d.eE+-])-?\d{16,}(?![\d.eE])/g;

/** A string, another value, or one character. */
const TOKEN =
  // eslint-disable-next-line no-control-regex -- JSON forbids these in a string
  /("(?:[^"\\\0-\x1f]|\\["\\/bfnrt]|\\u[\da-fA-F]{4})*")|(-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null)|[^ \t\n\r]/g;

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

/** Where text stops being JSON. Safari's error never says, and Chromium's only sometimes. */
export function placeOfFault(text: string): string {
  const lines = text.slice(0, offsetOfFault(text)).split(/\r\n?|\n/);
  return `line ${lines.length}, column ${lines.at(-1)!.length + 1}`;
}

function offsetOfFault(text: string): number {
  const VALUE = ['string', 'literal', '[', '{'];
  const closers: string[] = [];
  let expected = VALUE;
  for (const { 0: token, 1: string, 2: literal, index } of text.matchAll(TOKEN)) {
    const kind = string ? 'string' : literal ? 'literal' : token;
    if (!expected.includes(kind)) return index;
    if (kind === '[' || kind === '{') {
      closers.push(kind === '[' ? ']' : '}');
      expected = kind === '[' ? [...VALUE, ']'] : ['string', '}'];
    } else if (kind === ',' || kind === ':') {
      expected = kind === ',' && closers.at(-1) === '}' ? ['string'] : VALUE;
    } else if (string && !expected.includes('literal')) {
      expected = [':'];
    } else {
      if (kind === closers.at(-1)) closers.pop();
      expected = closers.length ? [',', closers.at(-1)!] : [];
    }
  }
  return text.length;
}
