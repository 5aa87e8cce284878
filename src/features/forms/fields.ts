import { native } from '../../support/dom.js';
import type { Field } from '../../support/field-state.js';

/** The fields that have been seen as passwords. A "show password" button changes a field's type to text. */
const passwords = new WeakSet<Field>();

export function fieldsOf(form: HTMLFormElement): Field[] {
  const all = [...native(form).elements] as Field[];
  return all.filter((field) => !field.matches('button, fieldset, output, [type=submit]'));
}

export function nameOf(field: Field): string {
  return field.getAttribute('name') ?? '';
}

/** A field that has once been seen as a password always counts as one. */
export function isPassword(field: Field): boolean {
  const { type, name, autocomplete } = field;
  if (type === 'password' || (type === 'text' && /passw/i.test(name + autocomplete))) passwords.add(field);
  return passwords.has(field);
}

export function emptyPasswords(form: HTMLFormElement): void {
  for (const field of fieldsOf(form)) if (isPassword(field)) field.value = '';
}
