import { routeScopeAt } from '../../routing/enclosing.js';
import { stateOf, type Field, type FieldState } from '../../support/field-state.js';
import { isOtherRecord, recordOf, type FormRecord } from '../../support/form-record.js';
import { sameData } from '../../support/values.js';
import { fieldsOf, isPassword } from './fields.js';

// Tells the user's input in a form apart from the values that the app has rendered.

/** The fields that have been changed in one form, for as long as it stands for one record and has not been saved. */
export type DirtyFields = WeakSet<Field>;

const dirtyFieldsByForm = new WeakMap<HTMLFormElement, [DirtyFields, FormRecord]>();

/** Each field as the latest render left it. */
const rendered = new WeakMap<Field, FieldState>();

export function currentRecord(form: HTMLFormElement): FormRecord {
  const scope = routeScopeAt(form);
  return recordOf(form, scope?.view?.info ?? undefined, scope?.router?.historyChoice.mode);
}

/** A change of path also counts as another record, since any field may be filled from the route's data. */
export function staysOnRecord(before: FormRecord, now: FormRecord): boolean {
  return before.path === now.path && !isOtherRecord(before, now);
}

export function dirtyFieldsOf(form: HTMLFormElement, now = currentRecord(form)): DirtyFields {
  const [last, before] = dirtyFieldsByForm.get(form) ?? [];
  const dirtyFields = before && staysOnRecord(before, now) ? last! : new WeakSet();
  return setDirtyFields(form, dirtyFields, now);
}

export function setDirtyFields(
  form: HTMLFormElement,
  dirtyFields: DirtyFields,
  record: FormRecord,
): DirtyFields {
  dirtyFieldsByForm.set(form, [dirtyFields, record]);
  return dirtyFields;
}

export function noteRendered(form: HTMLFormElement): void {
  for (const field of fieldsOf(form)) rendered.set(field, stateOf(field));
}

export function noteEdit(field: Field): void {
  const form = field.closest('form');
  if (form && !isPassword(field)) (dirtyFieldsByForm.get(form)?.[0] ?? dirtyFieldsOf(form)).add(field);
}

/** Any change since the last render counts as input, even if a script made it, as a date picker does. */
export function markIfDirty(field: Field, dirtyFields: DirtyFields): boolean {
  if (!sameData(rendered.get(field), stateOf(field))) dirtyFields.add(field);
  return dirtyFields.has(field);
}

/** What the form holds now is no longer unsent input. */
export function markPristine(form: HTMLFormElement): void {
  dirtyFieldsByForm.delete(form);
  noteRendered(form);
}
