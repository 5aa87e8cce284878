import { decode } from '../../path/segments.js';
import { create } from '../../support/dom.js';

/** The file that an answer is, if the server calls it an attachment. */
export function attachmentIn(
  bytes: Uint8Array<ArrayBuffer>,
  { headers }: Response,
  url: string,
): File | undefined {
  const disposition = headers.get('Content-Disposition') ?? '';
  if (!/^\s*attachment\s*(;|$)/i.test(disposition)) return undefined;
  const name = fileNameIn(disposition) || decode(new URL(url).pathname.split('/').at(-1)!);
  // Given a type that it knows, a browser would change the file's extension to match.
  const type = name.includes('.') ? null : headers.get('Content-Type');
  return new File([bytes], name, { type: type ?? 'application/octet-stream' });
}

function fileNameIn(disposition: string): string {
  const parameter = (name: string): string => {
    const [, quoted, bare = ''] =
      new RegExp(`;\\s*${name}\\s*=\\s*(?:"((?:\\\\.|[^"])*)"|([^;]*))`, 'i').exec(disposition) ?? [];
    return quoted?.replace(/\\(.)/g, '$1') ?? bare.trim();
  };
  const [, charset = 'utf-8', name = parameter('filename')] =
    /^([\w-]+)'.*?'(.+)/.exec(parameter('filename\\*')) ?? [];
  // A header arrives as one character for each byte.
  const raw = name.replace(/%([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
  try {
    return new TextDecoder(charset, { fatal: true }).decode(
      Uint8Array.from(raw, (letter) => letter.charCodeAt(0)),
    );
  } catch {
    return name;
  }
}

export function download(file: File): void {
  const href = URL.createObjectURL(file);
  create('a', { href, download: file.name }).click();
  // The URL has to stay valid while the browser asks where to save the file.
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
