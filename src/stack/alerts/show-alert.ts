import { html, nothing, render } from 'lit/html.js';
import { fitColourScheme } from '../../features/page/colour-scheme.js';
import { labelFor } from '../../features/page/labels.js';
import { top } from '../../navigator/stack-operations.js';
import { scopesAt } from '../../routing/enclosing.js';
import { create, languageOf, native } from '../../support/dom.js';
import { styledShadow } from '../../support/styles.js';
import { lockPageScroll } from '../sheets/scroll-lock.js';
import { alertStyles } from './alert-styles.js';

export interface AlertButton<Value> {
  label: string;
  value?: Value;
  /** Escape chooses the `cancel` button, which also has the focus at first. */
  role?: 'cancel' | 'destructive';
}

export interface AlertOptions<Value> {
  title: string;
  message?: string;
  /** Default: one button, with the label `ok`. */
  buttons?: readonly AlertButton<Value>[];
}

const closers = new WeakMap<Element, () => void>();

/**
 * Asks a question in a modal dialog, and resolves with the chosen button's `value`. It resolves with
 * `undefined` if the app moves on first, or `element` asks something else.
 */
export function showAlert<const Value = undefined>(
  element: Element,
  { title, message, buttons }: AlertOptions<Value>,
): Promise<Value | undefined> {
  const choices: readonly AlertButton<Value>[] = buttons?.length
    ? buttons
    : [{ label: labelFor(element, 'ok', 'OK') }];
  const cancel = choices.find(({ role }) => role === 'cancel');
  const router = scopesAt(element).at(-1)?.router;
  // With `dir` on the dialog itself, WebKit would style that only in the next frame.
  const host = create('nav-alert' as 'div', { dir: getComputedStyle(element).direction });
  const shadow = styledShadow(host, alertStyles);
  closers.get(element)?.();

  return new Promise((resolve) => {
    const listening = new AbortController();
    const { signal } = listening;
    const screenKey = (): string | undefined => router && top(router.pipeline.stack).key;
    const askedOn = screenKey();
    const abandon = (): void => choose(undefined);
    const onChange = (): unknown => screenKey() !== askedOn && abandon();
    const choose = (button: AlertButton<Value> | undefined): void => {
      resolve(button?.value);
      router?.pipeline.listeners.delete(onChange);
      listening.abort();
      dialog.close?.();
      host.remove();
    };
    closers.set(element, abandon);
    router?.pipeline.listeners.add(onChange);
    router?.signal.addEventListener('abort', abandon, { signal });

    render(
      html`<dialog
        part="alert"
        role="alertdialog"
        lang=${languageOf(element)}
        aria-labelledby="title"
        aria-describedby=${message ? 'message' : nothing}
        @close=${() => choose(cancel)}
      >
        <h2 part="title" id="title">${title}</h2>
        ${message ? html`<p part="message" id="message">${message}</p>` : nothing}
        <div>
          ${choices.map((button) => html`<button part="button ${button.role}" ?autofocus=${button === cancel} @click=${() => choose(button)}>${button.label}</button>`)}
        </div>
      </dialog>`,
      shadow,
    );
    const dialog = shadow.querySelector('dialog')!;
    (router?.root ?? native(document).body).append(host);
    lockPageScroll(dialog, signal);
    if (dialog.showModal) dialog.showModal();
    else dialog.setAttribute('open', '');
    fitColourScheme(dialog);
  });
}
