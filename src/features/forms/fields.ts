import { viewsAt } from '../../routing/enclosing.js';
import { composedPath, focusedElement, isElement, native } from '../../support/dom.js';
import type { Field } from './field-state.js';

/** The fields that have been seen as passwords. A "show password" button changes a field's type to text. */
const passwords = new WeakSet<Field>();

export function controlsOf(form: HTMLFormElement): Field[] {
  return [...native(form).elements] as Field[];
}

export function fieldsOf(form: HTMLFormElement): Field[] {
  return controlsOf(form).filter((field) => !field.matches('button, fieldset, output, [type=submit]'));
}

/** The fields that a change to `field` affects. */
export function groupOf(field: Field, form: HTMLFormElement): Field[] {
  return field.type === 'radio' ? fieldsOf(form).filter(({ name }) => name === field.name) : [field];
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

export function isSecret(field: Field): boolean {
  return isPassword(field) || /\bcc-|one-time-code/i.test(field.getAttribute('autocomplete') ?? '');
}

/** Whether it takes keys, as opposed to a choice that is made at once. */
export function isText(field: Field): boolean {
  return !/^(checkbox|radio|select|file)/.test(field.type);
}

export function isBeingTypedIn(field: Field): boolean {
  return isText(field) && composedPath(focusedElement()).includes(field);
}

/** Whether a script has rendered it, and so may hold its value too. Frameworks put properties of their own on a field. */
export function isScripted(field: Field): boolean {
  const { mount, view, element } = viewsAt(field).at(-1)?.route ?? {};
  const hasProperties = Reflect.ownKeys(field).some((key) => /^\D/.test(String(key)));
  return isElement(field, 'input, textarea, select') && (hasProperties || !!(mount ?? view ?? element));
}
