import { create, native, setAttribute } from '../../support/dom.js';

/** An input, a text area, a select, or a custom element that belongs to a form. */
export type Field = HTMLInputElement;

/** What the user can change of a field. */
export type FieldState = [value: unknown, checked: unknown, selected: string[]];

export function isChoice({ type }: Field): boolean {
  return type === 'checkbox' || type === 'radio';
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

/** The state that a reset would give it. */
export function defaultStateOf(field: Field): FieldState {
  const form = create('form');
  const copy = form.appendChild(field.cloneNode(true) as Field);
  native(form).reset();
  return stateOf(copy);
}

/**
 * Has fields of one tree follow their defaults again. Only a form's reset does that, so they briefly join a form of their
 * own. Radio buttons have to go together, since in Firefox one that joins an edited group counts as edited.
 */
export function resetFields(fields: Field[]): void {
  const owners = fields.map((field) => field.getAttribute('form'));
  const form = create('form', { id: 'nav-reset' });
  form.onreset = (event) => event.stopPropagation();
  fields.find(({ isConnected }) => isConnected)?.after(form);
  for (const field of fields) field.setAttribute('form', 'nav-reset');
  native(form).reset();
  fields.forEach((field, index) => setAttribute(field, 'form', owners[index]));
  native(form).remove();
  for (const field of fields) field.dispatchEvent(new Event('reset'));
}
