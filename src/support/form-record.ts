import { native } from './dom.js';

// A route's content stays when only its parameters change, so one form stands for one record after another.

/** A token differs from one load to the next, and says nothing of the record. */
const TARGETS =
  'button[value], [formaction], [type="hidden" i]:not([name$="token" i], [name*="csrf" i], [name*="nonce" i])';

type RouteAddress = { readonly path?: string; readonly query?: URLSearchParams };

/** What a form says of the record that it is for, at one moment. */
export interface FormRecord {
  readonly path?: string;
  readonly address: string;
  /** For the form, its action. For each of its buttons and hidden fields, the `formaction`, a `?` and the value. */
  readonly targets: Map<Element, string>;
}

/** With browser history, a missing action follows the address. So does a relative one, unless the page has a `<base>`. */
export function recordOf(
  form: Element,
  { path, query }: RouteAddress = {},
  historyMode?: string,
): FormRecord {
  const action = native(form).getAttribute('action') ?? '';
  const isFixed =
    historyMode !== 'browser' ||
    /^\s*(\/|\w+:)/.test(action) ||
    (action && document.head.querySelector('base[href]'));
  const targets = new Map([[form, isFixed ? action : path + (action || `?${query}`)]]);
  for (const target of native(form).querySelectorAll(TARGETS))
    targets.set(target, `${target.getAttribute('formaction')}?${target.getAttribute('value')}`);
  return { path, address: `${path}?${query}`, targets };
}

/** At one address, a new query in an action or a new hidden value is only a signature or a version. */
export function isOtherRecord(before: FormRecord, after: FormRecord): boolean {
  const essence = (target: string): unknown =>
    before.address === after.address ? target.split('?')[0] : target;
  return [...before.targets].some(
    ([element, old]) => essence(old) !== essence(after.targets.get(element) ?? old),
  );
}
