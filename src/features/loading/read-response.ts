import { quote } from '../../support/errors.js';
import { parseJson } from './parse-json.js';

export interface Reply {
  /** The JSON's value, `null` for an empty body, and otherwise its text. */
  body: unknown;
  /** If the body is not JSON, a description of it for an error message. */
  instead?: string;
}

export function readJson(bytes: Uint8Array): Reply {
  let text: string | undefined;
  try {
    text = new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    return { body: text.trim() ? parseJson(text) : null };
  } catch (error) {
    if (text === undefined) return { body: null, instead: 'bytes that are not UTF-8 (save it as UTF-8)' };
    const start = quote(text.trim());
    return {
      body: text,
      instead: /^\s*</.test(text) ? `the markup ${start}` : `the text ${start} (${(error as Error).message})`,
    };
  }
}

export async function bytesOf(response: Response): Promise<Uint8Array<ArrayBuffer>> {
  return new Uint8Array(await response.arrayBuffer());
}
