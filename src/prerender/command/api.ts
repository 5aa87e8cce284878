import { webUrl } from '../settings.js';

/** The URLs below `prefix` are answered by those below `target`. Neither ends in a slash. */
export interface Api {
  readonly prefix: string;
  readonly target: string;
}

/** Reads `/api=http://127.0.0.1:3000`. A path after the host takes the place of the prefix, which otherwise stays. */
export function parseApi(text: string, site: URL): Api {
  const [, left, right] = /^((?:\/(?!\/)|https?:)[^=]*)=(.+)$/i.exec(text) ?? [];
  if (!left || !right)
    throw new Error(`"${text}" can't be read. Write it as --api /api=http://127.0.0.1:3000.`);
  const [prefix, target] = [new URL(left, site), webUrl(right, 'the server of --api')];
  const join = ({ origin }: URL, { pathname }: URL): string => origin + pathname.replace(/\/$/, '');
  return { prefix: join(prefix, prefix), target: join(target, target.pathname === '/' ? prefix : target) };
}

/** The API with the longest prefix of `url`. */
export function findApi(apis: readonly Api[], url: string): Api | undefined {
  return apis
    .filter(({ prefix }) => isBelow(prefix, url))
    .sort((a, b) => b.prefix.length - a.prefix.length)[0];
}

export async function askApi({ prefix, target }: Api, request: Request): Promise<Response> {
  const url = target + request.url.slice(prefix.length);
  const response = await askServer(url, request);
  const location = response.headers.get('location');
  const next = location && URL.canParse(location, url) ? new URL(location, url).href : '';
  if (!isBelow(target, next)) return response;
  // The server names itself, but the page knows it by the prefix.
  const headers = new Headers(response.headers);
  headers.set('location', prefix + next.slice(target.length));
  return new Response(response.body, { status: response.status, headers });
}

/** It follows no redirect, which might lead to any origin. */
export async function askServer(url: string, request: Request): Promise<Response> {
  const { method, headers } = request;
  const body = request.body && (await request.arrayBuffer());
  try {
    return await fetch(url, { method, headers, body, redirect: 'manual' });
  } catch (error) {
    const { code, message } = ((error as Error).cause ?? error) as NodeJS.ErrnoException;
    // eslint-disable-next-line preserve-caught-error -- with a cause, the report would say the same twice
    throw new Error(`the server at ${new URL(url).origin} gave no answer (${code ?? message})`);
  }
}

function isBelow(prefix: string, url: string): boolean {
  return url.startsWith(prefix) && /^([/?#]|$)/.test(url.slice(prefix.length));
}
