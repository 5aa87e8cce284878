import { top } from '../../navigator/stack-operations.js';
import { parseAddress } from '../../path/resolve.js';
import { emit } from '../../routing/events.js';
import { composedPath } from '../../support/dom.js';
import { findVisible } from '../page/visibility.js';
import { followRedirect, goToSignIn, navigateAfterSave, siteOf, type FormSite } from './after-save.js';
import type { Answer } from './answer.js';
import { download } from './download.js';
import type { Draft, Save } from './draft.js';
import { showNotice, tellFailure } from './failures.js';
import type { Field } from './field-state.js';
import { isPassword } from './fields.js';
import { isShown } from './form-host.js';
import { contentOf } from './kept-views.js';
import { emptySecrets, followNavigation, moving } from './leaving.js';
import { prepareRequest } from './send.js';
import { noteSignIn, userIn } from './sign-in.js';
import type { Submission } from './submission.js';

/**
 * Reads the form now, so that the request is for this record whenever it is sent, and gives what submits it. One save of
 * a form awaits its answer at a time. Of those that come meanwhile, the latest follows it.
 */
export function prepareSave(draft: Draft, submission: Submission, isLive = false): () => void {
  const { content, method, form } = submission;
  const send = prepareRequest(submission, draft);
  // A row that is off its list sends nothing, and so stays dirty.
  const isOffList = (field: Field): boolean => !field.isConnected && composedPath(field).includes(form);
  const edits = new Map([...draft.edits].filter(([field]) => !isOffList(field)));
  const save = {
    content,
    method,
    action: submission.setting('action'),
    send,
    user: userIn(form),
    isLive,
    edits,
  };
  return () => {
    const { sending } = draft;
    draft.next = undefined;
    // After a live save has its answer, it is too late for that to do what a submit does.
    if (sending?.content === content && (isLive || !sending.isLive || !sending.isAnswered)) {
      sending.edits = edits;
      sending.isLive &&= isLive;
    } else if (draft.awaitsAnswer) draft.next = save;
    else void run(draft, save);
  };
}

async function run(draft: Draft, save: Save): Promise<void> {
  const { host, router } = draft;
  const { navigator } = router.root;
  if (draft.isRevoked) return;
  draft.sending = save;
  draft.next = draft.failure = undefined;
  draft.topKey = top(router.pipeline.stack).key;
  draft.update();
  host.messages.hideError();
  const answer = await save.send();
  if (draft.isRevoked) draft.next = undefined;
  const { result, file, isFollowed, mayHaveArrived } = answer;

  // All this comes before a listener can navigate.
  save.isAnswered = true;
  const isConfirmed = result.ok && !isFollowed;
  if (isConfirmed) draft.markSaved(save);
  const leadsAway = isFollowed && new URL(result.url).pathname !== location.pathname;
  if (save.user !== undefined && (isConfirmed || leadsAway)) noteSignIn(draft, save.user);

  if (emit(host, 'nav-result', result)) {
    if (result.ok || (mayHaveArrived && answer.redirect === undefined)) navigator.invalidate();
    if (result.ok && !save.isLive) emptySecrets(draft, isPassword);
    if (file) download(file);
    if (!draft.next) await actOn(answer, save, draft);
    else if (isConfirmed) void navigator.refresh();
    else if (!makesUpFor(draft.next, save)) showNotice(draft, answer);
  } else draft.saved.clear();

  if (isConfirmed) draft.markSaved(save);
  if (draft.sending !== save) return;
  if (draft.next) return run(draft, draft.next);
  draft.sending = undefined;
  draft.update();
  followNavigation(router);
}

/** A later save to the same place either succeeds for both, or tells of its own failure. */
function makesUpFor(later: Save, failed: Save): boolean {
  return later.action === failed.action && later.method === failed.method;
}

async function actOn(answer: Answer, save: Save, draft: Draft): Promise<void> {
  const { host, router, form } = draft;
  const { result, redirect, isFollowed } = answer;
  const { pipeline, root } = router;
  // A listener may have called clear().
  const isOnScreen = draft.isRevoked ? isShown(form) : draft.isShown;
  const isUserThere = isOnScreen && top(pipeline.pendingStack ?? pipeline.stack).key === draft.topKey;
  const site = isUserThere ? siteOf(host) : undefined;
  let hasLoaded = !result.ok && !answer.mayBeSignIn;
  moving.cause = result.ok && !(isFollowed && draft.isDirty) ? 'save' : 'server';

  if (!result.ok || (isFollowed && !site)) {
    const hasLeft = redirect !== undefined && site && (await goToSignIn(site, redirect));
    if (!hasLeft) tellFailure(draft, answer);
  } else if (isFollowed && site) hasLoaded = await follow(result.url, save, draft, site);
  else {
    draft.savedBy = save.method;
    hasLoaded = !!site && !save.isLive && (await navigateAfterSave(site, result.body));
  }
  if (!hasLoaded) await root.navigator.refresh();
  moving.cause = undefined;
}

/** Goes where the server has redirected, and leaves the input for Back. Resolves with whether the app has moved. */
async function follow(url: string, save: Save, draft: Draft, site: FormSite): Promise<boolean> {
  const { host, router, edits, screen } = draft;
  const address = router.historyChoice.addressing?.read(new URL(url));
  const target = address ? parseAddress(address) : undefined;
  const isOwnPage = target?.path === screen.path;
  const isOwnAddress = isOwnPage && (save.isLive || target.search === screen.search);
  const mayStay = isOwnAddress && (save.isLive || host.replace || !draft.isDirty || !contentOf(draft));
  draft.isLikelySaved = [...edits].every(([field, token]) => save.edits.get(field) === token);
  draft.update();
  const hasMoved = !mayStay && (await followRedirect(site, url, target, isOwnAddress));

  // A form that is still there couldn't be kept. It counts as saved, unless the page may be one of errors or a sign-in.
  const hasLedOn = hasMoved && !isOwnPage && top(router.pipeline.stack).key !== screen.key;
  if (draft.isShown && (isOwnAddress || (hasLedOn && !findVisible(router.root, '[type=password]')))) {
    draft.markSaved(save);
    draft.savedBy = save.method;
  }
  draft.isLikelySaved &&= hasMoved;
  return hasMoved;
}
