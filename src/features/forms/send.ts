import type { NavResultEvent } from '../../routing/events.js';
import type { Router } from '../../routing/router.js';
import { NavError, quote } from '../../support/errors.js';
import { readJson, type Reply } from '../../support/read-response.js';
import type { Submission } from './submission.js';

export type Result = NavResultEvent['detail'];

/** Never rejects, and never tries twice: a request that got no answer may still have arrived. */
export async function send(
  submission: Submission,
  method: string,
  asJson: boolean,
  router: Router,
): Promise<Result> {
  const action = submission.setting('action') || location.href;
  try {
    const response = await fetch(action, {
      method,
      body: submission.body(asJson),
      headers: { Accept: 'application/json' },
    });
    const { ok, status, headers } = response;
    const { body, instead } = await readJson(response).catch((): Reply => ({ body: null }));
    // Most likely that is a sign-in page or the app's own, and nothing was saved.
    if (ok && asJson && instead && headers.get('Content-Type')?.includes('html')) {
      const message = `<nav-form> got, instead of JSON, ${instead} from ${quote(action)}. Point its action at the API.`;
      router.report(Object.assign(new NavError('load-failed', message), { status }));
      return { ok: false, status, body };
    }
    return { ok, status, body };
  } catch {
    return { ok: false, status: 0, body: null };
  }
}
