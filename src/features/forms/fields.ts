import { native } from '../../support/dom.js';

/** An input, a text area, a select, or a custom element that belongs to a form. */
export type Field = HTMLInputElement;

/** What the user can change of a field. */
export type FieldState = [value: unknown, checked: unknown, selected: string[]];

/** A button may show a password, which makes its field one of text. */
const passwords = new WeakSet<Field>();

export function fieldsOf(form: HTMLFormElement): Field[] {
  const all = [...native(form).elements] as Field[];
  return all.filter((field) => !field.matches('button, fieldset, output, [type=submit]'));
}

/** Once it has been seen as one, it stays one. */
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

export function setState(field: Field, [value, checked, selected]: FieldState): void {
  // Past the setters by which React tells its own writes from the user's.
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
