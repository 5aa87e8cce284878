import { quote } from './errors.js';

/** The encoding that a byte-order mark, or the zeros in UTF-16 without one, show. */
function evidentEncoding([first, second]: Uint8Array): string | undefined {
  if (first === 0xef && second === 0xbb) return 'utf-8';
  if (first === 0xfe || first === 0) return 'utf-16be';
  return first === 0xff || second === 0 ? 'utf-16le' : undefined;
}

/**
 * Reads a body by the first encoding that fits it: what its bytes show, what the server says, what `declaredIn`
 * finds in its text, or UTF-8. `Response.text()` knows only the last. Nothing if none fits.
 */
export function decodeBody(
  bytes: Uint8Array,
  { headers }: Response,
  declaredIn?: (bytes: Uint8Array) => string | undefined,
): string | undefined {
  const sent = /charset=["']?([\w-]+)/i.exec(headers.get('Content-Type') ?? '')?.[1];
  for (const encoding of [evidentEncoding(bytes), sent, declaredIn?.(bytes), 'utf-8']) {
    try {
      if (encoding) return new TextDecoder(encoding, { fatal: true }).decode(bytes);
    } catch {
      // The name is unknown, or the bytes say otherwise.
    }
  }
  return undefined;
}

export interface Reply {
  /** The JSON's value, `null` for an empty body, and otherwise its text. */
  body: unknown;
  /** What came instead of JSON, in words. */
  instead?: string;
}

export async function readJson(response: Response): Promise<Reply> {
  const text = decodeBody(new Uint8Array(await response.arrayBuffer()), response);
  if (text === undefined) return { body: null, instead: 'bytes that are not UTF-8' };
  try {
    return { body: text.trim() ? (JSON.parse(text) as unknown) : null };
  } catch {
    return { body: text, instead: `${/^\s*</.test(text) ? 'the markup' : 'the text'} ${quote(text.trim())}` };
  }
}
