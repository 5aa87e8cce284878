import { NavElement, type Props } from '../../elements/base-element.js';
import { schemeOf } from '../../path/resolve.js';
import type { Scope } from '../../routing/scope.js';
import { targetsOtherWindow } from '../../support/clicks.js';
import { asDefaultAction } from '../../support/default-action.js';
import { isElement } from '../../support/dom.js';
import { warn } from '../../support/errors.js';
import type { Field } from '../../support/field-state.js';
import { warnIfStill } from '../../support/warnings.js';
import { readsResult } from './after-save.js';
import { noteEdit } from './dirty-fields.js';
import { keepDraftsOf } from './drafts.js';
import { LiveSearch } from './live-search.js';
import { FetchSubmitter } from './saving.js';
import { GetSubmitter } from './searching.js';
import { Submission } from './submission.js';

const METHODS = ['get', 'post', 'put', 'patch', 'delete'] as const;

/**
 * Submits the `<form>` inside it without loading a page: a GET navigates, and any other method is sent with `fetch`.
 *
 * @tag nav-form
 * @fires {NavResultEvent} nav-result - The server has answered, or has failed to. Cancel it to handle that yourself.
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
    structured: 'flag',
    follow: 'flag',
    live: 'flag',
    replace: 'flag',
    keepQuery: 'flag',
    manual: 'text',
  };

  /**
   * Where to go, relative to the enclosing route. After sending, `[[result.…]]` and each `:name` come from the JSON answer.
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
   * Sends the fields as JSON with nested objects, arrays, numbers and booleans, as their names and types say.
   * @attr
   */
  declare structured: boolean;
  /**
   * For a back end that answers with pages: goes where its redirect leads, and takes a page without one for a failure.
   * @attr
   */
  declare follow: boolean;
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

  readonly #showPending = (): void =>
    this.setState('pending', this.#saving.isPending || this.#searching.isPending);

  readonly #saving: FetchSubmitter = new FetchSubmitter(this, this.#showPending);
  readonly #searching: GetSubmitter = new GetSubmitter(this, this.#showPending);
  readonly #liveSearch = new LiveSearch(this, this.#searching);

  constructor() {
    super();
    this.addEventListener('submit', (submit) => this.#onSubmit(submit), { capture: true });
    this.addEventListener('input', ({ target }) => noteEdit(target as Field));
  }

  /** @internal */
  override get affectsMatching(): boolean {
    return false;
  }

  /** @internal */
  override join(scope: Scope): () => void {
    warnIfStill(
      this,
      () => !this.querySelector('form, slot'),
      '<nav-form> has no <form>. Put one inside it, with the fields and the action.',
    );
    let key = scope.place?.screen.key;
    const stopListening = this.live ? this.#liveSearch.listen() : undefined;
    const fill = (): void => scope.place && scope.router?.templates?.fillForm(this);
    fill();
    const stopWatching = scope.watch(() => {
      fill();
      // An error belongs to the screen that it was for.
      if (key !== (key = scope.place?.screen.key)) this.#saving.error.hide();
      this.#showPending();
      void this.#liveSearch.resume();
    });
    const leaveDrafts = keepDraftsOf(this);
    return () => {
      stopListening?.();
      stopWatching();
      leaveDrafts();
    };
  }

  /** The settings are read after the other listeners, which may change them. */
  #onSubmit(submit: SubmitEvent): void {
    if (submit.composedPath().find((node) => isElement(node, 'nav-form')) !== this) return;
    const form = submit.target as HTMLFormElement;
    asDefaultAction(submit, () => {
      const act = this.scope?.place && this.#actionFor(new Submission(form, submit.submitter, this.method));
      if (!act) return;
      submit.preventDefault();
      act();
    });
  }

  /** Gives what to do for a submit, or nothing if the browser should handle it. */
  #actionFor(submission: Submission): (() => unknown) | undefined {
    const { method } = submission;
    if (method === 'dialog' || targetsOtherWindow(submission.setting('target'))) return undefined;
    if (method !== 'get') {
      // A template turns an unsafe action into "about:invalid", which must fail as a save does. Other schemes, such as
      // mailto:, are left to the browser.
      const isForServer = /^(https?|about)$/.test(schemeOf(submission.setting('action') ?? '') ?? 'http');
      return isForServer ? () => this.#saving.submit(submission) : undefined;
    }
    // Its fields, a password perhaps, would end up in the address.
    if ((this.json || this.structured) && !submission.override('method'))
      return () => warn('A <nav-form json> has nothing to send by GET. Give its <form> method="post".');
    if (readsResult(this.to))
      return () =>
        warn('A GET has no [[result]] for the to of its <nav-form>. Give its <form> method="post".');
    if (submission.setting('action') === 'about:invalid' && this.to === undefined) return () => undefined;
    const target = this.#searching.targetOf(submission);
    return target === undefined ? undefined : () => this.#searching.navigate(submission, target);
  }
}
