import type { NavResult } from '../../navigator/change.js';
import type { Navigator } from '../../navigator/navigator.js';
import type { NavigateOptions } from '../../navigator/options.js';
import { Screen } from '../../navigator/screen.js';
import { isModal, top } from '../../navigator/stack-operations.js';
import { formatAddress, resolveTarget, type Address } from '../../path/resolve.js';
import { encodeSegment, pathBelow } from '../../path/segments.js';
import { navigatorAt, scopesAt } from '../../routing/enclosing.js';
import { canDo } from '../../routing/links/link-actions.js';
import type { Place } from '../../routing/match.js';
import { missingFeature } from '../../routing/missing-feature.js';
import { preview } from '../../routing/preview.js';
import type { Router } from '../../routing/router.js';
import { isElement } from '../../support/dom.js';
import { NavError, quote } from '../../support/errors.js';
import { leadsToPage } from '../anchors/leads-to-page.js';
import { valueAt } from '../templates/placeholders.js';
import { ownText } from '../templates/text-of.js';
import type { FormHost } from './form-host.js';

// Where the app goes once the server has accepted a form.

/** Where a form stands, while it is in the page. */
export interface FormSite {
  readonly form: FormHost;
  readonly place: Place;
  readonly navigator: Navigator;
}

export function siteOf(form: FormHost): FormSite | undefined {
  const place = form.scope?.place;
  const navigator = navigatorAt(form);
  return place && navigator && { form, place, navigator };
}

/** Whether the app has moved, and so has loaded what it shows. */
function hasMoved({ status }: NavResult): boolean {
  return status === 'done' || status === 'failed';
}

/** Resolves with whether the app has moved. */
export async function navigateAfterSave(site: FormSite, body: unknown): Promise<boolean> {
  const { form, place, navigator } = site;
  const { to, replace, keepQuery, manual } = form;
  const { router } = place;
  const options = { replace, keepQuery, manual, isByForm: true };
  try {
    if (to !== undefined) {
      const target = resolveTarget(
        place.base,
        fillFromAnswer(fillResult(form, to, body), body),
        place.screen,
      );
      return hasMoved(await goTo(target, site, options));
    }
  } catch (error) {
    // It has been saved, so it must not stay there to be sent again.
    router.report(error as NavError);
  }
  return !!canDo('dismiss', navigator) && hasMoved(await navigator.dismiss(body, options));
}

/**
 * Goes where the server redirected. That may be a sign-in page rather than the saved record's, so by default Back has
 * to lead to the form again. Resolves with whether the app has moved.
 */
export async function followRedirect(
  site: FormSite,
  url: string,
  target: Address | undefined,
  isOwnAddress: boolean,
): Promise<boolean> {
  const { replace, manual } = site.form;
  // At its own address, the form's screen gives way to a new one, in a history entry of its own.
  const options = {
    replace: replace || isOwnAddress,
    force: isOwnAddress,
    manual,
    isNewEntry: !replace,
    isByForm: true,
  };
  if (target && isInApp(target, site.place.router)) return hasMoved(await goTo(target, site, options));
  location[replace ? 'replace' : 'assign'](url);
  return true;
}

/** Resolves with false if the user is still on the form's screen, as when the sign-in form itself gets a 401. */
export async function goToSignIn({ place, navigator }: FormSite, to: string): Promise<boolean> {
  const { router } = place;
  const { key } = top(router.pipeline.stack);
  try {
    const target = resolveTarget(place.base, to, place.screen);
    if (target.path !== place.screen.path)
      await navigator.navigate(formatAddress(target), { isByForm: true });
  } catch (error) {
    router.report(error as NavError);
  }
  return top(router.pipeline.stack).key !== key;
}

/** An address that only a switch's fallback matches is taken to be a page of the server's. */
function isInApp(target: Address, router: Router): boolean {
  const matches = preview(router, new Screen(target));
  return leadsToPage(router, target) || (matches.length > 0 && !matches.some(({ scope }) => scope.isSwitch));
}

export function readsResult(to = ''): boolean {
  return /\[\[\s*result[.\s\]]/.test(to);
}

function fillResult(form: FormHost, to: string, body: unknown): string {
  const filled = form.scope?.router?.ask((feature) => feature.fillTarget?.(form, to, body));
  if (filled === undefined && readsResult(to)) throw missingFeature({ tag: '[[result]]' }, 'templates');
  return filled ?? to;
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
  { form, place, navigator: own }: FormSite,
  options: NavigateOptions,
): Promise<NavResult> {
  const { root, pipeline } = place.router;
  const scopes = scopesAt(form);
  const sheet = pipeline.stack.findLastIndex(isModal);
  const frame = scopes.findLast(
    (scope) => scope.view && scope.place?.stack[0]?.key === pipeline.stack[sheet]?.key,
  )?.place;
  const leavesSheet = sheet > 0 && !!frame && !pathBelow(frame.base, target.path, root.caseSensitive);
  // A sign-in page may be outside the stack. Over a sheet, a second copy would hide the first one's input.
  const isStacked = sheet >= 0 || scopes.some(({ host }) => isElement(host, 'nav-stack'));
  const earlier = isStacked && target.path !== own.path ? pipeline.stack : [];

  const below = leavesSheet ? pipeline.stack.slice(0, sheet) : earlier;
  const address = formatAddress(target);
  if (below.some(({ path }) => path === target.path)) return root.navigator.popToOrPush(address, options);
  return leavesSheet
    ? root.navigator.navigate(address, { ...options, on: top(below).id })
    : own.navigate(address, options);
}
