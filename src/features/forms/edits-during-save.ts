import { native } from '../../support/dom.js';
import { setFieldState, stateOf, type Field, type FieldState } from '../../support/field-state.js';
import { remember } from '../../support/values.js';
import { isPassword } from './fields.js';

/**
 * Tracks the edits that the user makes during a save. The returned function stops tracking, restores the edits to this
 * record that new data has overwritten, and tells whether there were any edits.
 */
export function trackEdits(form: HTMLFormElement, isSameRecord: () => boolean): () => boolean {
  /** The latest edit comes last, so that it wins among radios. */
  const edits = new Map<Field, FieldState>();
  let wasTypedIn = false;
  const note = ({ target }: Event): void => {
    const field = target as Field;
    if (field.form !== form && !native(form).contains(field)) return;
    wasTypedIn = true;
    if (isSameRecord() && !isPassword(field)) remember(edits, field, stateOf(field), Infinity);
  };
  // A field with a `form` attribute may stand anywhere.
  const tree = native(native(form).getRootNode());
  tree.addEventListener('input', note, true);
  return () => {
    tree.removeEventListener('input', note, true);
    if (isSameRecord()) edits.forEach((state, field) => setFieldState(field, state));
    return wasTypedIn;
  };
}
