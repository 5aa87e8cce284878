import { routeScopeAt, scopesAt } from '../../routing/enclosing.js';
import { native } from '../../support/dom.js';

// A route's content stays when only its parameters change, so one form stands for one record after another.

/** One form, for as long as it stands for one record and has not been made fresh. */
export interface Filling {
  readonly record: string;
}

const fillings = new WeakMap<HTMLFormElement, Filling>();

/** Tells the record that a form is for from others. */
export function recordOf(form: HTMLFormElement): string {
  return [routeScopeAt(form)?.view?.info?.path, native(form).getAttribute('action')].join(' ');
}

export function fillingOf(form: HTMLFormElement): Filling {
  const record = recordOf(form);
  if (fillings.get(form)?.record !== record) fillings.set(form, { record });
  return fillings.get(form)!;
}

/** As after a page load. */
export function startAfresh(form: HTMLFormElement): void {
  fillings.delete(form);
  native(form).reset();
}

export function isShown(element: Element): boolean {
  return scopesAt(element).every(({ view }) => !view || view.active);
}
