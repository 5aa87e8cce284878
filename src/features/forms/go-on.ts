import type { Navigator } from '../../navigator/navigator.js';
import type { NavigateOptions } from '../../navigator/options.js';
import { isModal } from '../../navigator/stack-operations.js';
import { formatAddress, resolveTarget, type Address } from '../../path/resolve.js';
import { encodeSegment, pathBelow } from '../../path/segments.js';
import { scopesAt } from '../../routing/enclosing.js';
import { canDo } from '../../routing/link-actions.js';
import type { Member } from '../../routing/route.js';
import type { Router } from '../../routing/router.js';
import { isElement } from '../../support/dom.js';
import { NavError, quote } from '../../support/errors.js';
import { textOf, valueAt } from '../../support/placeholders.js';

// Where the app goes once the server has accepted a form.

interface Form extends Member, Pick<NavigateOptions, 'replace' | 'keepQuery' | 'manual'> {
  readonly to: string | undefined;
}

export function goOn(form: Form, navigator: Navigator, body: unknown): Promise<unknown> {
  const { scope, to, replace, keepQuery, manual } = form;
  const { router, place } = scope!;
  const options = { replace, keepQuery, manual };
  try {
    if (to !== undefined) {
      const target = resolveTarget(place!.base, fillFromAnswer(to, body), place!.screen);
      const call = isBelowInStack(target, form, navigator) ? 'popToOrPush' : 'navigate';
      return leaveSheetFor(target, form, router!, options) ?? navigator[call](formatAddress(target), options);
    }
  } catch (error) {
    // It has been saved, so it must not stay there to be sent again.
    router!.report(error as NavError);
  }
  return canDo('dismiss', navigator) ? navigator.dismiss(body, options) : navigator.refresh();
}

function fillFromAnswer(to: string, body: unknown): string {
  return to.replace(/(?<=^|[/=#]):([a-z_$][\w$]*)/gi, (_, name: string, offset: number) => {
    const value = textOf(valueAt(body, [name]));
    if (!value)
      throw new NavError(
        'unknown-name',
        `The answer to <nav-form to=${quote(to)}> has no ${quote(name)}. Have the server give JSON with it.`,
      );
    return /[?#]/.test(to.slice(0, offset)) ? encodeURIComponent(value) : encodeSegment(value);
  });
}

/** A stack keeps that screen, so pushing it would show a second one over what was saved or deleted. */
function isBelowInStack({ path }: Address, form: Form, navigator: Navigator): boolean {
  return (
    path !== navigator.path &&
    navigator.stack.some((screen) => screen.path === path) &&
    scopesAt(form).some(({ host }) => isElement(host, 'nav-stack'))
  );
}

/** A page outside the sheet's own path is not for pushing inside it. The sheet closes, and the page shows in its place. */
function leaveSheetFor(
  target: Address,
  form: Form,
  { root, pipeline: { stack } }: Router,
  options: NavigateOptions,
): Promise<unknown> | undefined {
  const sheet = stack.findLastIndex(isModal);
  const frame = scopesAt(form).findLast(
    ({ view, place }) => view && place?.stack[0]!.key === stack[sheet]?.key,
  );
  if (sheet < 1 || !frame || pathBelow(frame.place!.base, target.path, root.caseSensitive)) return undefined;
  const address = formatAddress(target);
  return stack.slice(0, sheet).some(({ path }) => path === target.path)
    ? root.navigator.popToOrPush(address, options)
    : root.navigator.navigate(address, { ...options, on: stack[sheet - 1]!.id });
}
