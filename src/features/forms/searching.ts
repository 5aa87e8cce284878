import type { NavResult } from '../../navigator/change.js';
import type { Screen } from '../../navigator/screen.js';
import { top } from '../../navigator/stack-operations.js';
import { formatAddress, resolveTarget, type QueryInit } from '../../path/resolve.js';
import { navigatorAt } from '../../routing/enclosing.js';
import type { Router } from '../../routing/router.js';
import type { NavError } from '../../support/errors.js';
import { isChoice, resetFields, setFieldState, type Field } from './field-state.js';
import { fieldsOf, isBeingTypedIn, nameOf } from './fields.js';
import { isShown, type FormHost } from './form-host.js';
import { changeFields } from './reset.js';
import type { Submission } from './submission.js';

/** Turns the GET submits of one `<nav-form>` into navigations, and has its fields follow any other navigation. */
export class Search {
  isPending = false;
  /** The fields that the user has changed, which no longer follow their defaults. */
  readonly edited = new WeakSet<Field>();
  readonly #host: FormHost;
  #screen?: Screen;
  #latest?: Promise<NavResult>;
  /** Repeats a live search that was cut short by another screen. */
  #interrupted?: () => unknown;

  constructor(host: FormHost) {
    this.#host = host;
    this.#screen = host.scope?.place?.screen;
  }

  /** Where a GET leads, without the query that its fields replace. Nothing for an action outside the app. */
  targetOf(submission: Submission, router: Router): string | undefined {
    const { to, baseURI } = this.#host;
    const action = (
      submission.override('action') ?? (to === undefined ? submission.setting('action') : undefined)
    )?.trim();
    if (!action) return to ?? '?';
    const { mode, addressing } = router.historyChoice;
    // With browser history, every action is a URL. In the other modes, a plain path is an address in the app.
    const isUrl = mode === 'browser' || /^([\w+.-]+:|\/\/)|#\//.test(action);
    const address =
      action.startsWith('#/') && mode !== 'browser'
        ? action.slice(1)
        : isUrl
          ? URL.canParse(action, baseURI) && addressing?.read(new URL(action, baseURI))
          : action;
    return address ? address.replace(/^([^?#]*)(\?[^#]*)?/, '$1?') : undefined;
  }

  async navigate(submission: Submission, target: string, liveField?: Element): Promise<void> {
    const host = this.#host;
    const { replace, keepQuery, manual, scope } = host;
    const place = scope?.place;
    const navigator = navigatorAt(host);
    if (!place || !navigator) return;
    const { router } = place;
    const { key } = top(router.pipeline.stack);
    let address: string;
    try {
      address = formatAddress(resolveTarget(place.base, target, place.screen));
    } catch (error) {
      return router.report(error as NavError);
    }
    // The navigation may commit before its call returns.
    this.#setPending(true);
    this.#interrupted = undefined;
    const navigating = (this.#latest = navigator.navigate(address, {
      query: submission.query() as unknown as QueryInit,
      replace,
      keepQuery,
      manual: liveField ? `focus ${manual ?? ''}` : manual,
      liveField,
    }));
    const { status } = await navigating;
    if (navigating !== this.#latest) return;
    this.#setPending(false);
    if (status !== 'superseded') return;

    await navigator.settled;
    if (navigating !== this.#latest) return;
    if (top(router.pipeline.stack).key === key) return this.#followAddress();
    if (!liveField || !replace || target !== '?') return;
    this.#interrupted = () =>
      host.scope?.place?.screen === place.screen && this.navigate(submission, target, liveField);
    this.noteCommit();
  }

  noteCommit(): void {
    const before = this.#screen;
    const screen = this.#host.scope?.place?.screen;
    if (!screen || !isShown(this.#host)) return;
    this.#screen = screen;
    if (!this.isPending && screen.search !== before?.search) this.#followAddress();
    const repeat = this.#interrupted;
    this.#interrupted = undefined;
    if (repeat) void navigatorAt(this.#host)?.settled.then(repeat);
  }

  #followAddress(): void {
    const place = this.#host.scope?.place;
    const form = this.#host.querySelector('form');
    if (!place || !form) return;
    const { query } = place.screen;
    const isTraversal = /back|forward/.test(place.router.pipeline.lastAction?.action ?? '');
    const fields = fieldsOf(form).filter(
      (field) => this.edited.has(field) && (isTraversal || !isBeingTypedIn(field)),
    );
    changeFields(fields, () => {
      for (const field of fields) {
        const values = query.getAll(nameOf(field));
        const text = values.length > 1 || isChoice(field) ? field.value : values[0];
        if (values.length)
          setFieldState(field, [
            text,
            isChoice(field) ? values.includes(field.value) : field.checked,
            values,
          ]);
        else resetFields([field]);
      }
    });
  }

  #setPending(isPending: boolean): void {
    this.isPending = isPending;
    this.#host.showStates();
  }
}
