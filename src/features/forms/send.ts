import { pageOf } from '../../history/addressing.js';
import { top } from '../../navigator/stack-operations.js';
import type { Router } from '../../routing/router.js';
import { native } from '../../support/dom.js';
import { hookFailed, isNavError, NavError, quote } from '../../support/errors.js';
import { warnOnce } from '../../support/warnings.js';
import { isOwnOrigin, isResponse, sendRequest } from '../loading/fetcher.js';
import { outcomeOf } from '../loading/outcomes.js';
import { noAnswer, readAnswer, type Answer } from './answer.js';
import { csrfHeader } from './csrf.js';
import type { Draft } from './draft.js';
import type { FormHost } from './form-host.js';
import { Network } from './network.js';
import type { Submission } from './submission.js';

const PAGES_FIRST = 'text/html,application/xhtml+xml,application/json;q=0.9,*/*;q=0.8';

/**
 * Makes the request now, and gives what sends it. That never rejects, and never tries twice: a request that got no
 * answer may still have arrived.
 */
export function prepareRequest(
  submission: Submission,
  { host, router, screen }: Draft,
): () => Promise<Answer> {
  const { form, method, entries } = submission;
  // Beside or under another screen, the browser's address is not the form's.
  const isCovered = router.historyChoice.mode === 'browser' && screen.key !== top(router.pipeline.stack).key;
  const page = isCovered ? new URL(router.href(screen.address), location.href).href : location.href;
  const action = submission.setting('action') || page;
  const json = host.json || host.structured;
  const refuse = (error?: unknown) => (): Promise<Answer> => {
    if (error) router.report(error as NavError);
    return Promise.resolve(noAnswer(action, false));
  };
  if (submission.lacksRecord) {
    const message = `A value is missing from the action ${quote(action)}, so nothing was sent. Show the form only when it has one.`;
    return refuse(new NavError('unsafe-target', message));
  }
  if (action === 'about:invalid' || !URL.canParse(action, document.baseURI)) return refuse();
  if (/^(?!.*utf-?8)./i.test(native(form).acceptCharset))
    warnOnce('A <nav-form> always sends UTF-8. For another accept-charset, take the <nav-form> away.');

  const url = new URL(action, pageOf(document.baseURI === location.href ? page : document.baseURI)).href;
  try {
    const init = {
      method: method.toUpperCase(),
      body: submission.body(json, host.structured),
      ...(native(form).matches('[rel~="noreferrer" i]') && { referrer: '' }),
    };
    const Accept = host.follow && !json ? PAGES_FIRST : 'application/json';
    // The save before this one may have changed the token.
    return () =>
      send(
        // As it was written, where that can't come to mean something else, since an app's tests may watch fetch().
        action.startsWith('/') && !document.baseURI.includes('@') ? action : url,
        { ...init, headers: { Accept, ...(isOwnOrigin(url) && csrfHeader(entries, json)) } },
        host,
        router,
      );
  } catch (error) {
    return refuse(error);
  }
}

async function send(target: string, init: RequestInit, host: FormHost, router: Router): Promise<Answer> {
  const url = new URL(target, pageOf(document.baseURI)).href;
  const network = new Network();
  const read = (response: Response): Promise<Answer> => readAnswer(response, url, host, router);
  try {
    return await read(await sendRequest(router.root, target, init, network.send));
  } catch (thrown) {
    if (isResponse(thrown)) return read(thrown);
    const outcome = outcomeOf(thrown);
    if (outcome === undefined && thrown !== network.failure)
      router.report(isNavError(thrown) ? thrown : hookFailed('The fetcher', thrown));
    // A fetcher may call fetch() itself, which fails with a TypeError.
    const mayHaveArrived = network.mayHaveArrived ?? thrown instanceof TypeError;
    const { response } = network;
    const answer = response?.ok === false ? await read(response) : noAnswer(url, mayHaveArrived);
    return { ...answer, redirect: outcome ?? undefined };
  }
}
