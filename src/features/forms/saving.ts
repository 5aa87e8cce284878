import type { Navigator } from '../../navigator/navigator.js';
import { top } from '../../navigator/stack-operations.js';
import { formatAddress, resolveTarget } from '../../path/resolve.js';
import { navigatorAt, scopesAt } from '../../routing/enclosing.js';
import { emit } from '../../routing/events.js';
import { native } from '../../support/dom.js';
import { NavError } from '../../support/errors.js';
import { navigateAfterSave } from './after-save.js';
import type { Result } from './answer.js';
import { currentRecord, markPristine, staysOnRecord } from './dirty-fields.js';
import { download } from './download.js';
import { noteSent } from './drafts.js';
import { trackEdits } from './edits-during-save.js';
import { ErrorMessage } from './error-message.js';
import { emptyPasswords } from './fields.js';
import type { FormHost } from './form-host.js';
import { send } from './send.js';
import type { Submission } from './submission.js';

/** Sends the forms of one `<nav-form>`, and acts on the answers. */
export class FetchSubmitter {
  readonly error: ErrorMessage;
  readonly #host: FormHost;
  readonly #onChange: () => void;
  /** For each submit that is under way, whether its form still stands for the same record. */
  readonly #underWay = new Set<() => boolean>();

  constructor(host: FormHost, onChange: () => void) {
    this.#host = host;
    this.#onChange = onChange;
    this.error = new ErrorMessage(host);
  }

  get isPending(): boolean {
    return [...this.#underWay].some((isSameRecord) => isSameRecord());
  }

  async submit(submission: Submission): Promise<void> {
    if (this.isPending) return;
    const host = this.#host;
    const { form } = submission;
    const router = host.scope!.router!;
    const navigator = navigatorAt(host)!;
    const { key } = top(router.pipeline.stack);
    const record = currentRecord(form);
    const isSameRecord = (): boolean =>
      native(form).isConnected && staysOnRecord(record, currentRecord(form));
    const isUserThere = (): boolean =>
      isSameRecord() && top(router.pipeline.pendingStack ?? router.pipeline.stack).key === key;
    const restoreEdits = trackEdits(form, isSameRecord);
    const forgetInput = noteSent(form);
    this.#underWay.add(isSameRecord);
    this.#onChange();

    const { json, structured, follow } = host;
    const sending = send(submission, { json: json || structured, structured, follow }, router);
    // Only now that the fields have been read, since some may show only while there is an error.
    this.error.hide();
    const answer = await sending;
    const { result, file, redirect, isFollowed, mayHaveArrived } = answer;
    const isNotCancelled = emit(host, 'nav-result', result);
    let isDone = isNotCancelled && result.ok;
    if (isDone || (isNotCancelled && mayHaveArrived && redirect === undefined)) navigator.invalidate();
    if (isDone) {
      emptyPasswords(form);
      if (file) download(file);
      isDone = isUserThere() ? await navigateAfterSave(host, navigator, answer) : !isFollowed;
    } else if (isNotCancelled) {
      const hasLeft = redirect !== undefined && isUserThere() && (await this.#redirect(redirect, navigator));
      if (hasLeft) emptyPasswords(form);
      else if (isSameRecord()) this.error.show(answer, form);
      else router.report(unseenFailure(result));
    }

    const wasTypedIn = restoreEdits();
    if (result.ok && !isFollowed) forgetInput();
    // A saved form is reset for its next use, as after a page load. A form in an inactive view stays as it looks.
    const isLeft = scopesAt(host).some(({ view }) => view?.isMade && !view.active);
    if (isDone && !wasTypedIn && !isLeft) {
      native(form).reset();
      markPristine(form);
    }
    this.#underWay.delete(isSameRecord);
    this.#onChange();
  }

  /** False if the user is still on the form's screen, as when the sign-in form itself gets a 401. */
  async #redirect(to: string, navigator: Navigator): Promise<boolean> {
    const { router, place } = this.#host.scope!;
    const { key } = top(router!.pipeline.stack);
    try {
      const target = resolveTarget(place!.base, to, place!.screen);
      if (target.path !== place!.screen.path) await navigator.navigate(formatAddress(target));
    } catch (error) {
      router!.report(error as NavError);
    }
    return top(router!.pipeline.stack).key !== key;
  }
}

/** The error for a save that failed when its form was no longer there to show the failure. */
function unseenFailure(result: Result): NavError {
  const message = `A <nav-form> failed (${result.status}) after its page was left. Tell the user from a nav-error listener.`;
  return new NavError('load-failed', message, { cause: result });
}
