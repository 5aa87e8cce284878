const TOKEN = /\/\*.*?\*\/|"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|url\([^"')]*\)|\\.|[{};]/gs;

/**
 * The outermost blocks of a style sheet or of a rule's body, as they are written. jsdom's own parser would drop what
 * it doesn't know.
 */
export function rulesIn(css: string): [prelude: string, body: string][] {
  const text = css.replace(TOKEN, (token) => (token.startsWith('/*') ? ' ' : token));
  const rules: [string, string][] = [];
  let [depth, start, bodyStart] = [0, 0, 0];
  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    if (token === '{' && !depth++) bodyStart = index + 1;
    if (token === '}' && depth && !--depth)
      rules.push([text.slice(start, bodyStart - 1).trim(), text.slice(bodyStart, index)]);
    if (!depth && (token === '}' || token === ';')) start = index + 1;
  }
  return rules;
}
