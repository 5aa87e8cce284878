import type { Match } from '../../routing/match.js';
import type { Route } from '../../routing/route.js';
import { NavError, quote } from '../../support/errors.js';
import { sendRequest } from '../loading/fetcher.js';
import { isGood, type Load } from '../loading/load.js';
import type { FetchPlan } from '../loading/moments.js';
import { notFound } from '../loading/outcomes.js';
import { bytesOf, readJson } from '../loading/read-response.js';
import type { Context, Values } from './context.js';
import { joinComponents } from './fill-url.js';
import { lacksFilter, parseText, readsName } from './filled-text.js';
import { inherit, isInOldRow, type Surroundings } from './inheritance.js';
import { firstPartOf, readerFor } from './names.js';
import { checkText } from './syntax-warnings.js';
import { textOf } from './text-of.js';

/** Works out whether a route's `fetch` can be sent yet, and what it takes from the routes and rows around it. */
export function planFetch(match: Match): FetchPlan {
  const { router, route, info } = match;
  const { fetch = '' } = route;
  const surroundings = inherit(match, info, route, router, route);
  const [values, context] = surroundings;
  const { named } = values.inherited;
  const send = jsonLoader(route, surroundings);
  // Unknown names are left for the loader to report, since this runs in every round.
  const text = parseText(fetch, context);
  const placeholders = text?.placeholders ?? [];
  const names = placeholders.flatMap((one) => one.names).filter((name) => named.has(firstPartOf(name)));
  const hasValue = (value: unknown) => (name: string) =>
    names.includes(name) && named.get(firstPartOf(name)) === value;

  if (names.length && isInOldRow(match)) return { send, obstacle: 'old-row' };
  if (names.some(hasValue(undefined)) || (text && lacksFilter(text))) return { send, obstacle: 'loading' };
  // A filter such as `default` may give a value all the same.
  if (placeholders.some((one) => one.names.some(hasValue(null)) && !textOf(one.read(values))))
    return { send, obstacle: 'no-value' };
  return {
    send,
    namedValues: JSON.stringify(names.map((name) => textOf(readerFor(name, context)?.(values)))),
  };
}

function jsonLoader(route: Route, [values, context]: Surroundings): FetchPlan['send'] {
  return async ({ route: info, signal }, load, recent) => {
    const url = urlFor(route, { ...values, route: info }, context);
    const isAnswered = (other: Load): boolean => other.url === url.href && !other.waiting && isGood(other);
    // `no-cache` would not be enough, because Last-Modified misses a change within the same second.
    const cache = recent && !recent.some(isAnswered) ? 'reload' : undefined;
    load.url = url.href;
    const headers = { Accept: 'application/json' };
    const response = await sendRequest(context.router.root, url, { signal, cache, headers });
    const { ok, status, redirected } = response;
    if (status === 404 && !route.optional) return Object.assign(notFound(), { cause: response });
    const { body, instead } = readJson(await bytesOf(response));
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

function urlFor(route: Route, values: Values, context: Context): URL {
  const { fetch = '' } = route;
  const resolve = (text: string): URL => new URL(text, context.router.fileBase);
  const [, parameter] = /\/:(\w+)/.exec(fetch) ?? [];
  if (parameter && parameter in values.route.params)
    throw new NavError(
      'bad-pattern',
      `The fetch of ${route.tag} has ":${parameter}". Write [[params.${parameter}]] instead.`,
    );
  checkText(fetch, context);
  const text = parseText(fetch, context, true);
  if (!text) return resolve(fetch);
  if (readsName(text, /^(parent\.)*data(\.|$)/))
    throw new NavError(
      'bad-pattern',
      `The fetch of ${route.tag} reads data, but all routes load at once. Use params or search, or name the outer route's data with as="…".`,
    );
  const before = text.placeholders[0]?.before ?? '';
  if (resolve(`${before}1`).origin !== resolve(`${before}2`).origin || /^\w+:[/\\]*$/.test(before))
    throw new NavError(
      'unsafe-target',
      `A value would choose the origin in the fetch of ${route.tag}. Write the origin out.`,
    );
  const url = joinComponents(text, values);
  // Without the leading `./`, a value with a colon after it would be read as a scheme.
  return resolve(before || url[0] === '/' ? url : `./${url}`);
}
