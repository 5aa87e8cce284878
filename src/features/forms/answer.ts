import type { NavResultEvent } from '../../routing/events.js';
import type { Router } from '../../routing/router.js';
import { NavError, quote } from '../../support/errors.js';
import { isWholeDocument } from '../../support/markup.js';
import { bytesOf, readJson } from '../../support/read-response.js';
import { warnOnce } from '../../support/warnings.js';
import { attachmentIn } from './download.js';

// What a server's response means for a form.

export type Result = NavResultEvent['detail'];

/** What the `<nav-form>` says of its back end. */
export interface Expectation {
  readonly json: boolean;
  readonly structured: boolean;
  readonly follow: boolean;
}

export interface Answer {
  readonly result: Result;
  /** The submit failed, but the server may still have acted on the request. */
  readonly mayHaveArrived?: boolean;
  /** The server redirected to a page, and the form has `follow`, so the app goes there. */
  readonly isFollowed?: boolean;
  readonly file?: File;
  /** Where the fetcher sends the user instead. */
  readonly redirect?: string;
}

export function noAnswer(url: string, mayHaveArrived: boolean): Answer {
  return { result: resultOf(false, null, Response.error(), url), mayHaveArrived };
}

export async function readAnswer(
  response: Response,
  action: string,
  { json, follow }: Expectation,
  router: Router,
): Promise<Answer> {
  const { ok, status, redirected, headers } = response;
  const url = response.url || action;
  // Reading fails if a fetcher has already read the body. Any other failure is a broken connection, and can't count as
  // a success, since the lost body may have been a sign-in page.
  const wasRead = response.bodyUsed;
  const bytes = await bytesOf(response).catch(() => undefined);
  if (ok && !bytes && !wasRead) return noAnswer(url, true);
  const { body, instead } = bytes ? readJson(bytes, response) : { body: null, instead: undefined };
  const result = resultOf(ok, body, response, url);
  // The server may have saved before its redirect, and a gateway has passed the request on before giving up.
  if (!ok) return { result, mayHaveArrived: !status || redirected || status === 502 || status === 504 };

  const file = bytes && attachmentIn(bytes, response, url);
  const isHtml = instead && /html/i.test(headers.get('Content-Type') ?? 'html');
  // Tags can be read even where the encoding is unknown.
  const text = isHtml ? ((body as string | null) ?? new TextDecoder().decode(bytes)) : '';
  const isPage = isWholeDocument(text) || (redirected && /<[a-z]/i.test(text));
  if (file || !isPage) return { result, file };
  if (follow && redirected) return { result, isFollowed: true };

  if (json && !follow) {
    // Most likely that is a sign-in page or the app's own, and nothing was saved.
    const message = `<nav-form> got, instead of JSON, ${instead} from ${quote(action)}. Point its action at the API, or add follow.`;
    router.report(Object.assign(new NavError('load-failed', message), { status }));
  } else if (!follow)
    warnOnce(
      'A <nav-form> got a web page and took it for a success, though it may be a sign-in page or a list of errors. Add follow.',
    );
  return { result: Object.assign(result, { ok: !json && !follow }) };
}

/** Only `ok`, `status` and `body` are enumerable, so code that compares or serialises a result sees just those. */
function resultOf(
  ok: boolean,
  body: unknown,
  { status, redirected, headers }: Response,
  url: string,
): Result {
  return Object.defineProperties({ ok, status, body } as Result, {
    url: { value: url },
    redirected: { value: redirected },
    headers: { value: headers },
  });
}
