import { NavElement, type Props } from '../../elements/base-element.js';
import { schemeOf } from '../../path/resolve.js';
import type { Scope } from '../../routing/scope.js';
import { targetsOtherWindow } from '../../support/clicks.js';
import { asDefaultAction } from '../../support/default-action.js';
import { create, isElement, native } from '../../support/dom.js';
import { warn } from '../../support/errors.js';
import { isKept } from '../../support/kept-nodes.js';
import { css, styledShadow } from '../../support/styles.js';
import { warnIfStill } from '../../support/warnings.js';
import { readsResult } from './after-save.js';
import { Draft, drafts } from './draft.js';
import { listenForEdits } from './edits.js';
import type { Field } from './field-state.js';
import { groupOf } from './fields.js';
import { isShown } from './form-host.js';
import { followNavigation } from './leaving.js';
import { LiveSubmit } from './live.js';
import { Messages } from './messages.js';
import { isChangingFields } from './reset.js';
import { prepareSave } from './saving.js';
import { Search } from './searching.js';
import { Submission } from './submission.js';

const styles = css`
  :host(:not([hidden])) {
    display: contents;
  }
  /* It has to be there beforehand to be announced, but takes no place in a row or a grid. */
  [role]:empty {
    position: absolute;
  }
`;

const METHODS = ['get', 'post', 'put', 'patch', 'delete'] as const;

/**
 * Submits the `<form>` inside it without loading a page: a GET navigates, and any other method is sent with `fetch`.
 *
 * @tag nav-form
 * @fires {NavResultEvent} nav-result - The server has answered, or has failed to. Cancel it to handle that yourself.
 * @slot - A `<form>`.
 * @slot error - Shown and announced when sending fails. It takes `[[error.status]]` and `[[error.body.…]]`.
 * @csspart error - The plain message that shows where there is no error slot.
 * @csspart kept - The notice that unsaved changes were kept. It is also a `notice` part.
 * @csspart discard - That notice's button.
 * @cssstate dirty - It has input that is not saved.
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
    unsent: ['keep', 'ask', 'drop'],
    confirm: 'text',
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
   * Asks the server for a page. With `json`, it instead lets the form go where a redirect to a page leads.
   * @attr
   */
  declare follow: boolean;
  /**
   * Searches or saves at each change. A number, as in `live="300"`, is the pause after a key in milliseconds.
   * @attr
   */
  declare live: boolean;
  /**
   * What becomes of unsaved input when the user leaves: `keep`, `ask` or `drop`. Default: `keep`.
   * @attr
   */
  declare unsent: 'keep' | 'ask' | 'drop' | undefined;
  /**
   * A question to ask before each submit. A submit button's `data-confirm` takes its place.
   * @attr
   */
  declare confirm: string | undefined;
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

  /** @internal */
  declare readonly shadowRoot: ShadowRoot;
  // All made on first use: a list may have a form in each row.
  #messages?: Messages;
  #search?: Search;
  /** @internal */
  liveSubmit?: LiveSubmit;

  constructor() {
    super();
    styledShadow(this, styles).append(create('slot'));
    this.addEventListener('submit', (submit) => this.#onSubmit(submit), { capture: true });
  }

  /** Whether it has input that is not saved. */
  get dirty(): boolean {
    return this.#drafts.some(({ isDirty }) => isDirty);
  }

  /** @internal This and the other internal members are those of a `FormHost`. */
  get messages(): Messages {
    return (this.#messages ??= new Messages(this));
  }

  /** @internal */
  override get affectsMatching(): boolean {
    return false;
  }

  /** @internal */
  override join(scope: Scope): () => void {
    const lacksForm = (): boolean => !this.querySelector('form, slot');
    if (lacksForm())
      warnIfStill(
        this,
        lacksForm,
        '<nav-form> has no <form>. Put one inside it, with the fields and the action.',
      );
    listenForEdits(this);
    let key = scope.place?.screen.key;
    const follow = (): void => {
      if (scope.place) scope.router?.ask((feature) => feature.fillForm?.(this));
      // An error belongs to the screen that it was for.
      if (key !== scope.place?.screen.key) this.#messages?.hideError();
      key = scope.place?.screen.key;
      this.#search?.noteCommit();
    };
    follow();
    return scope.watch(follow);
  }

  /** @internal A script may remove it without any navigation. */
  override left(): void {
    if (!this.isConnected) for (const { router } of this.#drafts) followNavigation(router);
  }

  /** @internal */
  showStates(): void {
    this.setState('dirty', this.dirty);
    this.setState('pending', !!this.#search?.isPending || this.#drafts.some(({ sending }) => sending));
    if (!this.dirty) this.messages.hideKept();
  }

  /** @internal */
  noteEdit(form: HTMLFormElement, field: Field | undefined, event: Event): void {
    const saver = native(form).querySelector<HTMLElement>(
      '[formmethod]:not([formmethod="get" i], [formmethod="dialog" i])',
    );
    const saves = !/get|dialog/.test(new Submission(form, saver, this.method).method);
    if (!field) drafts.get(form)?.edits.clear();
    for (const one of field ? groupOf(field, form) : [])
      if (saves) this.#draftOf(form).edit(one);
      else (this.#search ??= new Search(this)).edited.add(one);
    drafts.get(form)?.update();
    if (this.live && !(event as InputEvent).isComposing)
      (this.liveSubmit ??= new LiveSubmit(this)).noteChange(form, field, event);
  }

  get #drafts(): Draft[] {
    return [...drafts.values()].filter(({ host }) => host === this);
  }

  #draftOf(form: HTMLFormElement): Draft {
    return drafts.get(form) ?? new Draft(form, this);
  }

  /** The settings are read after the other listeners, which may change them. */
  #onSubmit(submit: SubmitEvent): void {
    if (submit.composedPath().find((node) => isElement(node, 'nav-form')) !== this) return;
    const form = submit.target as HTMLFormElement;
    if (isChangingFields) return submit.preventDefault();
    asDefaultAction(submit, () => {
      const question = submit.submitter?.dataset.confirm ?? this.confirm;
      // A kept form, which has no scope, must not load a page either.
      if (isKept(this) || (question && !confirm(question))) return submit.preventDefault();
      if (!this.scope?.place) return;
      this.liveSubmit?.schedule();
      const submission = new Submission(form, submit.submitter, this.method);
      const act = this.actionFor(submission);
      if (act) submit.preventDefault();
      // The browser is about to send it.
      else if (submission.method !== 'dialog') drafts.get(form)?.forget();
      act?.();
    });
  }

  /** @internal */
  actionFor(submission: Submission, liveField?: Element): (() => unknown) | undefined {
    const { method } = submission;
    if (method === 'dialog' || targetsOtherWindow(submission.setting('target'))) return undefined;
    if (method !== 'get') {
      // A template turns an unsafe action into "about:invalid", which must fail as a save does. Other schemes, such as
      // mailto:, are left to the browser.
      const isForServer = /^(https?|about)$/.test(schemeOf(submission.setting('action') ?? '') ?? 'http');
      return isForServer ? prepareSave(this.#draftOf(submission.form), submission, !!liveField) : undefined;
    }
    // Its fields, a password perhaps, would end up in the address.
    if ((this.json || this.structured) && !submission.override('method'))
      return () => warn('A <nav-form json> has nothing to send by GET. Give its <form> method="post".');
    if (readsResult(this.to))
      return () =>
        warn('A GET has no [[result]] for the to of its <nav-form>. Give its <form> method="post".');
    if (submission.setting('action') === 'about:invalid' && this.to === undefined) return () => undefined;
    const place = this.scope?.place;
    const search = (this.#search ??= new Search(this));
    const target = place && search.targetOf(submission, place.router);
    // After a pause, the user may be somewhere else.
    return target === undefined
      ? undefined
      : () =>
          this.scope?.place?.screen === place?.screen &&
          isShown(this) &&
          search.navigate(submission, target, liveField);
  }
}
