import type { NavResultEvent } from '../../routing/events.js';
import type { Router } from '../../routing/router.js';
import { NavError, quote } from '../../support/errors.js';
import { bytesOf, readJson } from '../loading/read-response.js';
import { attachmentIn } from './download.js';
import type { FormHost } from './form-host.js';

// What a server's response means for a form.

const WHOLE_PAGE = /<(!doctype|html|\/body)[\s>]|(^|-->)\s*<body[\s>]/i;

export type Result = NavResultEvent['detail'];

export interface Answer {
  readonly result: Result;
  /** The submit failed, but the server may still have acted on the request. */
  readonly mayHaveArrived?: boolean;
  /** It led to the app's own page, at an address that can't be seen. Only the guards can tell what has happened. */
  readonly mayBeSignIn?: boolean;
  /** The server redirected to a page, so the app goes there. */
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
  { json, structured, follow }: FormHost,
  router: Router,
): Promise<Answer> {
  const { ok, status, redirected, headers } = response;
  const url = response.url || action;
  // Reading fails if a fetcher has already read the body. Any other failure is a broken connection, and can't count as
  // a success, since the lost body may have been a sign-in page.
  const wasRead = response.bodyUsed;
  const bytes = await bytesOf(response).catch(() => undefined);
  if (ok && !bytes && !wasRead) return noAnswer(url, true);
  const { body, instead } = bytes ? readJson(bytes) : { body: null, instead: undefined };
  const result = resultOf(ok, body, response, url);
  // The server may have saved before its redirect, and a gateway has passed the request on before giving up.
  if (!ok) return { result, mayHaveArrived: !status || redirected || status === 502 || status === 504 };

  const file = bytes && attachmentIn(bytes, response, url);
  const wantsJson = json || structured;
  const mayBeMarkup = instead && (wantsJson || /html/i.test(headers.get('Content-Type') ?? 'html'));
  // Tags can be read even where the encoding is unknown.
  const text = mayBeMarkup ? ((body as string | null) ?? new TextDecoder().decode(bytes)) : '';
  const isMarkup = WHOLE_PAGE.test(text) || ((redirected || wantsJson) && /<[a-z][\w-]*[\s/>]/i.test(text));
  if (file || !isMarkup) return { result, file };

  const { mode, addressing } = router.historyChoice;
  const mayFollow = redirected && (follow || !wantsJson);
  // With hash history the address was in the fragment, which a response doesn't have.
  const mayBeSignIn = mayFollow && mode === 'hash' && !!addressing?.read(new URL(url));
  if (mayFollow && !mayBeSignIn) return { result, isFollowed: true };
  if (wantsJson && !follow) {
    // Most likely that is a sign-in page or the app's own, and nothing was saved.
    const message = `<nav-form> got, instead of JSON, ${instead} from ${quote(action)}. Point its action at the API, or add follow.`;
    router.report(Object.assign(new NavError('load-failed', message), { status }));
  }
  result.ok = false;
  return { result, mayBeSignIn, mayHaveArrived: mayBeSignIn };
}

function resultOf(
  ok: boolean,
  body: unknown,
  { status, redirected, headers }: Response,
  url: string,
): Result {
  return { ok, status, body, url, redirected, headers };
}
