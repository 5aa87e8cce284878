import { native } from '../../support/dom.js';
import { sameData } from '../../support/values.js';

/** An input, a text area, a select, or a custom element that belongs to a form. */
export type Field = HTMLInputElement;

/** What the user can change of a field. */
export type FieldState = [value: unknown, checked: unknown, selected: string[]];

/** Each field as the user last edited it. A framework may copy a value to the markup, and a button may show a password. */
const lastEdits = new WeakMap<Field, [state: FieldState, wasPassword: boolean]>();

export function noteEdit(field: Field): void {
  lastEdits.set(field, [stateOf(field), isPassword(field)]);
}

export function fieldsOf(form: HTMLFormElement): Field[] {
  const all = [...native(form).elements] as Field[];
  return all.filter((field) => !field.matches('button, fieldset, output, [type=submit]'));
}

export function isPassword(field: Field): boolean {
  const { type, name, autocomplete } = field;
  const isShown = type === 'text' && /passw/i.test(name + autocomplete);
  return isShown || type === 'password' || !!lastEdits.get(field)?.[1];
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

/** Whether it holds something other than what the page gave it. */
export function isChanged(field: Field): boolean {
  const { type, value, defaultValue = value, checked, defaultChecked } = field;
  const differs = /checkbox|radio/.test(type) ? checked !== defaultChecked : value !== defaultValue;
  return (
    differs ||
    optionsOf(field).some(({ selected, defaultSelected }) => selected !== defaultSelected) ||
    sameData(lastEdits.get(field)?.[0], stateOf(field))
  );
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
