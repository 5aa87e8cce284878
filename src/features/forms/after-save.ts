import type { Navigator } from '../../navigator/navigator.js';
import type { NavigateOptions } from '../../navigator/options.js';
import { Screen } from '../../navigator/screen.js';
import { isModal } from '../../navigator/stack-operations.js';
import { formatAddress, parseAddress, resolveTarget, type Address } from '../../path/resolve.js';
import { encodeSegment, pathBelow } from '../../path/segments.js';
import { scopesAt } from '../../routing/enclosing.js';
import { canDo } from '../../routing/links/link-actions.js';
import { missingFeature } from '../../routing/missing-feature.js';
import { leadsToPage, preview } from '../../routing/preview.js';
import type { Router } from '../../routing/router.js';
import { isElement } from '../../support/dom.js';
import { NavError, quote } from '../../support/errors.js';
import { ownText, valueAt } from '../../support/placeholders.js';
import type { Answer } from './answer.js';
import type { FormHost } from './form-host.js';

// Where the app goes once the server has accepted a form.

/** Resolves with false if the server redirected to another page, but the form's screen is still showing. */
export async function navigateAfterSave(
  form: FormHost,
  navigator: Navigator,
  answer: Answer,
): Promise<boolean> {
  const { scope, to, replace, keepQuery, manual } = form;
  const { router, place } = scope!;
  const { body, url } = answer.result;
  const { mode, addressing } = router!.historyChoice;
  const redirectAddress = answer.isFollowed && addressing?.read(new URL(url));
  // With hash history the address was in the fragment, which a response doesn't have.
  if (answer.isFollowed && !(redirectAddress && mode === 'hash'))
    return follow(form, navigator, url, redirectAddress);

  const options = { replace, keepQuery, manual };
  try {
    if (to !== undefined) {
      await goTo(
        resolveTarget(place!.base, fillFromAnswer(fillResult(form, to, body), body), place!.screen),
        form,
        navigator,
        options,
      );
      return true;
    }
  } catch (error) {
    // It has been saved, so it must not stay there to be sent again.
    router!.report(error as NavError);
  }
  await (canDo('dismiss', navigator) ? navigator.dismiss(body, options) : navigator.refresh());
  return true;
}

/**
 * Goes where the server redirected. That may be a sign-in page rather than the saved record's, so by default Back has
 * to lead to the form again.
 */
async function follow(
  form: FormHost,
  navigator: Navigator,
  url: string,
  redirectAddress: string | false | undefined,
): Promise<boolean> {
  const { scope, replace, manual } = form;
  const { router, place } = scope!;
  const target = redirectAddress && parseAddress(redirectAddress);
  if (!target || !isInApp(target, router!)) {
    location[replace ? 'replace' : 'assign'](url);
    return false;
  }
  const { status } = await goTo(target, form, navigator, { replace, manual, isNewEntry: !replace });
  const isOwnPage = target.path === place!.screen.path;
  if (isOwnPage && status === 'same') await navigator.refresh();
  return isOwnPage || router!.pipeline.stack.at(-1)!.key !== place!.screen.key;
}

/** An address that only a switch's fallback matches is taken to be a page of the server's. */
function isInApp(target: Address, router: Router): boolean {
  const matches = preview(router, new Screen(target));
  return leadsToPage(router, target) || (matches.length > 0 && !matches.some(({ scope }) => scope!.isSwitch));
}

export function readsResult(to = ''): boolean {
  return /\[\[\s*result[.\s\]]/.test(to);
}

function fillResult(form: FormHost, to: string, body: unknown): string {
  const { templates } = form.scope!.router!;
  if (!templates && readsResult(to)) throw missingFeature({ tag: '[[result]]' }, 'templates');
  return templates?.fillTarget(form, to, body) ?? to;
}

function fillFromAnswer(to: string, body: unknown): string {
  return to.replace(/(?<=^|[/=#]):([a-z_$][\w$]*)/gi, (_, name: string, offset: number) => {
    const value = ownText(valueAt(body, [name]));
    if (!value)
      throw new NavError(
        'unknown-name',
        `The answer to <nav-form to=${quote(to)}> has ${value === '' ? 'no' : 'an object as'} ${quote(name)}. Have the server give JSON with that text or number at its top level.`,
      );
    return /[?#]/.test(to.slice(0, offset)) ? encodeURIComponent(value) : encodeSegment(value);
  });
}

/**
 * Goes back to `target` if that screen is in the stack under the form's, since pushing it again would leave the saved
 * or deleted record's screen beneath. A page outside the form's sheet replaces the sheet.
 */
function goTo(
  target: Address,
  form: FormHost,
  own: Navigator,
  options: NavigateOptions,
): ReturnType<Navigator['navigate']> {
  const { root, pipeline } = form.scope!.router!;
  const scopes = scopesAt(form);
  const sheet = pipeline.stack.findLastIndex(isModal);
  const frame = scopes.findLast(
    ({ view, place }) => view && place?.stack[0]!.key === pipeline.stack[sheet]?.key,
  );
  const leavesSheet = sheet > 0 && !!frame && !pathBelow(frame.place!.base, target.path, root.caseSensitive);
  const isInStack = target.path !== own.path && scopes.some(({ host }) => isElement(host, 'nav-stack'));

  const navigator = leavesSheet ? root.navigator : own;
  const kept = leavesSheet ? pipeline.stack.slice(0, sheet) : isInStack ? own.stack : [];
  const address = formatAddress(target);
  return kept.some(({ path }) => path === target.path)
    ? navigator.popToOrPush(address, options)
    : navigator.navigate(address, { ...options, on: leavesSheet ? kept.at(-1)!.id : undefined });
}
