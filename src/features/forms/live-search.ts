import type { Screen } from '../../navigator/screen.js';
import { navigatorAt } from '../../routing/enclosing.js';
import { isElement, native } from '../../support/dom.js';
import type { Field } from '../../support/field-state.js';
import { isShown, type FormHost } from './form-host.js';
import type { GetSubmitter } from './searching.js';
import { Submission } from './submission.js';

/** Submits the GET form of a `<nav-form live>` whenever its fields change. */
export class LiveSearch {
  readonly #host: FormHost;
  readonly #searching: GetSubmitter;
  /** The screen whose search another navigation has cut short, and the field that had begun it. */
  #interrupted?: [Screen, Element];
  /** The search for the latest change, until it has begun. */
  #waiting?: () => void;

  constructor(host: FormHost, searching: GetSubmitter) {
    this.#host = host;
    this.#searching = searching;
  }

  /** Listens for changes to the fields, until the returned function is called. */
  listen(): () => void {
    const host = this.#host;
    const listening = new AbortController();
    const { signal } = listening;
    const onOwn = (event: Event): unknown =>
      event.composedPath().find((node) => isElement(node, 'nav-form')) === host && this.#onChange(event);
    const onAny = (event: Event): void => {
      // A field with a `form` attribute may stand anywhere.
      if (!event.composedPath().includes(host) && host.contains((event.target as Field).form ?? null))
        this.#onChange(event);
      // Not sooner: React listens above the form, and if it rendered before it had heard a key, it would undo the key.
      if (event.type !== 'reset') this.#waiting?.();
    };
    for (const type of ['input', 'compositionend', 'reset']) {
      host.addEventListener(type, onOwn, { signal });
      native(host.getRootNode()).addEventListener(type, onAny, { signal });
    }
    return () => listening.abort();
  }

  /** Repeats an interrupted search once its screen shows again, so that the results agree with the field. */
  async resume(): Promise<void> {
    const host = this.#host;
    if (this.#interrupted) await navigatorAt(host)?.settled;
    if (!this.#interrupted || !isShown(host)) return;
    const [screen, field] = this.#interrupted;
    this.#interrupted = undefined;
    if (screen === host.scope?.place?.screen) void this.#search(field);
  }

  #onChange(event: Event): void {
    const field = event.composedPath()[0] as Element;
    const screen = this.#host.scope?.place?.screen;
    if ((event as InputEvent).isComposing) return;
    this.#waiting = () => {
      this.#waiting = undefined;
      // A script may reset the form on its way to another page.
      const isThere = screen === this.#host.scope?.place?.screen && isShown(this.#host);
      if (event.type !== 'reset' || (isThere && !event.defaultPrevented)) void this.#search(field);
    };
    // For a reset, whose fields change after the event, and for an event that is stopped on its way up.
    setTimeout(() => this.#waiting?.());
  }

  async #search(field: Element): Promise<void> {
    const host = this.#host;
    const form = host.querySelector('form');
    const screen = host.scope?.place?.screen;
    if (!form || !screen || !host.live || !native(form).matches('[novalidate], :valid')) return;
    const submission = new Submission(form, null, host.method);
    const target = submission.method === 'get' ? this.#searching.targetOf(submission) : undefined;
    if (target === undefined) return;
    const result = await this.#searching.navigate(submission, target, field);
    if (result?.status !== 'superseded' || !host.replace || target !== '?') return;
    this.#interrupted = [screen, field];
    void this.resume();
  }
}
