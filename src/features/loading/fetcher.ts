import type { Fetcher } from '../../routing/hooks.js';
import type { Root } from '../../routing/router.js';
import { NavError, quote } from '../../support/errors.js';
import { defineName, definitionListeners, findName, NAME_TIMEOUT } from '../../support/named-functions.js';
import { outcomeOf } from './outcomes.js';

// The one way out for the requests of `fetch` and `<nav-form>`.

/** These hold no secret, or the browser itself drops them at a redirect to another origin. */
const SAFE_HEADER = /^(accept(-language)?|content-type|authorization)$/;

export type Transport = (input: URL | string | Request, init?: RequestInit) => Promise<Response>;

/** Names a fetcher for use in HTML: `<nav-root fetcher="name">`. */
export function defineFetcher(name: string, fetcher: Fetcher): void {
  defineName('Fetcher', name, fetcher);
}

function fetcherOf({ fetcher }: Root): Fetcher | undefined {
  return typeof fetcher === 'string' ? (findName('Fetcher', fetcher) as Fetcher | undefined) : fetcher;
}

/** @internal Whether the root is to have one that is not there yet. */
export function lacksFetcher(root: Root): boolean {
  return !fetcherOf(root) && (!!root.fetcher || root.hasAttribute('fetcher'));
}

/** @internal Rejects with the fetcher's `redirect()` or `notFound()`, whether that was thrown or returned. */
export async function sendRequest(
  root: Root,
  url: URL | string,
  options: RequestInit,
  transport: Transport = fetch,
): Promise<Response> {
  if (lacksFetcher(root)) await fetcherArrival(root);
  const fetcher = fetcherOf(root);
  const init = { ...options, ...originRules(url, options.headers) };
  if (!fetcher) return transport(url, init);

  const answer = await fetcher(new Request(url, init), (input, changes) => {
    // A copy, so that the fetcher can send the same request again.
    const request = new Request((input as Partial<Request>).clone?.() ?? input, changes);
    const { headers, referrer, referrerPolicy } = request;
    // The fetcher may have changed the address.
    if (!isOwnOrigin(request.url)) for (const name of secretsIn(options.headers)) headers.delete(name);
    return transport(
      new Request(request, { referrer, referrerPolicy, mode: 'cors', ...originRules(request.url, headers) }),
    );
  });
  if (outcomeOf(answer) !== undefined) throw answer as Error;
  if (isResponse(answer)) return answer;
  throw new NavError('hook-failed', 'The fetcher gave no Response. Return what send() gives.');
}

/** @internal */
export function isResponse(value: unknown): value is Response {
  return !!(value as Partial<Response> | undefined)?.arrayBuffer && 'status' in (value as Response);
}

/** @internal */
export function isOwnOrigin(url: URL | string): boolean {
  return new URL(url, document.baseURI).origin === location.origin;
}

function secretsIn(headers: HeadersInit | undefined): string[] {
  return [...new Headers(headers).keys()].filter((name) => !SAFE_HEADER.test(name));
}

/** A redirect would take a header such as a CSRF token along to any origin that asks for it. This one fails instead. */
function originRules(url: URL | string, headers: HeadersInit | undefined): RequestInit | undefined {
  const hasSecret = isOwnOrigin(url) && secretsIn(headers).length > 0;
  // In that mode, a page's policy of no-referrer would also hide the Origin, which CSRF checks read.
  return hasSecret ? { mode: 'same-origin', referrerPolicy: 'same-origin' } : undefined;
}

function fetcherArrival(root: Root): Promise<void> {
  const message = `A request waits for the fetcher ${quote((root.fetcher as string | undefined) ?? '')}. Call defineFetcher() with that name, or assign the property.`;
  return new Promise((resolve, reject) => {
    const check = (): unknown => lacksFetcher(root) || resolve();
    definitionListeners.add(check);
    setTimeout(() => {
      definitionListeners.delete(check);
      reject(new NavError('unknown-name', message));
    }, NAME_TIMEOUT);
  });
}
