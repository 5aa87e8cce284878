import type { RouteInfo } from '../../navigator/route-info.js';
import { sendRequest } from '../../routing/fetcher.js';
import type { Loader } from '../../routing/hooks.js';
import { notFound } from '../../routing/outcomes.js';
import type { Route } from '../../routing/route.js';
import type { Router } from '../../routing/router.js';
import { NavError, quote } from '../../support/errors.js';
import { bytesOf, readJson } from '../../support/read-response.js';
import { joinComponents } from './fill-url.js';
import { newContext, parseText } from './names.js';
import type { StaleUrls } from './stale-urls.js';
import { checkText } from './syntax-warnings.js';

/** The loader for a route's `fetch`. */
export function jsonLoader(route: Route, router: Router, staleUrls: StaleUrls): Loader {
  return async ({ route: info, signal }) => {
    const url = urlFor(route, info, router);
    const markFresh = staleUrls.check(url.href);
    // `no-cache` would not be enough, because Last-Modified misses a change within the same second.
    const cache = markFresh && 'reload';
    const headers = { Accept: 'application/json' };
    const response = await sendRequest(router.root, url, { signal, cache, headers });
    const { ok, status, redirected } = response;
    if (status === 404) return notFound();
    const { body, instead } = readJson(await bytesOf(response), response);
    if (ok) markFresh?.();
    if (ok && !instead) return body;
    const fix = !ok
      ? 'Call refresh() to try again'
      : redirected
        ? `It was redirected to ${quote(response.url)}, which a fetcher can turn into a redirect()`
        : 'Point fetch at an address that gives JSON';
    const message = `${route.tag} got status ${status}${instead ? ` and, instead of JSON, ${instead},` : ''} from ${quote(url.href)}. ${fix}.`;
    throw Object.assign(new NavError('load-failed', message, { cause: response }), { status, body });
  };
}

function urlFor(route: Route, info: RouteInfo, router: Router): URL {
  const resolve = (text: string): URL => new URL(text, router.fileBase);
  const [, parameter] = /\/:(\w+)/.exec(route.fetch!) ?? [];
  if (parameter && parameter in info.params)
    throw new NavError(
      'bad-pattern',
      `The fetch of ${route.tag} has ":${parameter}". Write [[params.${parameter}]] instead.`,
    );
  const context = newContext(router);
  checkText(route.fetch!, context);
  const text = parseText(route.fetch!, context, true);
  if (!text) return resolve(route.fetch!);
  if (text.placeholders.some(({ name }) => /^(parent\.)*data/.test(name)))
    throw new NavError(
      'bad-pattern',
      `The fetch of ${route.tag} reads data, but all routes load at once. Use params or search.`,
    );
  const { before } = text.placeholders[0]!;
  if (resolve(`${before}1`).origin !== resolve(`${before}2`).origin || /^\w+:[/\\]*$/.test(before))
    throw new NavError(
      'unsafe-target',
      `A value would choose the origin in the fetch of ${route.tag}. Write the origin out.`,
    );
  const url = joinComponents(text, { route: info });
  // Without the leading `./`, a value with a colon after it would be read as a scheme.
  return resolve(before || url[0] === '/' ? url : `./${url}`);
}
