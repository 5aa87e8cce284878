import { viewsAt } from '../../routing/enclosing.js';
import type { Router } from '../../routing/router.js';
import { sameData } from '../../support/values.js';
import { draftsOf } from './draft.js';
import { setFieldState, stateOf } from './field-state.js';
import { isScripted } from './fields.js';
import { changeFields } from './reset.js';

/**
 * A new default takes the choice from a radio button or an option, and a script may assign a value as it renders. Call
 * this before a commit. It gives what undoes that, which has to run again once scripts have rendered.
 */
export function guardEdits(router: Router): (onlyScripted?: boolean) => void {
  const restorers = draftsOf(router).flatMap((draft) => {
    const { edits, form } = draft;
    const info = draft.isShown && viewsAt(form).at(-1)?.info;
    return Array.from(edits, ([field, token]) => {
      const state = stateOf(field);
      return (onlyScripted?: boolean): void => {
        if (
          edits.get(field) !== token ||
          sameData(state, stateOf(field)) ||
          (onlyScripted && !isScripted(field))
        )
          return;
        // Where nothing has rendered, the app means the change, as with the result of a sheet.
        if (!draft.isShown || info !== viewsAt(form).at(-1)?.info)
          changeFields([field], () => setFieldState(field, state));
      };
    });
  });
  return (onlyScripted) => restorers.forEach((restore) => restore(onlyScripted));
}
