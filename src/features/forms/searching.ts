import type { NavResult } from '../../navigator/change.js';
import { formatAddress, resolveTarget, type QueryInit } from '../../path/resolve.js';
import { navigatorAt } from '../../routing/enclosing.js';
import type { NavError } from '../../support/errors.js';
import type { FormHost } from './form-host.js';
import type { Submission } from './submission.js';

/** Turns the GET submits of one `<nav-form>` into navigations. */
export class GetSubmitter {
  isPending = false;
  readonly #host: FormHost;
  readonly #onChange: () => void;
  #latest?: Promise<NavResult>;

  constructor(host: FormHost, onChange: () => void) {
    this.#host = host;
    this.#onChange = onChange;
  }

  /** Where a GET leads, without the query that its fields replace. Nothing for an action outside the app. */
  targetOf(submission: Submission): string | undefined {
    const { to, scope, baseURI } = this.#host;
    const action = (
      submission.override('action') ?? (to === undefined ? submission.setting('action') : undefined)
    )?.trim();
    if (!action) return to ?? '?';
    const { mode, addressing } = scope!.router!.historyChoice;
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

  /** Resolves with the navigation's result, unless a later submit has taken over. */
  async navigate(
    submission: Submission,
    target: string,
    liveField?: Element,
  ): Promise<NavResult | undefined> {
    const { replace, keepQuery, manual, scope } = this.#host;
    const { router, place } = scope!;
    const navigator = navigatorAt(this.#host)!;
    let address: string;
    try {
      address = formatAddress(resolveTarget(place!.base, target, place!.screen));
    } catch (error) {
      return void router!.report(error as NavError);
    }
    const navigating = (this.#latest = navigator.navigate(address, {
      query: submission.query() as unknown as QueryInit,
      replace,
      keepQuery,
      manual: liveField ? `focus ${manual ?? ''}` : manual,
      liveField,
    }));
    this.#setPending(navigator.pending);
    const result = await navigating;
    if (navigating !== this.#latest) return undefined;
    this.#setPending(false);
    return result;
  }

  #setPending(isPending: boolean): void {
    this.isPending = isPending;
    this.#onChange();
  }
}
