import { defineElements } from '../../support/define-elements.js';
import { NavFormElement } from './nav-form.js';

export type { NavResultEvent } from '../../routing/events.js';
export { NavFormElement };

defineElements({ 'nav-form': NavFormElement });
