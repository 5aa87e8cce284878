import { withoutFragment } from '../../history/addressing.js';
import { create, native } from '../../support/dom.js';
import { NavError, quote, type NavErrorCode } from '../../support/errors.js';

/** A file as the browser has decoded and parsed it. */
type PageResponse = Pick<XMLHttpRequest, 'status' | 'responseURL' | 'responseXML'>;

export type RequestPage = (url: string, skipsCache: boolean) => Promise<PageResponse>;

/** Unlike `fetch`, this goes by the byte-order mark, `charset` and `<meta>`, and it needs no Trusted Types policy. */
export const requestPage: RequestPage = (url, skipsCache) =>
  new Promise((resolve) => {
    const request = new XMLHttpRequest();
    request.open('GET', url);
    request.responseType = 'document';
    request.overrideMimeType('text/html');
    if (skipsCache) request.setRequestHeader('Cache-Control', 'no-cache');
    request.onloadend = () => resolve(request);
    request.send();
  });

/** Gives the content of an `html` file, without its scripts. */
export async function readHtmlFile(
  url: string,
  skipsCache: boolean,
  request: RequestPage,
): Promise<HTMLTemplateElement> {
  const fail = (fault: string, code: NavErrorCode = 'load-failed'): NavError =>
    new NavError(code, `The html file ${quote(url)} ${fault}.`);
  if (new URL(url).origin !== location.origin)
    throw fail('is of another origin. Serve it beside the page', 'unsafe-target');
  if (location.protocol === 'file:') throw fail("can't be read by a page on disk. Serve the folder");

  const { status, responseURL, responseXML } = await request(url, skipsCache);
  if (!status) throw fail('got no answer. Call refresh() to try again');
  if (status > 299) throw Object.assign(fail(`has status ${status}. Check its path`), { status });
  if (
    responseURL !== withoutFragment(url) &&
    !(nameOf(responseURL) === nameOf(url) && (await staysInOrigin(url)))
  )
    throw fail(`was redirected to ${quote(responseURL)}. Sign in and call refresh(), or check its path`);

  const template = create('template');
  // An empty file has no document.
  if (!responseXML) return template;
  const page = native(responseXML);
  const { head, body, doctype } = page;
  const isWholePage = doctype ?? head.querySelector('title');
  if ((isWholePage ?? body.querySelector('nav-root')) && isThisApp(page))
    throw fail("is missing: the server gave the app's own page instead. Check its path");
  // With scripts off, as they are for this parser, markup in a <noscript> before the body starts the body.
  if (head.lastChild?.nodeName === 'NOSCRIPT')
    throw fail('has a <noscript> before its body. Move it into the body, or remove it');
  // The parser also puts what begins a piece of markup in the head, such as a template or a style.
  template.content.append(
    ...(isWholePage ? head.querySelectorAll('template') : head.childNodes),
    ...body.childNodes,
  );
  disarm(template.content);
  if (template.innerHTML.replace(/<!--.*?-->/gs, '').includes('\ufffd'))
    throw fail(`has bytes that are not ${page.characterSet}. Save it as UTF-8`);
  return template;
}

/** A file's bare name, which stays the same when a host moves the file or drops its `.html` or `/index.html`. */
function nameOf(url: string): string | undefined {
  const path = new URL(url).pathname.toLowerCase().replace(/\/(index(\.\w+)?)?$/, '');
  return path.split('/').at(-1)?.split('.')[0];
}

/** A response doesn't tell by way of which origins it was redirected. A request in this mode fails at any other. */
function staysInOrigin(url: string): Promise<boolean> {
  return fetch(url, { mode: 'same-origin' }).then(Boolean, () => false);
}

function isThisApp(page: Document): boolean {
  const scriptsOf = ({ scripts }: Document): string[] =>
    Array.from(scripts, (script) => script.getAttribute('src') ?? script.text);
  const running = scriptsOf(native(document));
  const isShell = !!page.querySelector('nav-root, script[type=module]') || !page.body.textContent.trim();
  return isShell && scriptsOf(page).some((script) => running.includes(script));
}

function disarm(content: DocumentFragment): void {
  for (const script of content.querySelectorAll('script:not([type*="json" i], [type="text/plain" i])'))
    script.remove();
  for (const noscript of content.querySelectorAll('noscript')) noscript.replaceChildren();
  for (const inner of content.querySelectorAll('template')) if (inner.content) disarm(inner.content);
}
