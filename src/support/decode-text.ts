// `Response.text()` reads everything as UTF-8, and a label is often only the server's default.

/** The encoding that a byte-order mark, or the zeros in UTF-16 without one, show. */
function evidentEncoding([first, second, third]: Uint8Array): string | undefined {
  if (first === 0xef && second === 0xbb && third === 0xbf) return 'utf-8';
  if (first === 0 || (first === 0xfe && second === 0xff)) return 'utf-16be';
  return second === 0 || (first === 0xff && second === 0xfe) ? 'utf-16le' : undefined;
}

/** The `charset` in a content type. */
export function charsetIn(type: string | null | undefined): string | undefined {
  return /charset\s*=\s*["']?\s*([^\s"';]+)/i.exec(type ?? '')?.[1];
}

export function decodeAs(encoding: string, bytes: Uint8Array, fatal = false): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal }).decode(bytes);
  } catch {
    // The name is unknown, or the bytes say otherwise.
    return undefined;
  }
}

/**
 * Reads text by what its bytes show, else by the first of `labels` that fits it, else as UTF-8. If none fits, a
 * legacy encoding among the labels is trusted, and its bad bytes are replaced. Nothing without one.
 */
export function decodeText(bytes: Uint8Array, labels: (string | false | undefined)[]): string | undefined {
  const evident = evidentEncoding(bytes);
  if (evident) return decodeAs(evident, bytes);
  // Word calls UTF-8 "unicode", which is a name of UTF-16. Real UTF-16 has zeros.
  const readsAscii = (label: string): boolean => decodeAs(label, Uint8Array.of(0x3c)) === '<';
  const usable = labels.filter((label) => label && (bytes.includes(0) || readsAscii(label))) as string[];
  for (const label of [...usable, 'utf-8']) {
    const text = decodeAs(label, bytes, true);
    if (text !== undefined) return text;
  }
  const legacy = usable.find((label) => !/utf-?8/i.test(label));
  return legacy && decodeAs(legacy, bytes);
}
