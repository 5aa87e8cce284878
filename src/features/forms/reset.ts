import { isElement, native } from '../../support/dom.js';
import { sameData } from '../../support/values.js';
import {
  defaultStateOf,
  isChoice,
  resetFields,
  setFieldState,
  stateOf,
  type Field,
  type FieldState,
} from './field-state.js';
import { fieldsOf, isBeingTypedIn, isScripted } from './fields.js';

// The library's own changes to fields.

/** Each field's state and default from before the user's edits. */
const beforeEdits = new WeakMap<Field, [state: FieldState, byDefault: FieldState]>();

/** What each editable element held before them. */
const richTexts = new WeakMap<Element, Node[]>();

/** While set, events come from the library, and are neither edits nor submits. */
export let isChangingFields = false;

/** A custom element's copy would say nothing of its default. */
function defaultOf(field: Field): FieldState {
  return isElement(field, 'input, textarea, select')
    ? defaultStateOf(field)
    : [(field as Field).getAttribute('value'), null, []];
}

/** Call when a field gets the focus, and with `isEdited` at an edit that may have come without that. */
export function noteBeforeEdits(field: Field, isEdited?: boolean, state?: FieldState): void {
  if (isEdited && beforeEdits.has(field)) return;
  const byDefault = defaultOf(field);
  beforeEdits.set(field, [state ?? (isEdited ? byDefault : stateOf(field)), byDefault]);
  if (field.isContentEditable) richTexts.set(field, isEdited ? [] : [...field.cloneNode(true).childNodes]);
}

/** Runs `change`, and tells a script of what that did to its fields, so that its state never differs from them. */
export function changeFields(fields: Field[], change: () => void): void {
  const before = fields.map(stateOf);
  isChangingFields = true;
  change();
  const after = fields.map(stateOf);
  fields.forEach((field, index) => {
    const state = after[index]!;
    if (sameData(before[index], state) || !isScripted(field)) return;
    // The script may have rendered for an earlier field, and so have put this one back.
    if (!sameData(state, stateOf(field))) setFieldState(field, state);
    // React takes a click for the change of a checkbox.
    for (const type of isChoice(field) ? ['click', 'input', 'change'] : ['input', 'change'])
      field.dispatchEvent(new Event(type, { bubbles: true, composed: true }));
  });
  isChangingFields = false;
}

export function discardFields(form: HTMLFormElement, edited: Field[]): void {
  const fields = [...new Set([...fieldsOf(form), ...edited])];
  // What a script has given a field is no default, so a reset would not bring it back. A hidden field has no default.
  const own = fields
    .filter((field) => isScripted(field) || field.type === 'hidden')
    .map((field) => [field, edited.includes(field) ? beforeEdits.get(field)?.[0] : stateOf(field)] as const);
  changeFields(fields, () => {
    resetAll(form, fields);
    for (const [field, state] of own)
      if (state && !sameData(state, stateOf(field))) setFieldState(field, state);
    for (const editor of edited.filter((field) => richTexts.has(field))) {
      editor.replaceChildren(...richTexts.get(editor)!);
      editor.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
    }
  });
  for (const field of edited) beforeEdits.delete(field);
}

/** Whether `data` has `text` as a value of its own, and not as an item of some list. */
function hasValue(data: unknown, text: string, depth = 3): boolean {
  const isRecord = depth > 0 && !!data && typeof data === 'object' && !Array.isArray(data);
  return isRecord ? Object.values(data).some((value) => hasValue(value, text, depth - 1)) : data === text;
}

/**
 * Has the fields of a saved form follow their defaults again, and takes those out of `saved`. Where the default may not
 * be the record's value, as in a live form or a script's, a field waits until its default changes. But a script's text
 * that began empty, and that the routes' `data` doesn't have now, was a new entry, and is emptied for the next.
 */
export function resetSaved(
  form: HTMLFormElement,
  saved: Set<Field>,
  edits: Map<Field, unknown>,
  isLive: boolean,
  savedBy: string | undefined,
  data: unknown[],
): void {
  const stays = (field: Field): boolean => {
    if (edits.has(field) || (isLive && isBeingTypedIn(field))) return true;
    if (!isLive && !isScripted(field)) return false;
    const byDefault = defaultOf(field);
    const [[value, , selected], oldDefault = byDefault] = (saved.has(field) && beforeEdits.get(field)) || [
      stateOf(field),
    ];
    const beganEmpty = value === '' && !selected.length;
    const isEntry =
      !isLive && savedBy === 'post' && beganEmpty && !data.some((own) => hasValue(own, field.value));
    return !isEntry && sameData(oldDefault, byDefault) && !sameData(stateOf(field), byDefault);
  };
  const fields = [...new Set([...(savedBy ? fieldsOf(form) : []), ...saved])];
  const going = fields.filter((field) => !stays(field));
  changeFields(going, () => {
    if (savedBy && !isLive && !edits.size && going.length === fields.length) resetAll(form, going);
    else resetFields(going.filter((field) => saved.has(field)));
  });
  for (const field of going) if (saved.delete(field)) beforeEdits.delete(field);
}

function resetAll(form: HTMLFormElement, fields: Field[]): void {
  native(form).reset();
  resetFields(fields.filter((field) => field.form !== form));
}
