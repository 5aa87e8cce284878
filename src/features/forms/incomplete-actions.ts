import { singleton } from '../../support/singletons.js';

/** The forms and buttons whose action has a placeholder in its path that was left empty. */
export const incompleteActions = singleton('incomplete-actions', new WeakSet<Element>());
