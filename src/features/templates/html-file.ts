import { contentSource } from '../../routing/content.js';
import { scopeOf } from '../../routing/join-scope.js';
import { ancestorsOf, type Candidate, type Match } from '../../routing/match.js';
import type { Route } from '../../routing/route.js';
import type { Router } from '../../routing/router.js';
import { composedPath } from '../../support/dom.js';
import { NavError, quote } from '../../support/errors.js';
import { readHtmlFile, requestPage } from './read-html-file.js';

// The templates that routes take from files.

/** How often a file may stand inside itself by way of nested roots, each at another path. */
const MAX_NESTED_ROOTS = 32;

interface HtmlFile {
  /** Missing once the download has finished or failed. */
  download?: Promise<unknown>;
  template?: HTMLTemplateElement;
}

const files = new Map<string, HtmlFile>();

function fileUrl({ html = '' }: Route, { fileBase }: Router): string {
  return new URL(html, fileBase).href;
}

/** A route's own template, or that of its file once that is here. */
export function templateOf(route: Route, router: Router): HTMLTemplateElement | undefined {
  const source = contentSource(route);
  if (typeof source === 'object') return source;
  return source && source === route.html ? files.get(fileUrl(route, router))?.template : undefined;
}

/** Downloads each file once. After a failure it tries again and bypasses the cache, which may hold that failure. */
export function fetchFile(route: Route, router: Router): Promise<unknown> | undefined {
  const { html = '' } = route;
  const url = fileUrl(route, router);
  const known = files.get(url);
  if (known?.template ?? known?.download) return known.download;
  const file: HtmlFile = {};
  files.set(url, file);
  const read = (request = requestPage): Promise<HTMLTemplateElement> => readHtmlFile(url, !!known, request);
  return (file.download = Promise.resolve(router.ask((feature) => feature.readFile?.(html, read)) ?? read())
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
