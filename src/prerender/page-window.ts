import { readFile } from 'node:fs/promises';
import { setImmediate } from 'node:timers/promises';
import { Script } from 'node:vm';
import type { DOMWindow } from 'jsdom';
import { URLPattern } from 'urlpattern-polyfill/urlpattern';
import { noteClosedWindow } from './collect-garbage.js';
import { decodePage, importJsdom } from './jsdom.js';
import type { WindowScript } from './window-interface.js';

export interface PageWindow {
  readonly script: WindowScript;
  /** What the library has warned of. */
  readonly logged: string[];
  close(): Promise<void>;
}

export type OpenWindow = (
  html: string,
  url: string,
  fetch: (request: Request) => Promise<Response>,
) => PageWindow;

/** Gives what opens a page in jsdom with the library in it. The page's own scripts don't run, and it loads nothing. */
export async function loadWindowOpener(): Promise<OpenWindow> {
  const { JSDOM, VirtualConsole } = await importJsdom();
  const file = new URL('window.js', import.meta.url);
  const library = new Script(await readFile(file, 'utf8'), { filename: file.href });

  return (html, url, fetch) => {
    const logged: string[] = [];
    const virtualConsole = new VirtualConsole();
    virtualConsole.on('warn', (...words: unknown[]) => logged.push(String(words.at(-1))));
    virtualConsole.on('error', (error: unknown) => logged.push(String(error)));
    virtualConsole.on('jsdomError', (error: Error & { type?: string }) => {
      if (error.type?.startsWith('unhandled')) logged.push(error.message);
    });
    const dom = new JSDOM(html, { url, runScripts: 'outside-only', virtualConsole });
    const { window } = dom;
    shareNetwork(window, fetch);
    useUtc(window);
    window.readPage = async (response: Response) =>
      decodePage(Buffer.from(await response.arrayBuffer()), response.headers.get('content-type'));
    library.runInContext(dom.getInternalVMContext());
    const script = window.NavPrerender as WindowScript;
    return {
      script,
      logged,
      async close() {
        script.stop();
        await setImmediate();
        window.close();
        noteClosedWindow();
      },
    };
  };
}

/** The hooks run in Node.js, so the page uses the same classes as they do. */
function shareNetwork(window: DOMWindow, fetch: (request: Request) => Promise<Response>): void {
  class PageRequest extends Request {
    constructor(input: RequestInfo | URL, init?: RequestInit) {
      // Node.js takes no signal of jsdom's. No answer is wasted, since another page may want it.
      super(input instanceof Request ? input : new URL(input, window.document.baseURI), {
        ...init,
        signal: null,
      });
    }
  }
  Object.assign(window, {
    Request: PageRequest,
    fetch: async (input: RequestInfo | URL, init?: RequestInit) => fetch(new PageRequest(input, init)),
    Response,
    Headers,
    URL,
    URLSearchParams,
    URLPattern,
    TextDecoder,
    structuredClone,
  });
}

/** A file must not depend on the time zone or the language of the machine that made it. */
function useUtc(window: DOMWindow): void {
  const { DateTimeFormat, NumberFormat } = Intl;
  Object.assign(window.Intl, {
    DateTimeFormat: function (locale = 'en', options?: Intl.DateTimeFormatOptions) {
      return new DateTimeFormat(locale, { ...options, timeZone: 'UTC' });
    },
    NumberFormat: function (locale = 'en', options?: Intl.NumberFormatOptions) {
      return new NumberFormat(locale, options);
    },
  });
  // A time without a zone reads the same everywhere.
  const parse = (text: string): number => Date.parse(/^[\d-]+[T ][\d:.]+$/.test(text) ? `${text}Z` : text);
  window.Date = new Proxy(Date, {
    get: (_, name) => (name === 'parse' ? parse : (Reflect.get(Date, name) as unknown)),
  });
}
