import type { Navigation } from '../../navigator/navigation.js';
import { top } from '../../navigator/stack-operations.js';
import type { Router } from '../../routing/router.js';
import { native } from '../../support/dom.js';
import { setFieldState, stateOf, type Field, type FieldState } from '../../support/field-state.js';
import { remember, sameData } from '../../support/values.js';
import {
  currentRecord,
  markPristine,
  dirtyFieldsOf,
  markIfDirty,
  noteRendered,
  setDirtyFields,
  type DirtyFields,
} from './dirty-fields.js';
import { fieldsOf, isPassword } from './fields.js';
import { isShown, type FormHost } from './form-host.js';
import { Submission } from './submission.js';

// A draft is a form's unsent input. It is restored when the form's screen shows again.

const MAX_DRAFTS = 100;

interface Draft {
  readonly router: Router;
  readonly screenKey: string;
  /** The dirty fields of the form that it came from. A form that still has this same set still holds the input. */
  readonly dirtyFields: DirtyFields;
  readonly input: [name: string, state: FieldState][];
}

const drafts = new Map<string, Draft>();
const hosts = new Set<FormHost>();
/** Identifies each form across renders. The name is worked out before a script can change a hidden field. */
const formNames = new WeakMap<HTMLFormElement, string>();
let restoring: Promise<void> | undefined;

/** Keeps drafts for the forms in `host`, until the returned function is called. */
export function keepDraftsOf(host: FormHost): () => void {
  hosts.add(host);
  // A form may come later than its screen.
  restoring ??= Promise.resolve().then(restoreDrafts);
  return () => hosts.delete(host);
}

/** Call while the old views are still on screen. */
export function saveDrafts({ from, stack, inPlace, askedToLeave }: Navigation, router: Router): void {
  const { key, address } = top(stack);
  const isMoving = key !== from.key || address !== from.address;
  // A redirect during a refresh takes the screen out of history, so the draft goes to the next screen at its address.
  const losesScreen = inPlace && key !== from.key;
  for (const [form, screenKey] of shownForms(router)) {
    const dirtyFields = dirtyFieldsOf(form);
    // This runs even if the screen stays, to mark script-set fields as dirty before a render makes them look clean.
    const input = inputOf(form, dirtyFields);
    const name = (losesScreen ? '' : screenKey) + formNames.get(form);
    // A screen other than the top one can go out of sight without a move, as a split view's column does.
    if ((isMoving || screenKey !== key) && input.length)
      remember(drafts, name, { router, screenKey, dirtyFields, input }, MAX_DRAFTS);
  }
  dropDrafts(({ screenKey }) => askedToLeave.includes(screenKey));
}

export function restoreDrafts(): void {
  restoring = undefined;
  const forms = shownForms().map(([form, screenKey]) => [form, screenKey, currentRecord(form)] as const);
  const byName = named(forms, ([, , { address, targets }]) => [address, ...targets.values()]);
  for (const [name, [form, screenKey, record]] of byName) {
    formNames.set(form, name);
    noteRendered(form);
    const draft = drafts.get(screenKey + name) ?? drafts.get(name);
    // This runs even without a draft, so that a form which has changed to another record drops its dirty fields.
    const dirtyFields = dirtyFieldsOf(form, record);
    if (!draft) continue;
    dropDrafts((other) => other === draft);
    if (draft.dirtyFields === dirtyFields) continue;
    // The form takes over the draft's dirty fields, so that a save that is still under way can find its input here.
    setDirtyFields(form, draft.dirtyFields, record);
    restore(form, draft);
  }
}

function restore(form: HTMLFormElement, { input }: Draft): void {
  const fields = new Map(namedFields(form));
  for (const [name, state] of input) {
    const field = fields.get(name);
    if (field) setFieldState(field, state);
    // An `input` event updates a framework's model. A `change` event might submit the form.
    field?.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
  }
}

/**
 * Call this at a submit, and the returned function once the save succeeds. That function forgets the sent input,
 * whether a draft or a form holds it by then, unless it has been edited since.
 */
export function noteSent(form: HTMLFormElement): () => void {
  const dirtyFields = dirtyFieldsOf(form);
  const sent = inputOf(form, dirtyFields);
  dropDrafts((draft) => draft.dirtyFields === dirtyFields);
  return () => {
    dropDrafts((draft) => draft.dirtyFields === dirtyFields && sameData(draft.input, sent));
    for (const holder of [form, ...shownForms().map(([other]) => other)]) {
      if (dirtyFieldsOf(holder) !== dirtyFields || !sameData(inputOf(holder, dirtyFields), sent)) continue;
      if (holder !== form) native(holder).reset();
      markPristine(holder);
    }
  };
}

export function clearDrafts(router: Router): void {
  dropDrafts((draft) => draft.router === router);
  for (const [form] of shownForms(router)) markPristine(form);
}

function dropDrafts(test: (draft: Draft) => boolean): void {
  for (const [name, draft] of drafts) if (test(draft)) drafts.delete(name);
}

/** The shown forms that have fields to fill in and a method other than GET, in one root or in all. */
function shownForms(router?: Router): [HTMLFormElement, screenKey: string][] {
  return [...hosts].flatMap((host) => {
    const { place, router: own } = host.scope ?? {};
    const forms = place && (router ?? own) === own ? [...host.querySelectorAll('form')] : [];
    // A long list may have a form in each row, most often with just a button.
    return forms
      .filter(
        (form) => fieldsOf(form).some(({ type }) => type !== 'hidden') && sends(form, host) && isShown(host),
      )
      .map((form): [HTMLFormElement, string] => [form, place!.screen.key]);
  });
}

function sends(form: HTMLFormElement, { method }: FormHost): boolean {
  const submitter = native(form).querySelector<HTMLElement>('[formmethod]:not([formmethod="get" i])');
  return new Submission(form, submitter, method).method !== 'get';
}

function inputOf(form: HTMLFormElement, dirtyFields: DirtyFields): Draft['input'] {
  return namedFields(form).flatMap(([name, field]): Draft['input'] =>
    markIfDirty(field, dirtyFields) && mayBeKept(field, form) ? [[name, stateOf(field)]] : [],
  );
}

function mayBeKept(field: Field, form: HTMLFormElement): boolean {
  const autocomplete = field.getAttribute('autocomplete') ?? native(form).autocomplete;
  return !isPassword(field) && field.type !== 'file' && !/^\s*off\s*$/i.test(autocomplete);
}

function namedFields(form: HTMLFormElement): [string, Field][] {
  return named(fieldsOf(form), ({ name, type, value }) => [name, type, /checkbox|radio/.test(type) && value]);
}

/** Names each item by its description, with a number to tell equal descriptions apart. */
function named<Item>(items: Item[], describe: (item: Item) => unknown): [string, Item][] {
  const counts = new Map<string, number>();
  return items.map((item) => {
    const name = JSON.stringify(describe(item));
    counts.set(name, (counts.get(name) ?? 0) + 1);
    return [name + counts.get(name), item];
  });
}
