import { NavElement, type Props } from '../../elements/base-element.js';
import type { Screen } from '../../navigator/screen.js';
import { top } from '../../navigator/stack-operations.js';
import { formatAddress, resolveTarget } from '../../path/resolve.js';
import { navigatorAt, routeScopeAt, scopesAt } from '../../routing/enclosing.js';
import { emit } from '../../routing/events.js';
import type { Scope } from '../../routing/scope.js';
import { takeOver } from '../../support/default-action.js';
import { isElement, native } from '../../support/dom.js';
import { NavError, warn } from '../../support/errors.js';
import { suspect } from '../../support/suspect.js';
import { ErrorMessage } from './error-message.js';
import { goOn } from './go-on.js';
import { keepTyping } from './keep-typing.js';
import { send, type Result } from './send.js';
import { Submission } from './submission.js';

const METHODS = ['get', 'post', 'put', 'patch', 'delete'] as const;

/**
 * Submits the `<form>` inside it without loading a page: a GET navigates, and any other method is sent with `fetch`.
 *
 * @tag nav-form
 * @fires {NavResultEvent} nav-result - The server has answered, or was not reached. Cancel it to handle that yourself.
 * @slot - A `<form>`.
 * @slot error - Shown and announced when sending fails. It takes `[[error.status]]` and `[[error.body.…]]`.
 * @csspart error - The plain message that shows where there is no error slot.
 * @cssstate pending - It is being sent, or its navigation is waiting.
 */
export class NavFormElement extends NavElement {
  /** @internal */
  static override props: Props = {
    to: 'text',
    method: METHODS,
    json: 'flag',
    live: 'flag',
    replace: 'flag',
    keepQuery: 'flag',
    manual: 'text',
  };

  /**
   * Where to go, relative to the enclosing route. After sending, each `:name` comes from the JSON answer.
   * @attr
   */
  declare to: string | undefined;
  /**
   * The method, which may also be `put`, `patch` or `delete`. Default: the form's.
   * @attr
   */
  declare method: 'get' | 'post' | 'put' | 'patch' | 'delete' | undefined;
  /**
   * Sends the fields as a JSON object.
   * @attr
   */
  declare json: boolean;
  /**
   * Submits a GET form as the user types.
   * @attr
   */
  declare live: boolean;
  /**
   * Replaces the current screen instead of pushing.
   * @attr
   */
  declare replace: boolean;
  /**
   * Keeps the keys of the latest query that it doesn't set.
   * @attr keep-query
   */
  declare keepQuery: boolean;
  /**
   * Page effects to leave to the app when it navigates: any of `scroll focus title`.
   * @attr
   */
  declare manual: string | undefined;

  readonly #error = new ErrorMessage(this);
  #isSending = false;
  #navigating?: Promise<unknown>;
  /** The screen whose live search another navigation has cut short. */
  #interrupted?: Screen;

  constructor() {
    super();
    this.addEventListener('submit', (submit) => this.#onSubmit(submit), { capture: true });
    for (const type of ['input', 'compositionend'])
      this.addEventListener(type, (event) => this.#onInput(event));
  }

  /** @internal */
  override get affectsMatching(): boolean {
    return false;
  }

  /** @internal An error belongs to the screen that it was for. */
  override join(scope: Scope): () => void {
    suspect(
      this,
      () => !this.querySelector('form, slot'),
      '<nav-form> has no <form>. Put one inside it, with the fields and the action.',
    );
    let key = scope.place?.screen.key;
    return scope.watch(() => {
      if (key !== (key = scope.place?.screen.key)) this.#error.hide();
      if (this.#interrupted) void this.#resumeSearch();
    });
  }

  #methodOf(submission: Submission): string {
    const method = (
      submission.override('method') ??
      this.method ??
      submission.setting('method')
    )?.toLowerCase();
    return /^(post|put|patch|delete|dialog)$/.test(method ?? '') ? method! : 'get';
  }

  #owns(event: Event): boolean {
    return !!this.scope?.place && event.composedPath().find((node) => isElement(node, 'nav-form')) === this;
  }

  #onSubmit(submit: SubmitEvent): void {
    const submission = new Submission(submit.target as HTMLFormElement, submit.submitter);
    const method = this.#methodOf(submission);
    if (!this.#owns(submit) || method === 'dialog' || !/^(_self)?$/i.test(submission.setting('target') ?? ''))
      return;
    if (method !== 'get') return takeOver(submit, () => void this.#send(submission, method.toUpperCase()));
    // Its fields, a password perhaps, would end up in the address.
    if (this.json && !submission.override('method'))
      return takeOver(submit, () =>
        warn('A <nav-form json> has nothing to send by GET. Give its <form> method="post".'),
      );
    const target = this.#targetOf(submission);
    if (target !== undefined) takeOver(submit, () => this.#navigate(submission, target, this.manual));
  }

  #onInput(event: Event): void {
    if (this.live && !(event as InputEvent).isComposing && this.#owns(event)) this.#search();
  }

  #search(): void {
    const form = this.querySelector('form');
    if (!form) return;
    const submission = new Submission(form);
    const target = this.#targetOf(submission);
    const isValid = native(form).matches('[novalidate], :valid');
    if (target !== undefined && isValid && this.#methodOf(submission) === 'get')
      this.#navigate(submission, target, `focus ${this.manual ?? ''}`);
  }

  /** Once its screen shows again as it was, or the field would hold a word that the results know nothing of. */
  async #resumeSearch(): Promise<void> {
    await navigatorAt(this)?.settled;
    const isShown = scopesAt(this).every(({ view }) => !view || view.active);
    if (!isShown || !this.#interrupted) return;
    const isUnchanged = this.#interrupted === this.scope?.place?.screen;
    this.#interrupted = undefined;
    if (isUnchanged && this.live) this.#search();
  }

  /** Where a GET leads, without the query that its fields replace. Nothing for an action outside the app. */
  #targetOf(submission: Submission): string | undefined {
    const action =
      submission.override('action') ?? (this.to === undefined ? submission.setting('action') : undefined);
    if (!action) return this.to ?? '?';
    const { mode, addressing } = this.scope!.router!.historyChoice;
    const path =
      mode === 'browser'
        ? addressing!.read(new URL(action, this.baseURI))
        : /^\s*([\w+.-]+:|\/\/)/.test(action)
          ? undefined
          : action;
    return path?.replace(/\?[^#]*/, '') ?? undefined;
  }

  #navigate(submission: Submission, target: string, manual: string | undefined): void {
    const { replace, keepQuery } = this;
    const { router, place } = this.scope!;
    const navigator = navigatorAt(this)!;
    try {
      const address = formatAddress(resolveTarget(place!.base, target, place!.screen));
      const navigating = (this.#navigating = navigator.navigate(address, {
        query: submission.query(),
        replace,
        keepQuery,
        manual,
      }));
      this.setState('pending', navigator.pending);
      void navigating.then(({ status }) => {
        if (navigating !== this.#navigating) return;
        this.setState('pending', this.#isSending);
        if (status !== 'superseded' || !replace || target !== '?') return;
        this.#interrupted = place!.screen;
        void this.#resumeSearch();
      });
    } catch (error) {
      router!.report(error as NavError);
    }
  }

  async #send(submission: Submission, method: string): Promise<void> {
    if (this.#isSending) return;
    const router = this.scope!.router!;
    const navigator = navigatorAt(this)!;
    const { key } = top(router.pipeline.stack);
    const path = routeScopeAt(this)?.view?.info?.path;
    /** It has not been given to another record, as a route's content is when only the parameters change. */
    const isSameForm = (): boolean => this.isConnected && routeScopeAt(this)?.view?.info?.path === path;
    const finishTyping = keepTyping(submission.form);
    this.#error.hide();
    this.setState('pending', (this.#isSending = true));

    const result = await send(submission, method, this.json, router);
    const isOurs = emit(this, 'nav-result', result);
    if (isOurs && result.ok) {
      const { stack, heading = stack } = router.pipeline;
      navigator.invalidate();
      if (isSameForm() && top(heading).key === key) await goOn(this, navigator, result.body);
    } else if (isOurs && isSameForm()) this.#error.show(result);
    else if (isOurs) router.report(unseenFailure(result));

    const wasTypedIn = finishTyping(isSameForm());
    // As after a page load, a form that is to be used again is fresh. One that has been left stays as it looks.
    const isLeft = scopesAt(this).some(({ view }) => view?.isMade && !view.active);
    if (isOurs && result.ok && !wasTypedIn && !isLeft) native(submission.form).reset();
    this.setState('pending', (this.#isSending = false));
  }
}

/** There is no form left to show it. */
function unseenFailure(result: Result): NavError {
  const message = `A <nav-form> failed (${result.status}) after its page was left. Tell the user from a nav-error listener.`;
  return new NavError('load-failed', message, { cause: result });
}
