import { deflateSync, inflateSync } from 'node:zlib';
import type { Settings } from './settings.js';
import type { OriginRefusal } from './window-interface.js';

const MAX_REDIRECTS = 20;

/** Every answer of a run is kept, so each is compressed. */
interface Stored {
  readonly status: number;
  readonly headers: [string, string][];
  readonly deflated: string;
  /** Where the user's `fetch` has followed a redirect to. */
  readonly redirectedTo: string | undefined;
}

/** The `fetch` that pages get: it asks only the allowed origins, without cookies, and once for each URL. */
export function guardFetch({ fetch, origins }: Settings): (request: Request) => Promise<Response> {
  const answers = new Map<string, Promise<Stored>>();

  async function ask(request: Request): Promise<Stored> {
    const response = await fetch(request);
    if (typeof (response as Response | undefined)?.arrayBuffer !== 'function')
      throw new Error(`fetch gave no Response for ${request.url}`);
    return {
      status: response.status,
      headers: [...response.headers].filter(([name]) => name !== 'set-cookie'),
      // A small Buffer would keep all of zlib's larger one alive.
      deflated: deflateSync(await response.arrayBuffer()).toString('latin1'),
      redirectedTo: response.redirected ? response.url : undefined,
    };
  }

  return async (request) => {
    let { method } = request;
    // A fetcher may turn a load into a POST, as for GraphQL.
    let body = request.body ? Buffer.from(await request.arrayBuffer()) : undefined;
    let url = new URL(request.url);
    const headers = new Headers(request.headers);
    headers.delete('cookie');

    // Redirects are followed here, where their origins can be checked.
    for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
      url.hash = '';
      if (!origins.has(url.origin)) throw refusal(url.origin);
      const key = [method, url.href, body?.toString('base64')].join(' ');
      if (!answers.has(key))
        answers.set(
          key,
          ask(new Request(url, { method, headers, body, credentials: 'omit', redirect: 'manual' })),
        );
      const stored = await answers.get(key)!;
      const location = /^30[12378]$/.test(`${stored.status}`) && new Headers(stored.headers).get('location');
      if (!location) return responseFrom(stored, url.href, redirects > 0);

      const next = new URL(location, url);
      if (next.origin !== url.origin) headers.delete('authorization');
      if (stored.status < 307) [method, body] = ['GET', undefined];
      url = next;
    }
    throw new Error(`${request.url} redirects without end`);
  };
}

function responseFrom(
  { status, headers, deflated, redirectedTo }: Stored,
  url: string,
  redirected: boolean,
): Response {
  const bytes = new Uint8Array(inflateSync(Buffer.from(deflated, 'latin1')));
  return Object.defineProperties(new Response(bytes.length ? bytes : null, { status, headers }), {
    url: { value: redirectedTo ?? url },
    redirected: { value: redirected || !!redirectedTo },
  });
}

function refusal(origin: string): OriginRefusal {
  return Object.assign(new Error(`${origin} is not among the origins`), { refusedOrigin: origin });
}
