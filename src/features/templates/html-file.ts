import { contentSource } from '../../routing/content.js';
import { scopeOf } from '../../routing/join-scope.js';
import { ancestorsOf, type Candidate, type Match } from '../../routing/match.js';
import type { Route } from '../../routing/route.js';
import type { Router } from '../../routing/router.js';
import { composedPath, native } from '../../support/dom.js';
import { NavError, quote, warn, type NavErrorCode } from '../../support/errors.js';
import { bytesOf } from '../loading/read-response.js';
import { decodeHtml, parseHtml } from './html-text.js';

// The templates that routes take from files.

/** How often a file may stand inside itself by way of nested roots, each at another path. */
const MAX_NESTED_ROOTS = 32;

interface HtmlFile {
  /** Missing once the download has finished or failed. */
  download?: Promise<unknown>;
  template?: HTMLTemplateElement;
}

const files = new Map<string, HtmlFile>();

function fileUrl({ html }: Route, { fileBase }: Router): string {
  return new URL(html!, fileBase).href;
}

/** A route's own template, or that of its file once that is here. */
export function templateOf(route: Route, router: Router): HTMLTemplateElement | undefined {
  const source = contentSource(route);
  if (typeof source === 'object') return source;
  return source && source === route.html ? files.get(fileUrl(route, router))?.template : undefined;
}

/** Downloads each file once. After a failure it tries again and bypasses the cache, which may hold that failure. */
export function fetchFile(route: Route, router: Router): Promise<unknown> | undefined {
  const url = fileUrl(route, router);
  const known = files.get(url);
  if (known?.template ?? known?.download) return known.download;
  const file: HtmlFile = {};
  files.set(url, file);
  return (file.download = readFile(route.html!, url, router, known && 'reload')
    .then((template) => (file.template = template))
    .finally(() => (file.download = undefined)));
}

/** A file may hold a route to itself, as a tree does, as long as each takes more of the path. */
export function checkForCircle(match: Candidate): void {
  const { router } = match;
  const route = match.route as Route;
  if (!route.html) return;
  const isSameFile = (outer: Match): boolean =>
    !!outer.route.html && fileUrl(outer.route, outer.router) === fileUrl(route, router);
  const aroundRoot = composedPath(router.root)
    .flatMap((node) => scopeOf(node)?.view?.match ?? [])
    .filter(isSameFile);
  const isCircle =
    ancestorsOf(match).some((outer) => outer.base === match.base && isSameFile(outer)) ||
    aroundRoot.some(({ screen }) => screen.address === match.screen.address) ||
    aroundRoot.length > MAX_NESTED_ROOTS;
  if (isCircle)
    throw new NavError(
      'bad-pattern',
      `${quote(route.html)} includes itself without end. Give the route in it another file, or a path of its own.`,
    );
}

function describe(url: string, fault: string): string {
  return `The html file ${quote(url)} ${fault}.`;
}

async function readFile(
  name: string,
  url: string,
  router: Router,
  cache: RequestCache | undefined,
): Promise<HTMLTemplateElement> {
  const text = await (router.ask((feature) => feature.readFile?.(name, () => download(url, cache))) ??
    download(url, cache));
  return parseHtml(text, (page) => {
    const fault = "is missing: the server gave the app's own page instead. Check its path";
    if (isThisApp(page)) throw new NavError('load-failed', describe(url, fault));
  });
}

async function download(url: string, cache: RequestCache | undefined): Promise<string> {
  const fail = (fault: string, code: NavErrorCode = 'load-failed'): NavError =>
    new NavError(code, describe(url, fault));
  if (new URL(url).origin !== location.origin)
    throw fail('is of another origin. Serve it beside the page', 'unsafe-target');
  if (location.protocol === 'file:') throw fail("can't be read by a page on disk. Serve the folder");
  // A request in `same-origin` mode would not be given a preloaded file, so the origin is checked afterwards.
  const response = await fetch(url, { cache });
  const { ok, status, redirected, headers, type } = response;
  if (!ok) throw Object.assign(fail(`has status ${status}. Check its path`), { status });
  if (type === 'cors' || (redirected && nameOf(response.url) !== nameOf(url)))
    throw fail(`was redirected to ${quote(response.url)}. Sign in and call refresh(), or check its path`);

  return decodeHtml(await bytesOf(response), headers.get('Content-Type'), () =>
    warn(describe(url, 'is in an unknown encoding. Save it as UTF-8')),
  );
}

/** A file's bare name, which stays the same when a host moves the file or drops its `.html` or `/index.html`. */
function nameOf(url: string): string | undefined {
  const path = new URL(url).pathname.toLowerCase().replace(/\/(index(\.\w+)?)?$/, '');
  return path.split('/').at(-1)!.split('.')[0];
}

function isThisApp(page: Document): boolean {
  const scriptsOf = ({ scripts }: Document): string[] =>
    Array.from(scripts, (script) => script.getAttribute('src') ?? script.text);
  const running = scriptsOf(native(document));
  const isShell = !!page.querySelector('nav-root, script[type=module]') || !page.body.textContent.trim();
  return isShell && scriptsOf(page).some((script) => running.includes(script));
}
