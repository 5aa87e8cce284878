import { native } from '../../support/dom.js';
import { remember } from '../../support/values.js';

/**
 * Notes what is typed or ticked from now on. The result stops that, puts it back where new data has replaced it,
 * and tells if there was any.
 */
export function keepTyping(form: HTMLFormElement): (shouldPutBack: boolean) => boolean {
  /** The latest edit comes last, so that it wins among radios. */
  const edits = new Map<HTMLInputElement, [value: string, checked: boolean]>();
  const note = ({ target }: Event): void => {
    const field = target as HTMLInputElement;
    remember(edits, field, [field.value, field.checked], Infinity);
  };
  native(form).addEventListener('input', note);
  return (shouldPutBack) => {
    native(form).removeEventListener('input', note);
    for (const [field, [value, checked]] of shouldPutBack ? edits : []) {
      if (field.checked !== checked) field.checked = checked;
      if (field.value !== value && field.type !== 'file') field.value = value;
    }
    return edits.size > 0;
  };
}
