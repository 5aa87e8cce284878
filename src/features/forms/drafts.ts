import type { Navigation } from '../../navigator/navigation.js';
import { top } from '../../navigator/stack-operations.js';
import type { Router } from '../../routing/router.js';
import { native } from '../../support/dom.js';
import { RECORD_FIELD } from '../../support/record-field.js';
import { remember } from '../../support/values.js';
import { fieldsOf, isChanged, isPassword, setState, stateOf, type Field, type FieldState } from './fields.js';
import type { FormHost } from './form-host.js';
import { fillingOf, isShown, recordOf, type Filling } from './record.js';
import { Submission } from './submission.js';

// Unsent input, which comes back when its screen does.

const MAX_DRAFTS = 100;

interface Draft {
  readonly router: Router;
  readonly screenKey: string;
  /** What it was taken from. While that lasts, the input is still there. */
  readonly filling: Filling;
  readonly fields: [name: string, state: FieldState][];
}

const drafts = new Map<string, Draft>();
const hosts = new Set<FormHost>();
let restoring: Promise<void> | undefined;

/** Returns what takes `host` out. */
export function keepDraftsOf(host: FormHost): () => void {
  hosts.add(host);
  // A form may come later than its screen.
  restoring ??= Promise.resolve().then(restoreDrafts);
  return () => hosts.delete(host);
}

/** Call while the old views are still on screen. */
export function saveDrafts({ from, stack, askedToLeave }: Navigation, router: Router): void {
  const { key, address } = top(stack);
  if (key === from.key && address === from.address) return;
  for (const [name, [form, screenKey, host]] of shownForms()) {
    const fields = namedFields(form).flatMap(([fieldName, field]): Draft['fields'] =>
      isWorthKeeping(field, form) ? [[fieldName, stateOf(field)]] : [],
    );
    if (fields.length && host.scope!.router === router)
      remember(drafts, name, { router, screenKey, filling: fillingOf(form), fields }, MAX_DRAFTS);
  }
  dropDrafts(({ screenKey }) => askedToLeave.includes(screenKey));
}

export function restoreDrafts(): void {
  restoring = undefined;
  for (const [name, [form]] of drafts.size ? shownForms() : []) {
    const draft = drafts.get(name);
    // Asked of every form, which is how one is seen to have stood for another record meanwhile.
    const filling = fillingOf(form);
    if (!drafts.delete(name) || draft!.filling === filling) continue;
    const fields = new Map(namedFields(form));
    for (const [fieldName, state] of draft!.fields) {
      const field = fields.get(fieldName);
      if (field) setState(field, state);
      // For a framework's model. A `change` might submit the form.
      field?.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
    }
  }
}

export function dropDrafts(test: (draft: Draft) => boolean): void {
  for (const [name, draft] of drafts) if (test(draft)) drafts.delete(name);
}

/** Those that send, each by a name that it will have again when it is made anew. */
function shownForms(): [string, readonly [HTMLFormElement, screenKey: string, FormHost]][] {
  const forms = [...hosts].flatMap((host) => {
    const screenKey = host.scope?.place?.screen.key;
    const own = screenKey && isShown(host) ? [...host.querySelectorAll('form')] : [];
    return own.filter((form) => sends(form, host)).map((form) => [form, screenKey!, host] as const);
  });
  return named(forms, ([form, screenKey]) => [
    screenKey,
    recordOf(form),
    Array.from(native(form).querySelectorAll<Field>(`${RECORD_FIELD}, button`), (field) => [
      field.value,
      field.getAttribute('formaction'),
    ]),
  ]);
}

function sends(form: HTMLFormElement, { method }: FormHost): boolean {
  const submitter = native(form).querySelector<HTMLElement>('[formmethod]:not([formmethod=get i])');
  return new Submission(form, submitter, method).method !== 'get';
}

function isWorthKeeping(field: Field, form: HTMLFormElement): boolean {
  const autocomplete = field.getAttribute('autocomplete') ?? native(form).autocomplete;
  return (
    isChanged(field) && !isPassword(field) && field.type !== 'file' && !/^\s*off\s*$/i.test(autocomplete)
  );
}

function namedFields(form: HTMLFormElement): [string, Field][] {
  return named(fieldsOf(form), ({ name, type, value }) => [name, type, /checkbox|radio/.test(type) && value]);
}

/** Those that `describe` can't tell apart are numbered. */
function named<Item>(items: Item[], describe: (item: Item) => unknown): [string, Item][] {
  const counts = new Map<string, number>();
  return items.map((item) => {
    const name = JSON.stringify(describe(item));
    counts.set(name, (counts.get(name) ?? 0) + 1);
    return [name + counts.get(name), item];
  });
}
