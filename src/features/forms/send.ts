import { pageOf } from '../../history/addressing.js';
import { isOwnOrigin, isResponse, sendRequest } from '../../routing/fetcher.js';
import { outcomeOf } from '../../routing/outcomes.js';
import type { Router } from '../../routing/router.js';
import { native } from '../../support/dom.js';
import { hookFailed, isNavError, NavError, quote } from '../../support/errors.js';
import { warnOnce } from '../../support/warnings.js';
import { noAnswer, readAnswer, type Answer, type Expectation } from './answer.js';
import { csrfHeader } from './csrf.js';
import { Network } from './network.js';
import type { Submission } from './submission.js';

const PAGES_FIRST = 'text/html,application/xhtml+xml,application/json;q=0.9,*/*;q=0.8';

/** Never rejects, and never tries twice: a request that got no answer may still have arrived. */
export async function send(submission: Submission, expected: Expectation, router: Router): Promise<Answer> {
  const action = submission.setting('action') || location.href;
  if (submission.lacksRecord) {
    const message = `A value is missing from the action ${quote(action)}, so nothing was sent. Show the form only when it has one.`;
    router.report(new NavError('unsafe-target', message));
  }
  if (submission.lacksRecord || action === 'about:invalid' || !URL.canParse(action, document.baseURI))
    return noAnswer(action, false);
  if (/^(?!.*utf-?8)./i.test(native(submission.form).acceptCharset))
    warnOnce('A <nav-form> always sends UTF-8. For another accept-charset, take the <nav-form> away.');

  const url = new URL(action, pageOf(document.baseURI)).href;
  const network = new Network();
  try {
    const response = await sendRequest(
      router.root,
      document.baseURI.includes('@') ? url : action,
      requestFor(submission, url, expected),
      network.send,
    );
    return await readAnswer(response, url, expected, router);
  } catch (thrown) {
    if (isResponse(thrown)) return readAnswer(thrown, url, expected, router);
    const outcome = outcomeOf(thrown);
    if (outcome === undefined && thrown !== network.failure)
      router.report(isNavError(thrown) ? thrown : hookFailed('The fetcher', thrown));
    // A fetcher may call fetch() itself, which fails with a TypeError.
    const mayHaveArrived = network.mayHaveArrived ?? thrown instanceof TypeError;
    const { response } = network;
    const answer =
      response?.ok === false
        ? await readAnswer(response, url, expected, router)
        : noAnswer(url, mayHaveArrived);
    return { ...answer, redirect: outcome ?? undefined };
  }
}

function requestFor(
  submission: Submission,
  url: string,
  { json, structured, follow }: Expectation,
): RequestInit {
  return {
    method: submission.method.toUpperCase(),
    body: submission.body(json, structured),
    headers: {
      Accept: follow && !json ? PAGES_FIRST : 'application/json',
      ...(isOwnOrigin(url) && csrfHeader(submission.entries, json)),
    },
    ...(native(submission.form).matches('[rel~="noreferrer" i]') && { referrer: '' }),
  };
}
