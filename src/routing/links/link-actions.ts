import { isCovered, widenToApp } from '../../navigator/binding.js';
import type { Navigator } from '../../navigator/navigator.js';
import type { NavigateOptions } from '../../navigator/options.js';
import { indexOfScreen } from '../../navigator/stack-operations.js';
import { formatAddress, type Address } from '../../path/resolve.js';
import type { Router } from '../router.js';

export const LINK_ACTIONS = ['back', 'forward', 'pop', 'dismiss'] as const;

export type LinkAction = (typeof LINK_ACTIONS)[number];

const CALLS = { back: 'goBack', forward: 'goForward', pop: 'pop', dismiss: 'dismiss' } as const;

/** @internal Whether `action` is possible from the navigator's screen. Returns `undefined` once that has left the stack. */
export function canDo(action: LinkAction, navigator: Navigator | undefined): boolean | undefined {
  if (!navigator) return false;
  if (action === 'back' || action === 'forward')
    return action === 'back' ? navigator.canGoBack : navigator.canGoForward;
  const { binding } = navigator;
  const stack = (action === 'pop' ? binding : widenToApp(binding)).stack();
  const index = indexOfScreen(stack, binding.screen());
  return index < 0
    ? undefined
    : stack.slice(1, index + 1).some((screen) => action === 'pop' || screen.presentedBy);
}

/** @internal Does what a click on a link asks: its action if that can be done, else going to its address. */
export function followLink(
  navigator: Navigator,
  { action, replace, keepQuery, manual }: NavigateOptions & { action?: LinkAction },
  address?: Address,
): Promise<unknown> | undefined {
  if (action && canDo(action, navigator)) return navigator[CALLS[action]](undefined, { manual });
  if (!address || (action && isCovered(navigator.binding))) return undefined;
  // The link stands in for going back, so it replaces this page. After a push, Back would return here.
  replace ||= !!action && action !== 'forward';
  return visitAddress(navigator, address, { replace, keepQuery, manual });
}

/** @internal As with any link, a second click on a `#fragment` goes to it again. */
export async function visitAddress(
  navigator: Navigator,
  address: Address,
  options: NavigateOptions = {},
): Promise<void> {
  const { status } = await navigator.navigate(formatAddress(address), options);
  const router = navigator.binding.pipeline.router as Router | undefined;
  if (status === 'same' && address.hash && !options.manual)
    router?.features.forEach((feature) => feature.revisitFragment?.(address.hash));
}
