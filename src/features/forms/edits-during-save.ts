import { native } from '../../support/dom.js';
import { remember } from '../../support/values.js';
import { isPassword, setState, stateOf, type Field, type FieldState } from './fields.js';

/**
 * Notes what is typed or ticked from now on. The result stops that, puts back what was typed for this record where
 * new data has replaced it, and tells if anything was typed.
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
    if (isSameRecord()) edits.forEach((state, field) => setState(field, state));
    return wasTypedIn;
  };
}
