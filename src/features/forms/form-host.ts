import type { NavigateOptions } from '../../navigator/options.js';
import { scopesAt } from '../../routing/enclosing.js';
import type { Member } from '../../routing/route.js';

/** What the parts of a `<nav-form>` need to know of the element. */
export interface FormHost extends Member, Pick<NavigateOptions, 'replace' | 'keepQuery' | 'manual'> {
  readonly to: string | undefined;
  readonly method: string | undefined;
  readonly json: boolean;
  readonly structured: boolean;
  readonly follow: boolean;
  readonly live: boolean;
}

export function isShown(host: FormHost): boolean {
  return scopesAt(host).every(({ view }) => !view || view.active);
}
