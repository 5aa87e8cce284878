import { native } from '../../support/dom.js';

// A route's content stays when only its query or data change, so one form may come to stand for another record.

interface Address {
  readonly path: string;
  readonly search: string;
}

/** A fragment is never sent. */
export function isOtherAddress(a: Address, b: Address): boolean {
  return a.path !== b.path || a.search !== b.search;
}

/** What says where a form's input goes: its action, and of its `controls` the buttons and the hidden fields. */
export function targetsOf(form: Element, controls: Element[]): string[] {
  const named = controls.filter((control) => control.matches('button, [type=hidden], [type=submit]'));
  const values = named.flatMap((control) => [
    control.getAttribute('formaction'),
    control.getAttribute('value'),
  ]);
  return [native(form).getAttribute('action') ?? '', ...values.filter((value) => value !== null)];
}

/**
 * Gives a function that tells whether the record has changed since this call. At the same address, only the path of an
 * action and a hidden id count, since the rest may be a version or a signature. `postsToAddress` is whether the browser
 * would send a form without an action to the app's address.
 */
export function watchRecord(
  form: Element,
  controls: () => Element[],
  postsToAddress: boolean,
): (hasMoved: boolean) => boolean {
  const ids = controls().filter((one) =>
    one.matches('[formaction], [type=hidden]:is([name$="id" i], [name$="id]" i])'),
  );
  const read = (): string[] => [
    targetsOf(form, controls()).join(' '),
    targetsOf(form, ids).join(' ').replace(/\?\S*/g, ''),
  ];
  const [oldWhole, oldIds] = read();
  return (hasMoved) => {
    const [whole, essence] = read();
    return hasMoved
      ? whole !== oldWhole || (postsToAddress && !native(form).getAttribute('action'))
      : essence !== oldIds;
  };
}
