/** An input, a text area, a select, or a custom element that belongs to a form. */
export type Field = HTMLInputElement;

/** What the user can change of a field. */
export type FieldState = [value: unknown, checked: unknown, selected: string[]];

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
