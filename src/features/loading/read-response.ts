import { charsetIn, decodeText } from '../../support/decode-text.js';
import { quote } from '../../support/errors.js';
import { parseJson, placeOfFault } from './parse-json.js';

export interface Reply {
  /** The JSON's value, `null` for an empty body, and otherwise its text. */
  body: unknown;
  /** If the body is not JSON, a description of it for an error message. */
  instead?: string;
}

export function readJson(bytes: Uint8Array, { headers }: Response): Reply {
  // Text with accents is hardly ever valid UTF-8 by chance.
  const labels = [bytes.some((byte) => byte > 0x7f) && 'utf-8', charsetIn(headers.get('Content-Type'))];
  const text = decodeText(bytes, labels);
  if (text === undefined) return { body: null, instead: 'bytes that are not UTF-8' };
  try {
    return { body: text.trim() ? parseJson(text) : null };
  } catch {
    const start = quote(text.trim());
    const instead = /^\s*</.test(text)
      ? `the markup ${start}`
      : `the text ${start}, with a fault at ${placeOfFault(text)}`;
    return { body: text, instead };
  }
}

export async function bytesOf(response: Response): Promise<Uint8Array<ArrayBuffer>> {
  return new Uint8Array(await response.arrayBuffer());
}
