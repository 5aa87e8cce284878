import { native } from '../../support/dom.js';

/** Notes what is typed from now on. The result stops that, puts it back where new data has replaced it, and tells if there was any. */
export function keepTyping(form: HTMLFormElement): (shouldPutBack: boolean) => boolean {
  const typed = new Map<HTMLInputElement, string>();
  const note = ({ target }: Event): unknown =>
    typed.set(target as HTMLInputElement, (target as HTMLInputElement).value);
  native(form).addEventListener('input', note);
  return (shouldPutBack) => {
    native(form).removeEventListener('input', note);
    for (const [field, value] of shouldPutBack ? typed : [])
      if (field.value !== value && field.type !== 'file') field.value = value;
    return typed.size > 0;
  };
}
