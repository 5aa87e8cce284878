import { asDefaultAction } from '../../support/default-action.js';
import { native } from '../../support/dom.js';
import type { Field } from './field-state.js';
import { isText } from './fields.js';
import { isShown, type FormHost } from './form-host.js';
import { Submission } from './submission.js';

/** How long a live form waits after a key before it saves. A search doesn't wait. */
const SAVE_PAUSE_MS = 500;

/** Submits the form of a `<nav-form live>` as its fields change. */
export class LiveSubmit {
  readonly #host: FormHost;
  #timer?: ReturnType<typeof setTimeout>;
  #due?: () => unknown;

  constructor(host: FormHost) {
    this.#host = host;
  }

  /** `field` is missing for a reset. */
  noteChange(form: HTMLFormElement, field: Field | undefined, event: Event): void {
    const host = this.#host;
    this.schedule(() => {
      const submission = new Submission(form, null, host.method);
      const isSearch = submission.method === 'get';
      if (!isShown(host) || !native(form).matches('[novalidate], :valid')) return;
      const setting = parseFloat(host.values.live as string);
      const pause = field && isText(field) && (setting >= 0 ? setting : !isSearch && SAVE_PAUSE_MS);
      this.schedule(host.actionFor(submission, field ?? form), pause || 0);
      if (!pause) this.flush();
    });
    // After the page's listeners: React undoes a key that it hears only after it has rendered.
    if (event.eventPhase) asDefaultAction(event, this.flush);
  }

  /** Takes the place of what was due. */
  schedule(due?: () => unknown, pause?: number): void {
    clearTimeout(this.#timer);
    this.#due = due;
    if (due) this.#timer = setTimeout(this.flush, pause);
  }

  readonly flush = (): void => {
    const due = this.#due;
    this.schedule();
    due?.();
  };
}
