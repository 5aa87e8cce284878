import { fieldsOf, isPassword } from '../../features/forms/fields.js';
import { incompleteActions } from '../../features/forms/incomplete-actions.js';
import type { NavFormElement } from '../../features/forms/nav-form.js';
import { Submission } from '../../features/forms/submission.js';
import { resolveTarget } from '../../path/resolve.js';
import { native, queryAll } from '../../support/dom.js';

/**
 * Before the script, the browser submits a form itself. Where it would send what the library sends, it may. Any other
 * form gets `method="dialog"`, with which a submit does nothing.
 */
export function attributesBeforeScript(tree: ParentNode): Map<Element, Record<string, string>> {
  const changes = new Map<Element, Record<string, string>>();
  for (const form of queryAll<HTMLFormElement>('form', tree)) {
    const host = native(form).closest<NavFormElement>('nav-form');
    const submitters = queryAll('[formmethod], [formaction]', tree).filter(
      (button) => (button as HTMLButtonElement).form === form,
    );
    if ([null, ...submitters].some((submitter) => needsScript(form, submitter, host))) {
      changes.set(form, { method: 'dialog' });
      for (const submitter of submitters) changes.set(submitter, { formmethod: 'dialog' });
    } else if (host) changes.set(form, settingsFrom(host, form));
  }
  return changes;
}

function needsScript(
  form: HTMLFormElement,
  submitter: HTMLElement | null,
  host: NavFormElement | null,
): boolean {
  const submission = new Submission(form, submitter, host?.method);
  const { method } = submission;
  const isJson = !!host && (host.json || host.structured);
  if (method === 'dialog') return false;
  // A browser takes every method but POST for a GET, and puts the fields in the address.
  if (method !== 'post' && fieldsOf(form).some(isPassword)) return true;
  if (!host) return false;
  if (submission.setting('action') === 'about:invalid') return true;
  if (method === 'get') return isJson && !submission.override('method');
  const hasFetcher = !!host.scope?.router?.root.hasAttribute('fetcher');
  return method !== 'post' || isJson || hasFetcher || incompleteActions.has(submitter ?? form);
}

/** Where the browser goes if it submits `form`, if that is a search in the app. */
export function searchTargetOf(form: Element, attributes: Map<string, string>): string | undefined {
  const isSearch = native(form).closest('nav-form') && /^(get)?$/i.test(attributes.get('method') ?? '');
  return isSearch ? attributes.get('action') : undefined;
}

/** What a `<nav-form>` says in the place of its form. */
function settingsFrom({ method, to, scope }: NavFormElement, form: HTMLFormElement): Record<string, string> {
  const submission = new Submission(form, null, method);
  const settings: Record<string, string> = method ? { method } : {};
  const { router, place } = scope ?? {};
  if (submission.method !== 'get' || to === undefined || !place || !router?.ownsPage) return settings;
  try {
    return { ...settings, action: router.href(resolveTarget(place.base, to, place.screen).path) };
  } catch {
    // The library reports such a target at the submit.
    return { method: 'dialog' };
  }
}
