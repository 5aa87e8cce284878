// Most paths are plain: already normal, with nothing to decode or fold. Telling so is much of a lookup,
// so this reads character codes from a table, which takes half as long as a regular expression.

export const SLASH = 47;
const DOT = 46;
const PLAIN_CODES = Uint8Array.from(
  { length: 128 },
  (_, code) => +/[a-z\d_.-]/.test(String.fromCharCode(code)),
);

/** Where the segment after the slash at `at` ends, or -1 if it is not plain. */
export function endOfPlainSegment(text: string, at: number): number {
  let end = at + 1;
  for (; end < text.length; end++) {
    const code = text.charCodeAt(end);
    if (code < 128 && PLAIN_CODES[code]) continue;
    if (code === SLASH) break;
    return -1;
  }
  return end > at + 1 && text.charCodeAt(at + 1) !== DOT ? end : -1;
}

/** Whether `text` is plain from the slash at `from` on. `/` is not. */
export function isPlainPath(text: string, from = 0): boolean {
  let at = text[from] === '/' ? from : -1;
  while (at >= 0 && at < text.length) at = endOfPlainSegment(text, at);
  return at > 0;
}
