import { native } from '../../support/dom.js';

/** An input, a text area, a select, or a custom element that belongs to a form. */
export type Field = HTMLInputElement;

/** What the user can change of a field. */
export type FieldState = [value: unknown, checked: unknown, selected: string[]];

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

function optionsOf(field: Field): HTMLOptionElement[] {
  return [...field.querySelectorAll('option')];
}

export function stateOf(field: Field): FieldState {
  return [
    field.value,
    field.checked,
    optionsOf(field).flatMap(({ selected, value }) => (selected ? value : [])),
  ];
}

export function setFieldState(field: Field, [value, checked, selected]: FieldState): void {
  // Bypasses the setters that React puts on a field, so that React takes the change for the user's.
  const set = (name: 'value' | 'checked', next: unknown): unknown =>
    field[name] === next || Reflect.set(Object.getPrototypeOf(field) as object, name, next, field);
  if (field.type !== 'file') set('value', value);
  set('checked', checked);
  const chosen = new Set(selected);
  for (const option of optionsOf(field)) option.selected = chosen.has(option.value);
}

export function emptyPasswords(form: HTMLFormElement): void {
  for (const field of fieldsOf(form)) if (isPassword(field)) field.value = '';
}
