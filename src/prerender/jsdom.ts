import { isAscii } from 'node:buffer';

export async function importJsdom(): Promise<typeof import('jsdom')> {
  try {
    return await import('jsdom');
  } catch (cause) {
    const isMissing = (cause as NodeJS.ErrnoException).code === 'ERR_MODULE_NOT_FOUND';
    const message = isMissing
      ? 'Prerendering needs jsdom, which is not installed. Run: npm install --save-dev jsdom'
      : `jsdom did not load: ${(cause as Error).message}\nVersion 26 runs on every Node.js from 20 on: npm install --save-dev jsdom@26`;
    throw new Error(message, { cause });
  }
}

/** The text of a page, by its byte-order mark, the `charset` in `type` or its `<meta>`, and otherwise as UTF-8. */
export async function decodePage(bytes: Buffer, type?: string | null): Promise<string> {
  // Opening a window is slow, and most pages are plain. An escape begins ISO-2022-JP.
  if (isAscii(bytes) && !bytes.includes(0x1b)) return bytes.toString();
  const { JSDOM, VirtualConsole } = await importJsdom();
  const parameters = /;.*/.exec(type ?? '')?.[0] ?? '';
  const contentType = `text/html${parameters}` as 'text/html';
  const page = new JSDOM(bytes, { contentType, virtualConsole: new VirtualConsole() }).window.document;
  if (page.characterSet !== 'windows-1252' || /charset/i.test(parameters))
    return new TextDecoder(page.characterSet).decode(bytes);
  // That may be only jsdom's default. It also misses a <meta> far into the page, which a browser heeds.
  const meta = page.querySelector('meta[charset], meta[http-equiv=content-type i]');
  return new TextDecoder(/charset\s*=\s*["']?([\w-]+)/i.exec(meta?.outerHTML ?? '')?.[1]).decode(bytes);
}

/** jsdom parses as if scripts were off, and would make elements of what a `<noscript>` holds. It becomes a comment. */
export async function hideNoscript(html: string): Promise<string> {
  if (!/<noscript/i.test(html)) return html;
  const { JSDOM, VirtualConsole } = await importJsdom();
  const dom = new JSDOM(html, { includeNodeLocations: true, virtualConsole: new VirtualConsole() });
  const startsIn = (tree: ParentNode): number[] =>
    [...tree.querySelectorAll('noscript, template')].flatMap((element) => {
      const { content } = element as Partial<HTMLTemplateElement>;
      const location = dom.nodeLocation(element) as { startTag?: { endOffset: number } } | null;
      return content ? startsIn(content) : (location?.startTag?.endOffset ?? []);
    });
  const hide = (text: string, start: number): string =>
    text.slice(0, start) +
    text.slice(start).replace(/.*?(?=<\/noscript|$)/is, (content) => `<!--${encodeURIComponent(content)}-->`);
  return startsIn(dom.window.document).reduceRight(hide, html);
}
