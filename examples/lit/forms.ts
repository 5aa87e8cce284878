import { getNavigator, type Navigator } from 'nav-elements/lean';
import { signInFor } from './api.js';

/** A submit listener that sends a form's fields. If that works, loaded data is stale and `onSaved` moves on. */
export function submitWith(
  save: (fields: object) => Promise<Response>,
  onSaved: (navigator: Navigator) => unknown,
): (event: SubmitEvent) => Promise<unknown> {
  return async (event) => {
    event.preventDefault();
    const form = event.target;
    if (!(form instanceof HTMLFormElement) || form.ariaBusy) return;
    const navigator = getNavigator(form);
    form.ariaBusy = 'true';
    const { ok, status } = await save(Object.fromEntries(new FormData(form)));
    form.ariaBusy = null;
    form.querySelector('[role=alert]')?.toggleAttribute('hidden', ok);
    if (status === 401) return navigator.navigate(signInFor(navigator.path));
    if (!ok) return;
    navigator.invalidate();
    return onSaved(navigator);
  };
}
