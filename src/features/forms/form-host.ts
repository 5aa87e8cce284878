import type { NavigateOptions } from '../../navigator/options.js';
import { viewsAt } from '../../routing/enclosing.js';
import type { Member } from '../../routing/route.js';
import { native } from '../../support/dom.js';
import { isKept } from '../../support/kept-nodes.js';
import type { Field } from './field-state.js';
import type { Messages } from './messages.js';
import type { Submission } from './submission.js';

/** What the parts of a `<nav-form>` need to know of the element. */
export interface FormHost extends Member, Pick<NavigateOptions, 'replace' | 'keepQuery' | 'manual'> {
  readonly to: string | undefined;
  readonly method: string | undefined;
  readonly json: boolean;
  readonly structured: boolean;
  readonly follow: boolean;
  readonly live: boolean;
  readonly unsent: string | undefined;
  readonly messages: Messages;
  readonly values: Record<string, unknown>;
  readonly liveSubmit?: { flush(): void };
  showStates(): void;
  /** `field` is missing for a reset. */
  noteEdit(form: HTMLFormElement, field: Field | undefined, event: Event): void;
  /** Gives what to do for a submit, or nothing if the browser should handle it. */
  actionFor(submission: Submission, liveField?: Element): (() => unknown) | undefined;
}

export function isShown(element: Element): boolean {
  const isInError = native(element).closest('[slot=error]');
  const isOnScreen = viewsAt(element).every(({ active, hasFailed }) => active && (!hasFailed || isInError));
  return isOnScreen && native(element).isConnected && !isKept(element);
}
